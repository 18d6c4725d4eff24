// FictionBook, whose schema fixes the order of a description's elements.

#include "readers/binaryfile.h"
#include "readers/package.h"
#include "writers.h"
#include "xmleditor.h"
#include "zip/zipwriter.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// Puts \a markup in the place of the children of \a info that are called \a name.
void setTitleInfo(XmlEditor &editor, const XmlEditor::Element *info, const QString &name,
                  const QString &markup)
{
    static const QStringList order =
            u"genre author book-title annotation keywords date coverpage lang src-lang translator sequence"_s
                    .split(u' ');
    const auto children = editor.all({}, info);
    const auto next = std::ranges::find_if(children, [&name](const XmlEditor::Element *child) {
        return order.indexOf(child->name) >= order.indexOf(name);
    });
    if (next == children.end())
        editor.append(info, markup);
    else
        editor.insertBefore(*next, markup);
    for (const XmlEditor::Element *old : editor.all(name, info))
        editor.replace(old);
}

QString authorsMarkup(const XmlEditor &editor, const QString &prefix, const QStringList &names)
{
    QString markup;
    // There must be an author, and one with a first name must have a last one.
    for (const QString &name : names.isEmpty() ? QStringList(QString()) : names) {
        const QString parts = name.contains(u' ')
                ? editor.element(prefix + "first-name"_L1, name.section(u' ', 0, -2))
                        + editor.element(prefix + "last-name"_L1, name.section(u' ', -1))
                : u"<%1nickname>%2</%1nickname>"_s.arg(prefix, editor.escaped(name));
        markup += u"<%1author>%2</%1author>"_s.arg(prefix, parts);
    }
    return markup;
}

bool editFictionBook(XmlEditor &editor, const WriteRequest &request, const CoverPicture &cover)
{
    const XmlEditor::Element *info = editor.first(u"title-info");
    if (!info)
        return false;
    const Description &book = request.book;
    const QString prefix = info->prefix();
    // In the order of the schema, for those that go to one place.
    if (request.has(Field::Authors))
        setTitleInfo(editor, info, u"author"_s, authorsMarkup(editor, prefix, book.authors));
    if (request.has(Field::Title))
        setTitleInfo(editor, info, u"book-title"_s,
                     editor.element(prefix + "book-title"_L1, book.title));
    if (const QString data = QString::fromLatin1(cover.bytes.toBase64());
        !data.isEmpty() && !editor.contains(data)) {
        QString id = "shelf-cover."_L1 + cover.extension;
        while (editor.contains(id))
            id.prepend(u'x');
        setTitleInfo(
                editor, info, u"coverpage"_s,
                u"<%1coverpage><%1image xmlns:l=\"http://www.w3.org/1999/xlink\" l:href=\"#%2\"/></%1coverpage>"_s
                        .arg(prefix, id));
        editor.appendToRoot(u"<%1binary id=\"%2\" content-type=\"%3\">%4</%1binary>"_s.arg(
                prefix, id, cover.mediaType, data));
    }
    if (request.has(Field::Language) && !book.language.isEmpty())
        setTitleInfo(editor, info, u"lang"_s, editor.element(prefix + "lang"_L1, book.language));
    if (request.has(Field::Series)) {
        const QString index = seriesIndexText(book);
        const QString number = index.isEmpty() ? index : u" number=\"%1\""_s.arg(index);
        setTitleInfo(editor, info, u"sequence"_s,
                     book.series.isEmpty() ? QString()
                                           : u"<%1sequence name=\"%2\"%3/>"_s.arg(
                                                   prefix, editor.escaped(book.series), number));
    }
    return true;
}

} // namespace

WriteResult writeFictionBook(const WriteRequest &request, const CoverPicture &cover)
{
    const bool isZipped = request.type.isZip();
    const Package package(isZipped ? request.source : QString());
    const QString name = package.nameEndingIn(u".fb2");
    const QByteArray bytes = isZipped ? package.read(name) : startOfFile(request.source);
    XmlEditor editor(bytes, u"description");
    if (bytes.size() >= Limits::Document || !editFictionBook(editor, request, cover))
        return WriteResult::Failed;
    if (!editor.isChanged())
        return WriteResult::Needless;

    const QByteArray edited = editor.bytes();
    bool isWritten = false;
    if (isZipped) {
        ZipWriter zip(request.target);
        isWritten = copyWithEntries(zip, request.source, { { package.root() + name, edited } })
                && zip.finish();
    } else {
        QFile file(request.target);
        isWritten = file.open(QIODevice::WriteOnly | QIODevice::NewOnly)
                && file.write(edited) == edited.size() && file.flush();
    }
    return isWritten ? WriteResult::Written : WriteResult::Failed;
}

} // namespace ReadiumMime::Internal

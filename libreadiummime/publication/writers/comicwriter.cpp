// CBZ: ComicInfo.xml, and ComicBookInfo in the archive's comment, which calibre reads.

#include "readers/package.h"
#include "writers.h"
#include "xmleditor.h"
#include "zip/zipwriter.h"

#include <QtCore/QJsonArray>
#include <QtCore/QJsonDocument>
#include <QtCore/QJsonObject>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// A comment that says something else stays as it is.
QString withComicBookInfo(const QString &comment, WriteRequest request)
{
    constexpr QStringView key = u"ComicBookInfo/1.0";
    QJsonObject root = QJsonDocument::fromJson(comment.toUtf8()).object();
    if (comment.isEmpty())
        request.fields = { Field::Title, Field::Authors, Field::Language, Field::Series };
    else if (!root.contains(key))
        return comment;
    QJsonObject info = root.value(key).toObject();
    const auto set = [&](Field field, QStringView name, const QString &text) {
        if (request.has(field)) // An undefined value removes the key.
            info.insert(name, text.isEmpty() ? QJsonValue(QJsonValue::Undefined) : text);
    };
    set(Field::Title, u"title", request.book.title);
    set(Field::Series, u"series", request.book.series);
    set(Field::Series, u"issue", seriesIndexText(request.book));
    set(Field::Language, u"language", request.book.language);
    if (request.has(Field::Authors)) {
        QJsonArray credits;
        for (const QString &name : request.book.authors)
            credits.append(QJsonObject{ { u"person"_s, name }, { u"role"_s, u"Writer"_s } });
        for (const QJsonValue credit : info.value(u"credits").toArray()) {
            if (credit[u"role"].toString().compare("writer"_L1, Qt::CaseInsensitive) != 0)
                credits.append(credit);
        }
        info.insert(u"credits", credits);
    }
    root.insert(key, info);
    return QString::fromUtf8(QJsonDocument(root).toJson(QJsonDocument::Compact));
}

/// Marks a new first page as the cover. The others move on by one.
void markNewCover(XmlEditor &editor, const XmlEditor::Element *root)
{
    for (const XmlEditor::Element *page : editor.all(u"page")) {
        editor.setAttribute(page, u"image"_s, QString::number((*page)[u"image"].toInt() + 1));
        if ((*page)[u"type"].contains("FrontCover"_L1, Qt::CaseInsensitive))
            editor.setAttribute(page, u"type"_s, u"InnerCover"_s);
    }
    if (const XmlEditor::Element *count = editor.first(u"pagecount", root))
        editor.replace(
                count,
                editor.element(count->tag, QString::number(editor.textOf(count).toInt() + 1)));
    const QString mark = u"<Page Image=\"0\" Type=\"FrontCover\"/>"_s;
    if (const XmlEditor::Element *pages = editor.first(u"pages", root))
        editor.prepend(pages, mark);
    else
        editor.append(root, u"<Pages>%1</Pages>"_s.arg(mark));
}

} // namespace

WriteResult writeComic(const WriteRequest &request, const CoverPicture &cover)
{
    const Package package(request.source);
    const QString found = package.nameEndingIn(u"ComicInfo.xml");
    XmlEditor editor(
            found.isEmpty()
                    ? "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<ComicInfo></ComicInfo>\n"_ba
                    : package.read(found));
    const XmlEditor::Element *root = editor.first(u"comicinfo");
    if (!root)
        return WriteResult::Failed;
    const auto set = [&](Field field, const QString &tag, const QString &text) {
        const XmlEditor::Element *old = editor.first(tag.toLower(), root);
        if (request.has(field) && old)
            editor.replace(old, editor.element(tag, text));
        else if (request.has(field))
            editor.append(root, editor.element(tag, text));
    };
    set(Field::Title, u"Title"_s, request.book.title);
    set(Field::Series, u"Series"_s, request.book.series);
    set(Field::Series, u"Number"_s, seriesIndexText(request.book));
    set(Field::Authors, u"Writer"_s, request.book.authors.join(", "_L1));
    set(Field::Language, u"LanguageISO"_s, request.book.language);

    QMap<QString, QByteArray> entries;
    QStringList pages = package.namesInNaturalOrder();
    pages.removeIf([](const QString &name) { return !typeOfName(name).isBitmap(); });
    if (!cover.bytes.isEmpty() && package.read(pages.value(0)) != cover.bytes) {
        // "!" sorts ahead of digits and letters in every reader.
        QString name = "!cover."_L1 + cover.extension;
        while (!pages.filter(name.section(u'.', 0, 0)).isEmpty())
            name.prepend(u'!');
        entries.insert(package.root() + name, cover.bytes);
        markNewCover(editor, root);
    }
    if (!editor.isChanged())
        return WriteResult::Needless;
    entries.insert(found.isEmpty() ? u"ComicInfo.xml"_s : package.root() + found, editor.bytes());

    ZipWriter zip(request.target);
    if (!copyWithEntries(zip, request.source, entries))
        return WriteResult::Failed;
    zip.setComment(withComicBookInfo(zip.comment(), request));
    return zip.finish() ? WriteResult::Written : WriteResult::Failed;
}

} // namespace ReadiumMime::Internal

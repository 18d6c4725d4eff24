#include "binaryfile.h"
#include "cover.h"
#include "package.h"
#include "readers.h"
#include "values.h"
#include "xmltree.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

QByteArray zippedFictionBook(const QString &path)
{
    const Package package(path);
    return package.read(package.nameEndingIn(u".fb2"));
}

/// Found without parsing the body, which is long and often not well-formed.
QByteArray binaryWithId(const QString &xml, const QString &id)
{
    const QRegularExpression tag(
            uR"(<(?:\w+:)?binary\s[^<>]*\bid\s*=\s*["']%1["'][^<>]*>([^<]*))"_s.arg(
                    QRegularExpression::escape(id)));
    return QByteArray::fromBase64(tag.match(xml).capturedView(1).toLatin1());
}

Description descriptionOfFictionBook(const XmlTree &tree)
{
    const XmlElement *info = &tree.first(u"title-info");
    const XmlElement *print = &tree.first(u"publish-info");

    Description book;
    book.title = tree.first(u"book-title", info).text;
    for (const XmlElement *author : tree.all(u"author", info).mid(0, 100))
        book.authors.append(nameOfPerson(tree, author));
    book.language = tree.first(u"lang", info).text;
    book.tags = tree.texts(u"genre", info);
    book.identifier = tree.first(u"isbn").text.trimmed();
    if (book.identifier.isEmpty())
        book.identifier = tree.first(u"id", &tree.first(u"document-info")).text;
    book.series = tree.first(u"sequence", info)[u"name"];
    book.seriesIndex = toNumber(tree.first(u"sequence", info)[u"number"]);

    const XmlElement &annotation = tree.first(u"annotation", info);
    const QStringList paragraphs = tree.texts(u"p", &annotation);
    book.summary = paragraphs.isEmpty() ? annotation.text : paragraphs.join("\n\n"_L1);
    book.publisher = tree.first(u"publisher", print).text;
    book.date = tree.first(u"year", print).text.trimmed();
    if (book.date.isEmpty())
        book.date = tree.first(u"date", info)[u"value"] + u' ' + tree.first(u"date", info).text;
    return book;
}

} // namespace

Reading readFictionBook(const Source &source)
{
    constexpr qsizetype longestDescription = 1 << 18;
    const QString xml =
            xmlOf(source.type.isZip() ? zippedFictionBook(source.path) : startOfFile(source.path));
    const XmlTree tree(xml.left(longestDescription), u"description");

    // A translation may have only the cover of its original, which comes second.
    QStringList ids;
    for (const XmlElement *page : tree.all(u"coverpage").mid(0, 2))
        ids.append(tree.first(u"image", page)[u"href"].section(u'#', -1));
    const auto drawCover = [xml, ids] {
        for (const QString &id : ids) {
            if (QImage cover = decodeCover(binaryWithId(xml, id)); !cover.isNull())
                return cover;
        }
        return QImage();
    };
    return { { { descriptionOfFictionBook(tree) } }, drawCover };
}

} // namespace ReadiumMime::Internal

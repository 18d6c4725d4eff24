#include "cover.h"
#include "package.h"
#include "readers.h"
#include "xmltree.h"

#include <ReadiumMime/Text>

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QByteArray zippedFictionBook(const QString &path)
{
    const Package package(path);
    for (const QString &name : package.namesInNaturalOrder()) {
        if (name.endsWith(".fb2"_L1, Qt::CaseInsensitive))
            return package.read(name);
    }
    return {};
}

/// Found without parsing the body, which is long and often not well-formed.
QByteArray binaryWithId(const QString &xml, const QString &id)
{
    const QRegularExpression tag(
            uR"(<(?:\w+:)?binary\s[^<>]*\bid\s*=\s*["']%1["'][^<>]*>([^<]*))"_s.arg(
                    QRegularExpression::escape(id)));
    return QByteArray::fromBase64(tag.match(xml).capturedView(1).toLatin1());
}

} // namespace

Reading readFictionBook(const Source &source)
{
    constexpr qsizetype longestDescription = 1 << 18;
    const QString xml = ReadiumMime::decodeXml(source.type.isZip() ? zippedFictionBook(source.path)
                                                                   : readDocument(source.path));
    const XmlTree tree(xml.left(longestDescription), u"description");
    const XmlElement *info = &tree.first(u"title-info");

    Reading book;
    book.title = tree.first(u"book-title", info).text;
    for (const XmlElement *author : tree.all(u"author", info).mid(0, 100)) {
        const QString name = tree.first(u"first-name", author).text + u' '
                + tree.first(u"middle-name", author).text + u' '
                + tree.first(u"last-name", author).text;
        book.authors.append(name.trimmed().isEmpty() ? tree.first(u"nickname", author).text : name);
    }
    book.language = tree.first(u"lang", info).text;
    book.identifier = tree.first(u"isbn").text.trimmed();
    if (book.identifier.isEmpty())
        book.identifier = tree.first(u"id", &tree.first(u"document-info")).text;
    book.series = tree.first(u"sequence", info)[u"name"];
    book.seriesIndex = toNumber(tree.first(u"sequence", info)[u"number"]);

    const QString href = tree.first(u"image", &tree.first(u"coverpage", info))[u"href"];
    if (source.wantsCover && !href.isEmpty())
        book.cover = decodeCover(binaryWithId(xml, href.section(u'#', -1)));
    return book;
}

} // namespace Importer

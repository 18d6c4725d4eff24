// Documents of word processors: DOCX, ODT and RTF.

#include "binaryfile.h"
#include "metadata/codepages.h"
#include "package.h"
#include "readers.h"
#include "values.h"
#include "xmltree.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// The text of the group \a name of an RTF file's information.
QString rtfField(const QString &rtf, QStringView name)
{
    static const QRegularExpression declaration(uR"(\\ansicpg(\d+))"_s);
    // A byte; a character, and its stand-in for old readers; another control word; or plain text.
    static const QRegularExpression piece(
            uR"(\\'([\da-fA-F]{2})|\\u(-?\d+) ?(?:\\'..|[^\\])?|\\[a-z]+-?\d* ?|[\r\n]|\\?(.))"_s);
    const QRegularExpression group(uR"(\{\\%1\b ?((?:[^{}\\]|\\.)*+)\})"_s.arg(name));
    const QString declared = u"cp"_s + declaration.match(rtf).captured(1);
    const QString codePage = fromCodePage("a", declared).isEmpty() ? u"cp1252"_s : declared;

    QString text;
    QByteArray bytes;
    const QString field =
            group.match(rtf, std::max<qsizetype>(rtf.indexOf("{\\info"_L1), 0)).captured(1);
    for (const QRegularExpressionMatch &match : piece.globalMatch(field)) {
        bytes += QByteArray::fromHex(match.captured(1).toLatin1()) + match.captured(3).toLatin1();
        if (match.hasCaptured(2))
            text += fromCodePage(std::exchange(bytes, {}), codePage)
                    + QChar(char16_t(match.captured(2).toInt()));
    }
    return text + fromCodePage(bytes, codePage);
}

} // namespace

Reading readWordDocument(const Source &source)
{
    const Package package(source.path);
    const XmlTree core(package.readXml(u"docProps/core.xml"_s));
    const XmlTree statistics(package.readXml(u"docProps/app.xml"_s));
    const Description book = { .title = core.first(u"title").text,
                               .authors = core.texts(u"creator"),
                               .language = core.first(u"language").text,
                               .pageCount = toCount(statistics.first(u"pages").text) };
    return { { .descriptions = { book }, .isAutomatic = true } };
}

Reading readOpenDocument(const Source &source)
{
    const Package package(source.path);
    const XmlTree meta(package.readXml(u"meta.xml"_s));
    // dc:creator is whoever saved it last.
    const QStringList authors = meta.texts(u"initial-creator") + meta.texts(u"creator");
    const Description book = { .title = meta.first(u"title").text,
                               .authors = authors.mid(0, 1),
                               .language = meta.first(u"language").text,
                               .summary = meta.first(u"description").text,
                               .pageCount =
                                       toCount(meta.first(u"document-statistic")[u"page-count"]) };
    return { { .descriptions = { book }, .isAutomatic = true },
             [package] { return package.readPicture(u"Thumbnails/thumbnail.png"_s); } };
}

Reading readRtf(const Source &source)
{
    const QString rtf = QString::fromLatin1(BinaryFile(source.path).read(0, 1 << 20));
    const Description book = { .title = rtfField(rtf, u"title"),
                               .authors = { rtfField(rtf, u"author") } };
    return { { .descriptions = { book }, .isAutomatic = true } };
}

} // namespace ReadiumMime::Internal

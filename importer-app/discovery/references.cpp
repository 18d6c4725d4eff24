#include "references.h"

#include "trees/names.h"

#include <ReadiumMime/Path>
#include <ReadiumMime/Text>

#include <QtCore/QDir>
#include <QtCore/QJsonArray>
#include <QtCore/QJsonDocument>
#include <QtCore/QSet>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Patterns rather than parsers, since a sloppy document needs its files no less.
QStringList linksInMarkup(const QString &text)
{
    static const QRegularExpression link = namePattern(
            uR"re((?:\b(?:href|src|data|poster|full-path|altimg|textref)\s*=|@import)\s*(?|"([^"]*)"|'([^']*)'))re"
            uR"re(|\burl\(\s*(?|"([^"]*)"|'([^']*)'|([^\s)]*)))re"_s);
    QStringList links;
    for (const QRegularExpressionMatch &match : link.globalMatch(text)) {
        links.append(match.captured(match.lastCapturedIndex())
                             .replace("&apos;"_L1, "'"_L1)
                             .replace("&#39;"_L1, "'"_L1)
                             .replace("&amp;"_L1, "&"_L1));
    }
    return links;
}

/// Every string that is named as a link, or stands in a list of them.
QStringList linksInJson(const QString &text)
{
    static const QRegularExpression member(
            uR"re("(?:href|url)"\s*:\s*("(?:[^"\\]|\\.)*+")|[\[,]\s*("(?:[^"\\]|\\.)*+")(?=\s*[\],]))re"_s);
    QStringList links;
    for (const QRegularExpressionMatch &match : member.globalMatch(text)) {
        const QByteArray list = '[' + match.captured(match.lastCapturedIndex()).toUtf8() + ']';
        const QString link = QJsonDocument::fromJson(list).array().at(0).toString();
        if (match.lastCapturedIndex() == 1 || (!suffixOf(link).isEmpty() && !link.contains(u' ')))
            links.append(link);
    }
    return links;
}

} // namespace

bool mayRefer(const QString &name)
{
    static const QSet<QString> suffixes = { u"opf"_s,  u"xml"_s, u"xhtml"_s, u"html"_s,
                                            u"htm"_s,  u"css"_s, u"svg"_s,   u"ncx"_s,
                                            u"smil"_s, u"res"_s, u"json"_s };
    return suffixes.contains(suffixOf(name));
}

QStringList referencesIn(const QString &name, const QByteArray &bytes)
{
    static const QRegularExpression remote(uR"(^([a-zA-Z][a-zA-Z\d+.-]*:|//)|\{)"_s);
    const QString text = ReadiumMime::decodeText(bytes);
    // OCF: the paths in META-INF are relative to the root.
    const QString base = name.startsWith("META-INF/"_L1) ? QString() : parentOf(name);
    QStringList names;
    for (const QString &link :
         suffixOf(name) == "json"_L1 ? linksInJson(text) : linksInMarkup(text)) {
        const QString encoded = link.section(u'#', 0, 0).section(u'?', 0, 0).trimmed();
        if (encoded.isEmpty() || remote.match(encoded).hasMatch())
            continue;
        const QByteArray raw = QByteArray::fromPercentEncoding(encoded.toUtf8());
        const QString path = raw.isValidUtf8() ? QString::fromUtf8(raw)
                                               : ReadiumMime::decodePath(raw.toStdString());
        names.append(QDir::cleanPath(path.startsWith(u'/') ? path.sliced(1) : below(base, path)));
    }
    return names;
}

} // namespace Importer

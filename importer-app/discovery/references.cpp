#include "references.h"

#include "parsers/references_p.h"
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
    const auto decoded = [](const QByteArray &raw) {
        return raw.isValidUtf8() ? QString::fromUtf8(raw)
                                 : ReadiumMime::decodePath(raw.toStdString());
    };
    QStringList names;
    if (suffixOf(name) != "json"_L1) {
        for (const QByteArray &link :
             ReadiumMime::referencesIn(name.toStdString(), text.toStdString()))
            names.append(decoded(link));
        return names;
    }
    for (const QString &link : linksInJson(text)) {
        const QString encoded = link.section(u'#', 0, 0).section(u'?', 0, 0).trimmed();
        if (encoded.isEmpty() || remote.match(encoded).hasMatch())
            continue;
        const QString path = decoded(QByteArray::fromPercentEncoding(encoded.toUtf8()));
        names.append(QDir::cleanPath(path.startsWith(u'/') ? path.sliced(1)
                                                           : below(parentOf(name), path)));
    }
    return names;
}

} // namespace Importer

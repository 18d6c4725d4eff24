#include "homepage.h"

#include "text/markuptext_p.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

using TagAttributes = QHash<QString, QString>;

QList<TagAttributes> tagsIn(const RemoteDocument &page, const QString &name)
{
    static const QRegularExpression tag(uR"(<(\w++)\s([^<>]*+)>)"_s);
    static const QRegularExpression attribute(
            uR"re((?<![\w-])([\w-]++)\s*+=\s*+(?|"([^"]*+)"|'([^']*+)'|(\S++)))re"_s);
    QList<TagAttributes> tags;
    for (const QRegularExpressionMatch &found : tag.globalMatch(QString::fromUtf8(page.bytes))) {
        if (found.capturedView(1).compare(name, Qt::CaseInsensitive) != 0)
            continue;
        TagAttributes &attributes = tags.emplace_back();
        for (const QRegularExpressionMatch &each : attribute.globalMatch(found.captured(2)))
            attributes.insert(each.captured(1).toLower(),
                              ReadiumMime::withoutReferences(each.captured(2)));
    }
    return tags;
}

} // namespace

QUrl catalogueAddressOf(const RemoteDocument &page, const QUrl &address)
{
    // What OPDS 1.2 calls autodiscovery.
    for (const TagAttributes &link : tagsIn(page, u"link"_s)) {
        const QStringList rels = link[u"rel"_s].toLower().split(u' ');
        const QUrl url = page.url.resolved(QUrl(link[u"href"_s].trimmed()));
        if ((rels.contains("alternate"_L1) || rels.contains("related"_L1))
            && link[u"type"_s].contains("opds"_L1, Qt::CaseInsensitive) && isWebAddress(url))
            return url.adjusted(QUrl::RemoveUserInfo);
    }
    QUrl folder = address.adjusted(QUrl::RemoveUserInfo);
    if (folder.scheme() == "opds"_L1)
        folder.setScheme(page.url.scheme());
    if (!folder.fileName().contains(u'.') && !folder.path().endsWith(u'/'))
        folder.setPath(folder.path(QUrl::FullyEncoded) + u'/', QUrl::TolerantMode);
    return folder.path().contains("/opds/"_L1) ? QUrl() : folder.resolved(QUrl(u"opds"_s));
}

bool isSignInPage(const RemoteDocument &page)
{
    return std::ranges::any_of(tagsIn(page, u"input"_s), [](const TagAttributes &input) {
        return input[u"type"_s].toLower() == "password"_L1;
    });
}

} // namespace Importer

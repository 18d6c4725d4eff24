#include "manifest/hrefs_p.h"
#include "manifest/jsonforms_p.h"

#include <ReadiumMime/link.h>

namespace ReadiumMime {

Link Link::fromJson(const QJsonValue &json)
{
    Link link;
    if (!json[u"href"].toString().isEmpty())
        link.m_json = json.toObject();
    return link;
}

QList<Link> Link::listFromJson(const QJsonValue &json)
{
    QList<Link> links;
    for (const auto &item : asArray(json)) {
        if (Link link = fromJson(item); link.isValid())
            links.append(std::move(link));
    }
    return links;
}

bool Link::isValid() const
{
    return !m_json.isEmpty();
}

QString Link::href() const
{
    return m_json[u"href"].toString();
}

bool Link::isTemplated() const
{
    return m_json[u"templated"].toBool();
}

QString Link::type() const
{
    return m_json[u"type"].toString();
}

MediaType Link::mediaType() const
{
    const MediaType resolved = MediaType::of({ .mediaTypes = { type() } });
    return resolved.isValid() ? resolved : MediaType::binary();
}

QString Link::title() const
{
    return m_json[u"title"].toString();
}

QStringList Link::rels() const
{
    return asStrings(m_json[u"rel"]);
}

QJsonObject Link::properties() const
{
    return m_json[u"properties"].toObject();
}

std::optional<int> Link::height() const
{
    return asCount(m_json[u"height"]);
}

std::optional<int> Link::width() const
{
    return asCount(m_json[u"width"]);
}

std::optional<double> Link::duration() const
{
    return asPositive(m_json[u"duration"]);
}

std::optional<double> Link::bitrate() const
{
    return asPositive(m_json[u"bitrate"]);
}

QStringList Link::languages() const
{
    return asStrings(m_json[u"language"]);
}

QList<Link> Link::alternates() const
{
    return listFromJson(m_json[u"alternate"]);
}

QList<Link> Link::children() const
{
    return listFromJson(m_json[u"children"]);
}

Link Link::resolved(const QUrl &base) const
{
    return fromJson(withResolvedHrefs(m_json, base));
}

QUrl Link::url(const QUrl &base, const QMap<QString, QString> &values) const
{
    if (!isValid())
        return {};
    return resolvedUrl(isTemplated() ? expandedTemplate(href(), values) : href(), base);
}

} // namespace ReadiumMime

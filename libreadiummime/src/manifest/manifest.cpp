#include "content/encoding_p.h"
#include "manifest/jsonforms_p.h"
#include "parsers/json_p.h"

#include <ReadiumMime/manifest.h>

#include <QtCore/QCoreApplication>

namespace ReadiumMime {
namespace {

QStringList rolesOf(const QJsonObject &json, Bytes reservedKeys)
{
    QStringList roles = json.keys();
    roles.removeIf([&](const QString &key) {
        return isOneOf(view(key.toUtf8()), reservedKeys)
                || Collection::listFromJson(json[key]).isEmpty();
    });
    return roles;
}

Manifest refusal(QString *error, const char *cause)
{
    if (error)
        *error = QCoreApplication::translate("Manifest", cause);
    return {};
}

} // namespace

QList<Collection> Collection::listFromJson(const QJsonValue &json)
{
    Collection collection;
    if (!Link::listFromJson(json).isEmpty()) {
        collection.m_json.insert(u"links", json);
        return { collection };
    }
    QList<Collection> collections;
    for (const auto &item : asArray(json)) {
        collection.m_json = item.toObject();
        if (collection.m_json.contains(u"links") || collection.m_json.contains(u"metadata"))
            collections.append(collection);
    }
    return collections;
}

bool Collection::isValid() const
{
    return !m_json.isEmpty();
}

Metadata Collection::metadata() const
{
    return Metadata::fromJson(m_json[u"metadata"].toObject());
}

QList<Link> Collection::links() const
{
    return Link::listFromJson(m_json[u"links"]);
}

QStringList Collection::subcollectionRoles() const
{
    return rolesOf(m_json, "metadata links");
}

QList<Collection> Collection::subcollections(QStringView role) const
{
    return listFromJson(m_json[role]);
}

Manifest Manifest::fromJson(const QJsonObject &json, QString *error)
{
    Manifest manifest;
    manifest.m_json = json;
    if (!manifest.metadata().isValid())
        return refusal(error,
                       QT_TRANSLATE_NOOP("Manifest", "The manifest has no title in its metadata."));
    if (error)
        error->clear();
    return manifest;
}

Manifest Manifest::fromJson(const QByteArray &json, QString *error)
{
    const QByteArray text = narrowedText(json);
    const QJsonDocument document = JsonText(view(text)).toDocument();
    if (!document.isObject())
        return refusal(error,
                       QT_TRANSLATE_NOOP("Manifest", "The manifest is not a whole JSON object."));
    return fromJson(document.object(), error);
}

bool Manifest::isValid() const
{
    return !m_json.isEmpty();
}

QStringList Manifest::context() const
{
    return asStrings(m_json[u"@context"]);
}

Metadata Manifest::metadata() const
{
    return Metadata::fromJson(m_json[u"metadata"].toObject());
}

QList<Link> Manifest::links() const
{
    return Link::listFromJson(m_json[u"links"]);
}

QList<Link> Manifest::readingOrder() const
{
    return Link::listFromJson(m_json.contains(u"readingOrder") ? m_json[u"readingOrder"]
                                                               : m_json[u"spine"]);
}

QList<Link> Manifest::resources() const
{
    return Link::listFromJson(m_json[u"resources"]);
}

QList<Link> Manifest::tableOfContents() const
{
    QList<Link> toc = Link::listFromJson(m_json[u"toc"]);
    if (toc.isEmpty()) {
        toc = readingOrder();
        toc.removeIf([](const Link &link) { return link.title().isEmpty(); });
    }
    return toc;
}

Link Manifest::tableOfContentsResource() const
{
    for (const Link &link : linksWithRel(u"contents")) {
        if (link.type().isEmpty() || link.mediaType().isHtml())
            return link;
    }
    return {};
}

Link Manifest::cover() const
{
    for (const Link &link : linksWithRel(u"cover")) {
        if (link.type().isEmpty() || link.mediaType().type() == u"image")
            return link;
    }
    return {};
}

QList<Link> Manifest::linksWithRel(QStringView rel) const
{
    QList<Link> all = readingOrder() + resources() + links();
    all.removeIf([rel](const Link &link) { return !link.rels().contains(rel); });
    return all;
}

Link Manifest::linkWithRel(QStringView rel) const
{
    return linksWithRel(rel).value(0);
}

QStringList Manifest::subcollectionRoles() const
{
    return rolesOf(m_json, "@context metadata links readingorder spine resources toc");
}

QList<Collection> Manifest::subcollections(QStringView role) const
{
    return Collection::listFromJson(m_json[role]);
}

} // namespace ReadiumMime

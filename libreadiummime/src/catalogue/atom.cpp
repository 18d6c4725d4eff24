#include "catalogue/atom_p.h"
#include "manifest/hrefs_p.h"

#include <ReadiumMime/catalogueentry.h>

#include <QtCore/QHash>
#include <QtCore/QJsonArray>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

QJsonArray indirectAcquisitionsIn(const FeedElement &element)
{
    QJsonArray steps;
    for (const FeedElement &child : element.children) {
        if (child.name != "indirectAcquisition"_L1)
            continue;
        QJsonObject step{ { u"type"_s, child.attribute(u"type") } };
        if (const QJsonArray further = indirectAcquisitionsIn(child); !further.isEmpty())
            step.insert(u"child", further);
        steps.append(step);
    }
    return steps;
}

QJsonObject propertiesOfAtomLink(const FeedElement &link)
{
    QJsonObject properties;
    if (const QJsonArray steps = indirectAcquisitionsIn(link); !steps.isEmpty())
        properties.insert(u"indirectAcquisition", steps);
    bool isNumber = false;
    const FeedElement &price = link.child(u"price");
    if (const double value = price.text.toDouble(&isNumber); isNumber && qIsFinite(value))
        properties.insert(u"price",
                          QJsonObject{ { u"currency"_s, price.attribute(u"currencycode") },
                                       { u"value"_s, value } });
    if (const int count = link.attribute(u"count").toInt(&isNumber); isNumber)
        properties.insert(u"numberOfItems", count);
    return properties;
}

/// Invalid unless \a element is a link with an href.
Link linkOfAtom(const FeedElement &element)
{
    if (element.name != "link"_L1)
        return {};
    const QString href = element.attribute(u"href");
    const bool isTemplated = element.attribute(u"rel") == "search"_L1 && href.contains(u'{');
    QJsonObject json{ { u"href"_s, resolvedHref(href, isTemplated, element.base) } };
    if (isTemplated)
        json.insert(u"templated", true);
    for (const QString &key : { u"rel"_s, u"type"_s, u"title"_s }) {
        if (const QString value = element.attribute(key); !value.isEmpty())
            json.insert(key, value);
    }
    if (element.attribute(u"activeFacet") == "true"_L1)
        json.insert(u"rel", QJsonArray{ element.attribute(u"rel"), "self"_L1 });
    if (const qint64 length = element.attribute(u"length").toLongLong(); length > 0)
        json.insert(u"size", length);
    if (const QJsonObject properties = propertiesOfAtomLink(element); !properties.isEmpty())
        json.insert(u"properties", properties);
    return Link::fromJson(json);
}

bool isAtomImage(const Link &link)
{
    // OPDS 1.0 and Stanza had names of their own, which servers still send.
    static const QStringList rels = {
        u"http://opds-spec.org/image"_s, u"http://opds-spec.org/image/thumbnail"_s,
        u"http://opds-spec.org/cover"_s, u"http://opds-spec.org/thumbnail"_s,
        u"x-stanza-cover-image"_s,       u"x-stanza-cover-image-thumbnail"_s,
    };
    return rels.contains(link.rels().value(0));
}

bool isAtomGroup(const Link &link)
{
    const QString rel = link.rels().value(0);
    return (rel == "collection"_L1 || rel == "http://opds-spec.org/group"_L1)
            && !link.title().isEmpty();
}

/// Where an entry that is no publication leads: to a feed rather than a page, and to its own
/// rather than a related one.
QJsonObject navigationOfAtomEntry(const CatalogueEntry &entry)
{
    const auto fit = [](const Link &link) {
        const QString rel = link.rels().value(0);
        const bool isFeed = link.type().contains("atom+xml"_L1) || link.mediaType().isOpds();
        if (rel == "subsection"_L1)
            return 4;
        if (isFeed)
            return rel == "related"_L1 ? 1 : rel.contains("opds-spec.org"_L1) ? 2 : 3;
        return 0;
    };
    QList<Link> links = entry.links();
    links.removeIf(isAtomGroup);
    if (links.isEmpty())
        return {};
    QJsonObject json =
            std::max_element(links.cbegin(), links.cend(), [&](const Link &a, const Link &b) {
                return fit(a) < fit(b);
            })->toJson();
    if (const QString title = entry.metadata().title().toString(); !title.isEmpty())
        json.insert(u"title", title);
    return json;
}

/// A feed, or a group or a facet in it.
struct AtomSection
{
    QJsonObject metadata = {};
    QJsonArray links = {};
    QJsonArray navigation = {};
    QJsonArray publications = {};

    QJsonObject toJson() const
    {
        QJsonObject json{ { u"metadata"_s, metadata }, { u"links"_s, links } };
        if (!navigation.isEmpty())
            json.insert(u"navigation", navigation);
        if (!publications.isEmpty())
            json.insert(u"publications", publications);
        return json;
    }
};

/// Sections by their titles, in the order in which they first appear.
class AtomSections
{
public:
    AtomSection &titled(const QString &title)
    {
        if (!m_places.contains(title)) {
            m_places.insert(title, m_sections.size());
            m_sections.append(AtomSection{ .metadata = { { u"title"_s, title } } });
        }
        return m_sections[m_places[title]];
    }

    void addTo(QJsonObject &feed, QStringView key) const
    {
        QJsonArray json;
        for (const AtomSection &section : m_sections)
            json.append(section.toJson());
        if (!json.isEmpty())
            feed.insert(key, json);
    }

private:
    QList<AtomSection> m_sections;
    QHash<QString, qsizetype> m_places;
};

void addAtomEntry(const CatalogueEntry &entry, AtomSection &top, AtomSections &groups)
{
    AtomSection *section = &top;
    const QList<Link> links = entry.links();
    if (const auto group = std::ranges::find_if(links, isAtomGroup); group != links.end()) {
        section = &groups.titled(group->title());
        QJsonObject self = group->toJson();
        self.insert(u"rel", "self"_L1);
        section->links = { self };
    }
    if (!entry.acquisitions().isEmpty())
        section->publications.append(entry.toJson());
    else if (const QJsonObject link = navigationOfAtomEntry(entry); !link.isEmpty())
        section->navigation.append(link);
}

} // namespace

QJsonObject opds2OfAtomEntry(const FeedElement &entry)
{
    QJsonArray links;
    QJsonArray images;
    const bool hasAcquisition = std::ranges::any_of(entry.children, [](const FeedElement &child) {
        return child.attribute(u"rel").contains("acquisition"_L1);
    });
    for (const FeedElement &child : entry.children) {
        const Link link = linkOfAtom(child);
        QJsonObject json = link.toJson();
        // Plain Atom, such as a feed of new books, attaches the file.
        if (!hasAcquisition && link.rels().contains("enclosure"_L1)
            && link.mediaType().isPublication())
            json.insert(u"rel",
                        QJsonArray{ "enclosure"_L1, "http://opds-spec.org/acquisition"_L1 });
        if (link.isValid())
            (isAtomImage(link) ? images : links).append(json);
    }
    QJsonObject json{ { u"metadata"_s, opds2MetadataOfAtom(entry) }, { u"links"_s, links } };
    if (!images.isEmpty())
        json.insert(u"images", images);
    return json;
}

QJsonObject opds2OfAtomFeed(const FeedElement &feed)
{
    AtomSection top{ .metadata = opds2MetadataOfAtom(feed) };
    AtomSections groups;
    AtomSections facets;
    for (const FeedElement &child : feed.children) {
        const Link link = linkOfAtom(child);
        if (link.rels().contains("http://opds-spec.org/facet"_L1))
            facets.titled(child.attribute(u"facetGroup")).links.append(link.toJson());
        else if (link.isValid())
            top.links.append(link.toJson());
        else if (child.name == "entry"_L1 && child.isClosed)
            addAtomEntry(CatalogueEntry::fromJson(opds2OfAtomEntry(child)), top, groups);
    }
    QJsonObject json = top.toJson();
    groups.addTo(json, u"groups");
    facets.addTo(json, u"facets");
    return json;
}

} // namespace ReadiumMime

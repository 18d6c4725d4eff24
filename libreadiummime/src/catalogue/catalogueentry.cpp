#include <ReadiumMime/catalogueentry.h>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace ReadiumMime {

struct CatalogueEntryPrivate
{
    QJsonObject json;
};

namespace {

/// Orders images by their relation, then by the size that they state.
bool isSmallerImage(const Link &left, const Link &right)
{
    const auto size = [](const Link &image) {
        return std::pair(image.rels().filter(u"thumbnail"_s).isEmpty(),
                         std::max(image.width(), image.height()));
    };
    return size(left) < size(right);
}

bool isPlainLinkToPublication(const Link &link)
{
    static const QStringList plain = { {}, u"self"_s, u"alternate"_s, u"enclosure"_s };
    return plain.contains(link.rels().value(0)) && link.mediaType().isPublication();
}

} // namespace

CatalogueEntry::CatalogueEntry() : d(std::make_shared<CatalogueEntryPrivate>()) { }

CatalogueEntry CatalogueEntry::fromJson(const QJsonObject &json)
{
    CatalogueEntry entry;
    if (json[u"metadata"].isObject())
        entry.d = std::make_shared<CatalogueEntryPrivate>(CatalogueEntryPrivate{ json });
    return entry;
}

bool CatalogueEntry::isValid() const
{
    return !d->json.isEmpty();
}

Metadata CatalogueEntry::metadata() const
{
    return Metadata::fromJson(d->json[u"metadata"].toObject());
}

QList<Link> CatalogueEntry::links() const
{
    return Link::listFromJson(d->json[u"links"]);
}

QList<Acquisition> CatalogueEntry::acquisitions() const
{
    const QList<Link> all = links();
    QList<Acquisition> found;
    for (const Link &link : all) {
        if (const Acquisition acquisition = Acquisition::fromLink(link); acquisition.isValid())
            found.append(acquisition);
    }
    if (!found.isEmpty())
        return found;
    for (const Link &link : all) {
        if (!isPlainLinkToPublication(link))
            continue;
        QJsonObject json = link.toJson();
        json.insert(u"rel", "acquisition"_L1);
        found.append(Acquisition::fromLink(Link::fromJson(json)));
    }
    return found;
}

QList<Link> CatalogueEntry::images() const
{
    return Link::listFromJson(d->json[u"images"]);
}

Link CatalogueEntry::cover() const
{
    const QList<Link> all = images();
    return all.isEmpty() ? Link() : *std::max_element(all.begin(), all.end(), isSmallerImage);
}

Link CatalogueEntry::thumbnail() const
{
    const QList<Link> all = images();
    return all.isEmpty() ? Link() : *std::min_element(all.begin(), all.end(), isSmallerImage);
}

QJsonObject CatalogueEntry::toJson() const
{
    return d->json;
}

} // namespace ReadiumMime

#pragma once

#include <ReadiumMime/acquisition.h>
#include <ReadiumMime/metadata.h>

namespace ReadiumMime {

struct CatalogueEntryPrivate;

/// A publication as a Catalogue lists it. Immutable and thread-safe.
class READIUMMIME_EXPORT CatalogueEntry
{
    Q_GADGET

public:
    /// An invalid entry.
    CatalogueEntry();
    /// Reads an OPDS 2 publication, and leaves its hrefs as they are; invalid without `metadata`.
    [[nodiscard]] static CatalogueEntry fromJson(const QJsonObject &json);

    [[nodiscard]] bool isValid() const; ///< Whether an entry was read.
    [[nodiscard]] Metadata metadata() const; ///< The title and all else that describes it.
    [[nodiscard]] QList<Link> links() const; ///< Its links, but for the images().
    /// The ways to get it. If no link has such a relation, a plain link to a publication or to its
    /// manifest counts as Acquisition::Kind::Generic.
    [[nodiscard]] QList<Acquisition> acquisitions() const;
    [[nodiscard]] QList<Link> images() const; ///< Its cover, in each size.
    [[nodiscard]] Link cover() const; ///< The largest of images(), or an invalid link.
    [[nodiscard]] Link thumbnail() const; ///< The smallest of images(), or an invalid link.
    [[nodiscard]] QJsonObject toJson() const; ///< All of it, as an OPDS 2 publication.

private:
    std::shared_ptr<const CatalogueEntryPrivate> d;
};

} // namespace ReadiumMime

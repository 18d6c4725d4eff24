#pragma once

#include <ReadiumMime/link.h>
#include <ReadiumMime/metadata.h>

namespace ReadiumMime {

/// A sub-collection: metadata, links and further collections. Immutable and thread-safe.
class READIUMMIME_EXPORT Collection
{
    Q_GADGET

public:
    /// Reads what stands under a role: an array of links, a collection, or an array of collections.
    [[nodiscard]] static QList<Collection> listFromJson(const QJsonValue &json);

    [[nodiscard]] bool isValid() const; ///< Whether it was read from JSON.
    [[nodiscard]] Metadata metadata() const; ///< Its own metadata, if it has any.
    [[nodiscard]] QList<Link> links() const; ///< Its links.
    [[nodiscard]] QStringList subcollectionRoles() const; ///< The roles that hold collections.
    /// The collections under \a role.
    [[nodiscard]] QList<Collection> subcollections(QStringView role) const;

private:
    QJsonObject m_json;
};

/// A Readium Web Publication Manifest. Immutable and thread-safe.
///
/// Links without an `href` are dropped from every list.
class READIUMMIME_EXPORT Manifest
{
    Q_GADGET

public:
    /// Reads a manifest. It is invalid without `metadata.title`, and \a error then says so.
    [[nodiscard]] static Manifest fromJson(const QJsonObject &json, QString *error = nullptr);
    /// Reads JSON text in any encoding, with trailing commas and trailing junk forgiven.
    [[nodiscard]] static Manifest fromJson(const QByteArray &json, QString *error = nullptr);

    [[nodiscard]] bool isValid() const; ///< Whether a manifest was read.
    [[nodiscard]] QStringList context() const; ///< The URIs in `@context`.
    [[nodiscard]] Metadata metadata() const; ///< The title and all else that describes it.
    [[nodiscard]] QList<Link> links() const; ///< The `links`.
    [[nodiscard]] QList<Link> readingOrder() const; ///< The `readingOrder`, or the older `spine`.
    [[nodiscard]] QList<Link> resources() const; ///< The `resources`.

    /// The `toc`. Without one, the links of the reading order that have a title.
    [[nodiscard]] QList<Link> tableOfContents() const;
    /// The HTML resource with the relation `contents`, which stands in for a missing `toc`.
    [[nodiscard]] Link tableOfContentsResource() const;
    /// The first link with the relation `cover` that is not declared as other than an image.
    [[nodiscard]] Link cover() const;
    /// The links with \a rel in the reading order, the resources and the links, in that order.
    [[nodiscard]] QList<Link> linksWithRel(QStringView rel) const;
    /// \overload
    [[nodiscard]] QList<Link> linksWithRel(const char *rel) const
    {
        return linksWithRel(QString::fromUtf8(rel));
    }
    /// The first of linksWithRel(), or an invalid link.
    [[nodiscard]] Link linkWithRel(QStringView rel) const;
    /// \overload
    [[nodiscard]] Link linkWithRel(const char *rel) const
    {
        return linkWithRel(QString::fromUtf8(rel));
    }

    /// The roles, beyond those above, that hold collections.
    [[nodiscard]] QStringList subcollectionRoles() const;
    /// The collections under \a role.
    [[nodiscard]] QList<Collection> subcollections(QStringView role) const;
    /// All of it, as it was read.
    [[nodiscard]] QJsonObject toJson() const { return m_json; }

private:
    QJsonObject m_json;
};

} // namespace ReadiumMime

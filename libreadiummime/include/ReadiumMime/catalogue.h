#pragma once

#include <ReadiumMime/catalogueentry.h>
#include <ReadiumMime/cataloguesearch.h>

namespace ReadiumMime {

struct CataloguePrivate;

/// One OPDS 1 or OPDS 2 document, in the terms of OPDS 2. Immutable and thread-safe.
///
/// It fetches nothing. Its links may have any scheme: check one before you follow it.
class READIUMMIME_EXPORT Catalogue
{
    Q_GADGET

public:
    /// What the document is.
    enum class Kind {
        Invalid, ///< No OPDS document.
        Feed, ///< A page of navigation, publications or both; or a group or facet of one.
        Publication, ///< A single entry, which is the one item of publications().
        Authentication, ///< How to sign in. It has metadata() and links().
    };
    Q_ENUM(Kind)

    /// An invalid catalogue.
    Catalogue();
    /// Reads Atom or JSON in any encoding, and forgives what the sniffers forgive. If the result
    /// is invalid, \a error says why.
    ///
    /// Hrefs are resolved against `xml:base` and \a url, the address after redirects; without one,
    /// against the `self` link. \a charset is that of the Content-Type, if any.
    [[nodiscard]] static Catalogue fromBytes(const QByteArray &bytes, const QUrl &url = {},
                                             QStringView charset = {}, QString *error = nullptr);

    [[nodiscard]] bool isValid() const; ///< Whether a document was read.
    [[nodiscard]] Kind kind() const; ///< What the document is.
    [[nodiscard]] int version() const; ///< 1 for Atom, 2 for JSON, 0 if it is invalid.
    /// False for Atom that is cut or broken part of the way. The entries ahead of that are there.
    [[nodiscard]] bool isComplete() const;
    /// What hrefs were resolved against, without a user name and password; it may be empty.
    [[nodiscard]] QUrl url() const;
    [[nodiscard]] Metadata metadata() const; ///< The title and all else that describes it.
    [[nodiscard]] QList<Link> links() const; ///< Its own links; for a facet, the choices.
    /// The first of links() with \a rel, or an invalid link.
    [[nodiscard]] Link linkWithRel(QStringView rel) const;

    [[nodiscard]] QList<Link> navigation() const; ///< The sub-catalogues outside its groups().
    [[nodiscard]] QList<CatalogueEntry> publications() const; ///< Those outside its groups().
    /// Titled parts with navigation() or publications(). The `self` link of one leads to all of it.
    [[nodiscard]] QList<Catalogue> groups() const;
    /// Titled sets of links() to the same list, filtered or sorted. The active one is `self`.
    [[nodiscard]] QList<Catalogue> facets() const;

    [[nodiscard]] Link nextPage() const; ///< The `next` link, or an invalid link.
    [[nodiscard]] Link previousPage() const; ///< The `previous` or `prev` link, or an invalid link.
    [[nodiscard]] std::optional<int> numberOfItems() const; ///< On all pages together.
    /// The link for a CatalogueSearch: a template if there is one, else an OpenSearch description,
    /// else an invalid link.
    [[nodiscard]] Link searchLink() const;

    /// All of it, with its hrefs resolved. Atom is given as OPDS 2.
    [[nodiscard]] QJsonObject toJson() const;

private:
    friend struct CataloguePrivate;
    std::shared_ptr<const CataloguePrivate> d;
};

} // namespace ReadiumMime

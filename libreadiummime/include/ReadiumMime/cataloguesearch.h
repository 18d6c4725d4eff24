#pragma once

#include <ReadiumMime/link.h>

#include <memory>

namespace ReadiumMime {

struct CatalogueSearchPrivate;

/// Makes the URL of a search by keywords in a Catalogue. Immutable and thread-safe.
class READIUMMIME_EXPORT CatalogueSearch
{
    Q_GADGET

public:
    /// An invalid search.
    CatalogueSearch();
    /// Reads the URI template or the OpenSearch template in \a link. It is invalid if there is none
    /// that takes keywords: \a link then leads to a description for fromOpenSearch().
    [[nodiscard]] static CatalogueSearch fromLink(const Link &link);
    /// Reads the OpenSearch \a description that came from \a url, and takes its template for OPDS,
    /// else that for Atom. It is invalid if there is neither.
    [[nodiscard]] static CatalogueSearch fromOpenSearch(const QByteArray &description,
                                                        const QUrl &url = {});

    [[nodiscard]] bool isValid() const; ///< Whether it has a template.
    /// The first page of the results for \a keywords; empty if the search is invalid.
    [[nodiscard]] QUrl url(const QString &keywords) const;

private:
    std::shared_ptr<const CatalogueSearchPrivate> d;
};

} // namespace ReadiumMime

#pragma once

#include "candidates/candidate.h"
#include "connection.h"

#include <ReadiumMime/Catalogue>

#include <QtCore/QSet>

namespace Importer {

/// What one page adds to those before it.
struct CataloguePage
{
    QList<Candidate> catalogues = {}; ///< Links that are refused as Reason::CatalogueLink.
    QList<Candidate> books = {};
    QString error = {}; ///< Why the page, or the end of it, is missing.
};

/// The pages of one catalogue or one search, read in turn. Each book and sub-catalogue comes once,
/// and the pages come to an end whatever the server does. A value: copy it to read on any thread.
class Listing
{
    Q_DECLARE_TR_FUNCTIONS(Listing)

public:
    static constexpr int mostPages = 5'000;
    static constexpr qint64 mostBytes = qint64(256) << 20;

    /// Credentials in \a url go to the session that reads it.
    explicit Listing(const QUrl &url = {});
    /// A listing whose first page is the file at \a path, which came from \a url if that is known.
    [[nodiscard]] static Listing ofFile(const QString &path, const QUrl &url = {});
    /// The same for a download. If that is a web page, \a address leads on to the catalogue.
    [[nodiscard]] static Listing ofDownload(const FetchedBook &first, const QUrl &address = {});

    /// Makes it give books where a person would choose a sub-catalogue: the feed of one book counts
    /// as that book, and a start page with none leads on to the list of all, if that is known.
    void aimAtBooks() { m_aimsAtBooks = true; }

    [[nodiscard]] QUrl url() const { return m_url; } ///< Of the first page, without credentials.
    [[nodiscard]] QString title() const { return m_title; }
    [[nodiscard]] QString keywords() const { return m_keywords; } ///< Empty unless it is a search.
    [[nodiscard]] std::optional<int> total() const { return m_total; } ///< As the server counts.
    [[nodiscard]] bool hasListedBooks() const { return m_hasListedBooks; }
    [[nodiscard]] int pagesRead() const { return m_pages; }

    /// Whether there is a page to read. One that did not arrive can be tried again.
    [[nodiscard]] bool hasMore() const { return m_hasMore; }
    [[nodiscard]] CataloguePage readPage(const Connection &connection);
    /// Gets the next page, and keeps it for readPage(). Returns why it is none, or nothing.
    [[nodiscard]] QString load(const Connection &connection);

    /// Whether a page so far, or the listing given to searchLike(), offers a search.
    [[nodiscard]] bool canSearch() const { return m_search.isValid(); }
    /// Uses the search of \a parent, unless a page has its own.
    void searchLike(const Listing &parent) { m_search = parent.m_search; }
    /// The results for \a keywords, with no page read yet.
    [[nodiscard]] Listing search(const QString &keywords) const;

private:
    QString findSearchUrl(const Connection &connection);
    QString parse(const RemoteDocument &document);
    QString loadFromHomePage(const Connection &connection, const RemoteDocument &page);
    CataloguePage takeNewRows(const ReadiumMime::Catalogue &catalogue);
    [[nodiscard]] ReadiumMime::Link nextOf(const ReadiumMime::Catalogue &catalogue,
                                           const CataloguePage &page) const;
    QString advanceTo(const ReadiumMime::Link &next, bool hadNewRows);
    /// Returns whether \a key is new.
    bool markListed(const QString &key);

    QUrl m_url;
    QString m_path;
    QString m_charset; ///< Of the file.
    QUrl m_address; ///< What the person gave, which may be a site's own address.
    bool m_aimsAtBooks = false;
    QString m_title;
    QString m_keywords;
    std::optional<int> m_total;
    ReadiumMime::Link m_search;

    QUrl m_next;
    ReadiumMime::Catalogue m_loaded;
    bool m_hasMore = true;
    QSet<QUrl> m_visited;
    QSet<QString> m_listed;
    bool m_hasListedBooks = false;
    int m_pages = 0;
    int m_idlePages = 0;
    qint64 m_bytes = 0;
};

/// Whether a file of this \a type is worth giving to a Listing. That reader forgives more than the
/// sniffers do, so it has the last word.
[[nodiscard]] bool mayBeCatalogue(const ReadiumMime::MediaType &type);

/// The catalogue that \a fetched from \a address is, or that it leads to as a site's web page. A
/// page that leads to none turns \a fetched into a failure, unless it came in place of a book.
[[nodiscard]] std::optional<Listing> catalogueIn(const Connection &connection, FetchedBook &fetched,
                                                 const QUrl &address);

} // namespace Importer

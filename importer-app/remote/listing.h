#pragma once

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

    /// Credentials in \a url go to Passwords.
    explicit Listing(const QUrl &url = {});
    /// A listing whose first page is the file at \a path, which came from \a url if that is known.
    [[nodiscard]] static Listing ofFile(const QString &path, const QUrl &url = {});

    [[nodiscard]] QUrl url() const { return m_url; } ///< Of the first page, without credentials.
    [[nodiscard]] QString title() const { return m_title; }
    [[nodiscard]] QString keywords() const { return m_keywords; } ///< Empty unless it is a search.
    [[nodiscard]] std::optional<int> total() const { return m_total; } ///< As the server counts.
    [[nodiscard]] int pagesRead() const { return m_pages; }

    /// Whether there is a page to read. One that did not arrive can be tried again.
    [[nodiscard]] bool hasMore() const { return m_hasMore; }
    [[nodiscard]] CataloguePage readPage(Connection &connection);

    /// Whether a page so far, or the listing given to searchLike(), offers a search.
    [[nodiscard]] bool canSearch() const { return m_search.isValid(); }
    /// Uses the search of \a parent, unless a page has its own.
    void searchLike(const Listing &parent) { m_search = parent.m_search; }
    /// The results for \a keywords, with no page read yet.
    [[nodiscard]] Listing search(const QString &keywords) const;

private:
    QString findSearchUrl(Connection &connection);
    CataloguePage takeNews(const ReadiumMime::Catalogue &catalogue);
    QString turnTo(const ReadiumMime::Link &next, bool hadNews);
    bool isNews(const QString &key);

    QUrl m_url;
    QString m_path;
    QString m_title;
    QString m_keywords;
    std::optional<int> m_total;
    ReadiumMime::Link m_search;

    QUrl m_next;
    bool m_hasMore = true;
    QSet<QUrl> m_visited;
    QSet<QString> m_listed;
    int m_pages = 0;
    int m_idlePages = 0;
    qint64 m_bytes = 0;
};

} // namespace Importer

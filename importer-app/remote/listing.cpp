#include "listing.h"

#include "offers.h"

using namespace Qt::StringLiterals;
using ReadiumMime::Catalogue;
using ReadiumMime::CatalogueSearch;
using ReadiumMime::Link;
using ReadiumMime::MediaType;

namespace Importer {

Listing::Listing(const QUrl &url) : m_url(Passwords::takeFrom(url)), m_next(m_url) { }

Listing Listing::ofFile(const QString &path, const QUrl &url)
{
    Listing listing(url);
    listing.m_path = path;
    return listing;
}

Listing Listing::search(const QString &keywords) const
{
    Listing results;
    results.m_keywords = keywords;
    results.m_title = m_title;
    results.searchLike(*this);
    return results;
}

CataloguePage Listing::readPage(Connection &connection)
{
    const bool isFirst = m_pages == 0;
    const bool startsSearch = isFirst && !m_keywords.isEmpty();
    if (const QString error = startsSearch ? findSearchUrl(connection) : QString();
        !error.isEmpty())
        return { .error = error };

    const bool isLocal = isFirst && !m_path.isEmpty();
    const RemoteDocument document = isLocal ? readLocalDocument(m_path) : connection.read(m_next);
    // This is how calibre says that nothing was found.
    if (startsSearch && document.status == 404) {
        m_pages = 1;
        m_hasMore = false;
        return {};
    }
    if (!document.error.isEmpty())
        return { .error = document.error };
    QString error;
    const Catalogue catalogue = Catalogue::fromBytes(document.bytes, isLocal ? m_url : document.url,
                                                     document.charset, &error);
    if (!catalogue.isValid())
        return { .error = error };
    if (catalogue.kind() == Catalogue::Kind::Authentication)
        return { .error = tr("It is not the catalogue, but a note on how to sign in to it.") };

    ++m_pages;
    m_bytes += document.bytes.size();
    m_visited << m_next.adjusted(QUrl::RemoveFragment)
              << catalogue.url().adjusted(QUrl::RemoveFragment);
    if (isFirst) {
        m_total = catalogue.numberOfItems();
        if (!startsSearch)
            m_title = catalogue.metadata().title().toString().simplified();
        if (m_url.isEmpty())
            m_url = catalogue.url();
        if (const Link search = catalogue.searchLink(); search.isValid() && !startsSearch)
            m_search = search;
    }
    CataloguePage page = takeNews(catalogue);
    page.error = turnTo(catalogue.nextPage(), !page.books.isEmpty() || !page.catalogues.isEmpty());
    if (!catalogue.isComplete())
        page.error = tr("The catalogue breaks off, so books may be missing.");
    return page;
}

QString Listing::findSearchUrl(Connection &connection)
{
    CatalogueSearch search = CatalogueSearch::fromLink(m_search);
    if (const QUrl address = webAddressOf(m_search); !search.isValid() && !address.isEmpty()) {
        const RemoteDocument description = connection.read(address);
        if (!description.error.isEmpty())
            return description.error;
        search = CatalogueSearch::fromOpenSearch(description.bytes, description.url);
    }
    m_url = m_next = search.url(m_keywords).adjusted(QUrl::RemoveUserInfo);
    return isWebAddress(m_url) ? QString() : tr("The catalogue offers no search.");
}

CataloguePage Listing::takeNews(const Catalogue &catalogue)
{
    CataloguePage page;
    const QUrl source = catalogue.url().isEmpty() ? QUrl::fromLocalFile(m_path) : catalogue.url();
    const auto addLink = [&](const Link &link, const QString &title) {
        const QUrl url = webAddressOf(link);
        if (url.isEmpty() || !isNews(url.toString()))
            return;
        Candidate &row = page.catalogues.emplace_back();
        row.kind = Candidate::Kind::Link;
        row.facts.listing = BookFacts::Listing::Catalogue;
        row.decision = decide(row.facts);
        row.name = title.trimmed().isEmpty() ? url.toDisplayString() : title.simplified();
        row.description.title = row.name;
        row.mediaType = catalogue.version() == 1 ? MediaType::opds1() : MediaType::opds2();
        row.remote.url = url;
        row.remote.catalogueUrl = source;
    };
    const auto addPart = [&](const Catalogue &part) {
        for (const Link &link : part.navigation())
            addLink(link, link.title());
        for (const ReadiumMime::CatalogueEntry &entry : part.publications()) {
            Candidate book = candidateOfEntry(entry, source);
            if (isNews(book.remote.url.toString() + u'\n' + book.name))
                page.books.append(std::move(book));
        }
    };
    addPart(catalogue);
    for (const Catalogue &group : catalogue.groups()) {
        addLink(group.linkWithRel(u"self"), group.metadata().title().toString());
        addPart(group);
    }
    return page;
}

bool Listing::isNews(const QString &key)
{
    const qsizetype before = m_listed.size();
    m_listed.insert(key);
    return m_listed.size() > before;
}

QString Listing::turnTo(const Link &next, bool hadNews)
{
    // Some servers answer each page number past the end with the last page, or an empty one.
    constexpr int mostIdlePages = 5;
    m_idlePages = hadNews ? 0 : m_idlePages + 1;
    m_next = webAddressOf(next).adjusted(QUrl::RemoveFragment);
    m_hasMore = false;
    if (!next.isValid() || m_idlePages == mostIdlePages)
        return {};
    if (m_next.isEmpty())
        return tr("The link to the next page is no http or https address.");
    if (m_visited.contains(m_next))
        return {};
    if (m_pages >= mostPages || m_bytes >= mostBytes)
        return tr("The catalogue is too long to read to its end. Search it, or open a part of it.");
    m_hasMore = true;
    return {};
}

} // namespace Importer

#include "listing.h"

#include "homepage.h"
#include "offers.h"
#include "trees/kinds.h"

#include <QtCore/QFileInfo>

using namespace Qt::StringLiterals;
using ReadiumMime::Catalogue;
using ReadiumMime::CatalogueSearch;
using ReadiumMime::Link;
using ReadiumMime::MediaType;

namespace Importer {

Listing::Listing(const QUrl &url)
    : m_url(url.adjusted(QUrl::RemoveUserInfo)), m_address(m_url), m_next(url)
{
}

Listing Listing::ofFile(const QString &path, const QUrl &url)
{
    Listing listing(url);
    listing.m_path = path;
    listing.m_address.clear();
    return listing;
}

Listing Listing::ofDownload(const FetchedBook &first, const QUrl &address)
{
    Listing listing = ofFile(first.path, first.url);
    listing.m_charset = first.charset;
    listing.m_address = address.adjusted(QUrl::RemoveUserInfo);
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

QString Listing::load(const Connection &connection)
{
    if (m_loaded.isValid())
        return {};
    const bool isFirst = m_pages == 0;
    const bool startsSearch = isFirst && !m_keywords.isEmpty();
    if (QString error = startsSearch ? findSearchUrl(connection) : QString(); !error.isEmpty())
        return error;

    const bool isLocal = isFirst && !m_path.isEmpty();
    RemoteDocument document = isLocal ? readLocalDocument(m_path) : connection.read(m_next);
    m_next.setUserInfo({});
    if (isLocal) {
        document.url = m_url;
        document.charset = m_charset;
    }
    // This is how calibre says that nothing was found.
    if (startsSearch && document.status == 404) {
        m_pages = 1;
        m_hasMore = false;
        return {};
    }
    QString error = parse(document);
    if (error.isEmpty() || !MediaType::ofBytes(document.bytes).isHtml())
        return error;
    return loadFromHomePage(connection, document);
}

QString Listing::parse(const RemoteDocument &document)
{
    QString error = document.error;
    if (!error.isEmpty())
        return error;
    const Catalogue catalogue =
            Catalogue::fromBytes(document.bytes, document.url, document.charset, &error);
    if (catalogue.kind() == Catalogue::Kind::Authentication)
        return tr("It is not the catalogue, but a note on how to sign in to it.");
    m_loaded = catalogue;
    m_bytes += document.bytes.size();
    return error;
}

QString Listing::loadFromHomePage(const Connection &connection, const RemoteDocument &page)
{
    const QUrl guess =
            m_pages > 0 || m_address.isEmpty() ? QUrl() : catalogueAddressOf(page, m_address);
    if (!guess.isEmpty()) {
        const RemoteDocument document = connection.read(guess);
        // Any other failure, such as a demand for a password, is the catalogue's own.
        if (QString error = parse(document);
            error.isEmpty() || (!document.error.isEmpty() && document.status != 404))
            return error;
    }
    return isSignInPage(page)
            ? tr("It is a web page for signing in, not an OPDS catalogue. Try the catalogue’s "
                 "address with a user name and a password in it.")
            : tr("It is a web page, not an OPDS catalogue.");
}

CataloguePage Listing::readPage(const Connection &connection)
{
    if (const QString error = load(connection); !m_loaded.isValid())
        return { .error = error };
    const Catalogue catalogue = std::exchange(m_loaded, {});
    const bool isFirst = m_pages == 0;
    const bool startsSearch = isFirst && !m_keywords.isEmpty();
    ++m_pages;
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
    CataloguePage page = takeNewRows(catalogue);
    m_hasListedBooks |= !page.books.isEmpty();
    page.error =
            advanceTo(nextOf(catalogue, page), !page.books.isEmpty() || !page.catalogues.isEmpty());
    if (!catalogue.isComplete())
        page.error = tr("The catalogue breaks off, so books may be missing.");
    return page;
}

QString Listing::findSearchUrl(const Connection &connection)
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

CataloguePage Listing::takeNewRows(const Catalogue &catalogue)
{
    CataloguePage page;
    const QUrl source = catalogue.url().isEmpty() ? QUrl::fromLocalFile(m_path) : catalogue.url();
    const auto addLink = [&](const Link &link, const QString &title) {
        const QUrl url = webAddressOf(link);
        if (url.isEmpty() || !markListed(url.toString()))
            return;
        const bool isBook = m_aimsAtBooks && isFeedOfOneBook(url);
        Candidate &row = (isBook ? page.books : page.catalogues).emplace_back();
        row.kind = Candidate::Kind::Link;
        row.facts.listing = isBook ? BookFacts::Listing::Book : BookFacts::Listing::Catalogue;
        row.decision = decide(row.facts);
        row.name = title.trimmed().isEmpty() ? url.toDisplayString() : title.simplified();
        row.description.title = row.name;
        row.mediaType = catalogue.version() == 1 ? MediaType::opds1() : MediaType::opds2();
        row.remote.url = url;
        row.remote.catalogueUrl = source;
        if (isBook)
            row.remote.formats = { { row.mediaType, url } };
    };
    const auto addPart = [&](const Catalogue &part) {
        for (const Link &link : part.navigation())
            addLink(link, link.title());
        for (Candidate &book : candidatesOfEntries(part.publications(), source)) {
            if (markListed(book.remote.url.toString() + u'\n' + book.name))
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

Link Listing::nextOf(const Catalogue &catalogue, const CataloguePage &page) const
{
    if (!m_aimsAtBooks || m_pages > 1 || !page.books.isEmpty())
        return catalogue.nextPage();
    for (const Link &link : catalogue.links() + catalogue.navigation()) {
        if (link.rels().contains("http://opds-spec.org/crawlable"_L1))
            return link;
    }
    QList<QUrl> sections;
    for (const Candidate &row : page.catalogues)
        sections.append(row.remote.url);
    const QUrl all = feedOfAllBooks(sections);
    return all.isEmpty()
            ? catalogue.nextPage()
            : Link::fromJson(QJsonObject{ { u"href"_s, all.toString(QUrl::FullyEncoded) } });
}

bool Listing::markListed(const QString &key)
{
    const qsizetype before = m_listed.size();
    m_listed.insert(key);
    return m_listed.size() > before;
}

QString Listing::advanceTo(const Link &next, bool hadNewRows)
{
    // Some servers answer each page number past the end with the last page, or an empty one.
    constexpr int mostIdlePages = 5;
    m_idlePages = hadNewRows ? 0 : m_idlePages + 1;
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

bool mayBeCatalogue(const MediaType &type)
{
    return !isBookOrAudio(type) && !type.isZip() && !type.isBitmap();
}

std::optional<Listing> catalogueIn(const Connection &connection, FetchedBook &fetched,
                                   const QUrl &address)
{
    const MediaType type = fetched.inspection.mediaType();
    if (fetched.path.isEmpty() || !mayBeCatalogue(type))
        return std::nullopt;
    const bool isForBook = isBookOrAudio(fetched.inspection.claimedType())
            || isBookOrAudio(MediaType::of(
                    { .fileExtensions = { QFileInfo(address.fileName()).suffix() } }));
    Listing listing = Listing::ofDownload(fetched, isForBook ? QUrl() : address);
    const QString error = listing.load(connection);
    if (error.isEmpty())
        return listing;
    if (type.isOpds() || (type.isHtml() && !isForBook)) {
        fetched.path.clear();
        fetched.error = error;
    }
    return std::nullopt;
}

} // namespace Importer

#include "fetch.h"

#include "licence.h"
#include "listing.h"

using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// A catalogue's link may lead to the book's own entry, which has the link to the file.
FetchedBook followEntry(Connection &connection, const FetchedBook &entry, const QString &folder,
                        const FetchProgress &progress)
{
    const QList<Candidate> books =
            Listing::ofFile(entry.path, entry.url).readPage(connection).books;
    if (books.size() != 1)
        return entry;
    if (books.first().decision.status() == Status::Refused)
        return { .url = entry.url, .error = books.first().decision.text() };
    return connection.download(books.first().remote.url, folder, -1, progress);
}

CatalogueBooks booksOfListing(Listing listing, const CancelFlag *cancelled)
{
    Connection connection(cancelled);
    CatalogueBooks found;
    while (listing.hasMore() && found.error.isEmpty()) {
        const CataloguePage page = listing.readPage(connection);
        found.candidates += page.books;
        found.error = page.error;
    }
    return found;
}

} // namespace

FetchedBook fetchBook(const Candidate &candidate, const QString &folder,
                      const CancelFlag *cancelled, const FetchProgress &progress)
{
    // Asking for a link to borrow or buy could make the loan or the purchase.
    const bool isListed = !candidate.remote.formats.isEmpty();
    if (!isListed && !candidate.remote.pageUrl.isEmpty())
        return { .error = candidate.decision.text() };

    Connection connection(cancelled);
    FetchedBook book = candidate.parts.isEmpty()
            ? connection.download(candidate.remote.url, folder, -1, progress)
            : FetchedBook{ candidate.parts.first().path, candidate.inspection,
                           candidate.remote.url };
    if (isListed && book.inspection.mediaType().isOpds())
        book = followEntry(connection, book, folder, progress);
    if (book.error.isEmpty()
        && (candidate.kind == Candidate::Kind::Licence
            || (isListed && book.inspection.mediaType() == MediaType::lcpLicenseDocument())))
        book = fetchLicensedBook(connection, book.path, folder, progress);
    if (book.error.isEmpty() && !candidate.remote.coverUrl.isEmpty())
        book.cover = connection.read(candidate.remote.coverUrl, Connection::Need::Optional).bytes;
    return book;
}

QByteArray fetchPicture(const QUrl &url, const CancelFlag *cancelled)
{
    return Connection(cancelled).read(url, Connection::Need::Optional).bytes;
}

CatalogueBooks candidatesOfCatalogue(const QUrl &url, const CancelFlag *cancelled)
{
    return booksOfListing(Listing(url), cancelled);
}

CatalogueBooks candidatesOfCatalogue(const QString &path, const QUrl &url,
                                     const CancelFlag *cancelled)
{
    return booksOfListing(Listing::ofFile(path, url), cancelled);
}

} // namespace Importer

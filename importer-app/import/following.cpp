#include "following.h"

#include "disk/disposal.h"
#include "remote/fetch.h"
#include "shelf/inventory.h"
#include "trees/kinds.h"

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {

bool leadsToTheWeb(const Job &job, const ImportOptions &options)
{
    const Candidate &candidate = job.candidate;
    if (job.listing)
        return true;
    if (candidate.kind == Candidate::Kind::Link)
        return candidate.decision.isTaken()
                || (candidate.isForced && !candidate.remote.url.isEmpty());
    // One step only: what a catalogue's link or a licence has led to is not followed again.
    if (!job.entry.isEmpty())
        return false;
    if (candidate.kind == Candidate::Kind::Licence)
        return candidate.decision.isTaken() || options.fetches;
    const bool isNamedAndLeftOut = candidate.facts.naming != BookFacts::Naming::None
            && !candidate.decision.isTaken() && !candidate.isForced;
    return options.fetches && candidate.kind == Candidate::Kind::File && !job.download
            && (candidate.decision.isCatalogue()
                || (isNamedAndLeftOut && mayBeCatalogue(candidate.mediaType)));
}

Follower::Follower(const ImportOptions &options, const Layout &layout, const QString &databasePath,
                   const CancelFlag &cancelled)
    : m_options(options),
      m_layout(layout),
      m_databasePath(databasePath),
      m_connection(*options.session, &cancelled)
{
}

Prepared Follower::follow(const Job &job, const QString &folder) const
{
    if (job.listing)
        return readPage(job, job.listing);
    if (job.candidate.kind != Candidate::Kind::File)
        return download(job, folder);
    const auto listing = std::make_shared<Listing>(Listing::ofFile(sourceOf(job.candidate)));
    if (!job.candidate.decision.isCatalogue() && !listing->load(m_connection).isEmpty())
        return { keptOut(job) };
    return readPage(job, listing);
}

/// The next page is a job behind this one's books, so that no more is held than is being fetched.
Prepared Follower::readPage(const Job &job, const std::shared_ptr<Listing> &listing) const
{
    listing->aimAtBooks();
    const CataloguePage page = listing->readPage(m_connection);
    Prepared prepared;
    for (Candidate book : page.books) {
        if (book.decision.status() == Status::Offered) {
            book = accepted(book);
            book.isForced = job.candidate.isForced;
        }
        const QUrl link = book.remote.url.isEmpty() ? book.remote.pageUrl : book.remote.url;
        prepared.successors.append({ job.index, book, withoutSecrets(link).toString() });
    }
    for (const Candidate &row : page.catalogues) {
        if (const QUrl &url = row.remote.url;
            isFeedOfOneSeries(url) && !isFeedOfOneSeries(listing->url()))
            prepared.successors.append({ job.index, job.candidate, withoutSecrets(url).toString(),
                                         std::make_shared<Listing>(url) });
    }
    if (!page.error.isEmpty()) {
        const Candidate rest = obstructed({ { .mediaType = job.candidate.mediaType } },
                                          BookFacts::Obstacle::Unreadable, page.error);
        prepared.successors.append({ job.index, rest, job.entry });
    }
    // A page that breaks off may still name the next.
    if (listing->hasMore() && (page.error.isEmpty() || !page.books.isEmpty()))
        prepared.successors.append({ job.index, job.candidate, job.entry, listing });
    if (!prepared.successors.isEmpty())
        return prepared;
    prepared = ended(job, ImportResult::Outcome::Skipped,
                     tr("The catalogue lists no books on its own pages."), u"no-books"_s);
    prepared.result.isOnlyEnd = listing->hasListedBooks();
    return prepared;
}

std::pair<QString, Book> Follower::lastDownloadFrom(const QUrl &url) const
{
    const auto past = pastDownloadOf(m_databasePath, withoutSecrets(url).toString());
    for (const Book &book : past ? booksWithDigest(m_databasePath, past->sha256) : QList<Book>()) {
        if (standsFor(book, false) && hasItsBytes(book, m_layout, m_connection.cancelFlag()))
            return { past->validator, book };
    }
    return {};
}

Prepared Follower::download(const Job &job, const QString &folder) const
{
    const Candidate &link = job.candidate;
    const bool isListed = !link.remote.catalogueUrl.isEmpty();
    const auto failed = [&job](const QString &cause, const QString &key) {
        return ended(job, ImportResult::Outcome::Failed, cause, key);
    };
    Job next = job;
    next.download = { new QString(folder), [](const QString *path) {
                         eraseScratch(*path);
                         delete path;
                     } };
    const auto [validator, known] = lastDownloadFrom(link.remote.url);
    Request request = { .folder = folder, .validator = validator };
    DownloadMonitor::DownloadPtr watched;
    if (m_options.downloads) {
        watched = m_options.downloads->begin(isListed ? link.description.title : link.name);
        request.progress = [watched](qint64 received, qint64 total) {
            watched->received = received;
            watched->total = total;
        };
    }
    FetchedBook fetched =
            fetchBook(watched ? Connection(*m_options.session, &watched->isStopped) : m_connection,
                      link, request);
    if (watched && watched->isStopped && fetched.path.isEmpty())
        return failed(tr("Its download was skipped."), u"not-downloaded"_s);
    if (fetched.isUnchanged) {
        Prepared prepared = ended(job, ImportResult::Outcome::Duplicate, {});
        prepared.result.mediaType = known.mediaType;
        markAsDuplicate(prepared.result, known, {}, m_layout);
        return prepared;
    }
    if (m_options.fetches && !isListed) {
        if (const auto listing = catalogueIn(m_connection, fetched, link.remote.url))
            return readPage(job, std::make_shared<Listing>(*listing));
    }
    const MediaType type = fetched.inspection.mediaType();
    if (fetched.path.isEmpty())
        return failed(fetched.error, type.isHtml() ? u"web-page"_s : u"not-downloaded"_s);
    if (type.isHtml() && (isListed || m_options.fetches))
        return failed(
                tr("The server sent a web page in place of the book. It may want you to sign in."),
                u"web-page"_s);
    if (isListed && type == MediaType::text() && isBookOrAudio(link.mediaType)
        && link.mediaType != type)
        return failed(tr("The server sent plain text in place of the book."), u"wrong-format"_s);

    // The address that the person knows outlasts the one that a redirect gives.
    const bool isLink = link.kind == Candidate::Kind::Link && isWebAddress(link.remote.url);
    next.url = withoutSecrets(isLink ? link.remote.url : fetched.url);
    next.validator = isLink ? fetched.validator : QString();
    if (link.kind == Candidate::Kind::Licence)
        next.entry = next.url.toString();
    return jobsOf(fetched, next);
}

Prepared Follower::jobsOf(const FetchedBook &fetched, Job next) const
{
    const Candidate link = next.candidate;
    const bool isListed = !link.remote.catalogueUrl.isEmpty();
    QList<Candidate> found = discoverDownload(fetched.path, fetched.inspection, isListed,
                                              m_options.discovery, m_connection.cancelFlag());
    if (found.size() > 1)
        next.validator.clear();
    // The catalogue is evidence enough that it is a book.
    if (isListed && found.size() == 1 && found.first().decision.status() == Status::Offered)
        found.first() = accepted(found.first());
    const auto taken = std::ranges::count_if(found, &Decision::isTaken, &Candidate::decision);
    next.isPromised = isListed && (found.size() == 1 || taken == 0);
    Prepared prepared;
    for (const Candidate &candidate : std::as_const(found)) {
        Job &job = prepared.successors.emplace_back(next);
        job.candidate = candidate;
        job.candidate.isForced = link.isForced;
        // What is known of the link is true of its one book, also if notes came with that.
        if (found.size() > 1 && (taken > 1 || !candidate.decision.isTaken()))
            continue;
        job.candidate.correction = link.correction;
        job.catalogueCover = fetched.cover;
        if (isListed)
            job.candidate.sources.emplace_back(fetched.description.value_or(link.description))
                    .titleSource = TitleSource::Catalogue;
    }
    return prepared;
}

} // namespace Importer

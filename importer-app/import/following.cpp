#include "following.h"

#include "disk/disposal.h"
#include "remote/fetch.h"

namespace Importer {
namespace {

class Follower
{
    Q_DECLARE_TR_FUNCTIONS(Follower)

public:
    using Kind = Candidate::Kind;
    using Outcome = ImportResult::Outcome;

    Follower(const Job &job, const ImportOptions &options, const CancelFlag &cancelled)
        : m_job(job), m_options(options), m_cancelled(cancelled)
    {
    }

    [[nodiscard]] Prepared listCatalogue() const
    {
        const CatalogueBooks books =
                candidatesOfCatalogue(sourceOf(m_job.candidate), m_job.url, &m_cancelled);
        if (books.candidates.isEmpty() && books.error.isEmpty())
            return ended(m_job, Outcome::Skipped,
                         tr("The catalogue lists no books on its own pages."));
        Prepared prepared;
        for (Candidate book : books.candidates) {
            if (book.decision.status() == Status::Offered) {
                book = accepted(book);
                book.isForced = m_job.candidate.isForced;
            }
            const QUrl link = book.remote.url.isEmpty() ? book.remote.pageUrl : book.remote.url;
            prepared.successors.append({ m_job.index, book, link.toString(QUrl::RemoveUserInfo) });
        }
        if (!books.error.isEmpty()) {
            const Candidate rest = obstructed({ { .mediaType = m_job.candidate.mediaType } },
                                              BookFacts::Obstacle::Unreadable, books.error);
            prepared.successors.append({ m_job.index, rest });
        }
        return prepared;
    }

    [[nodiscard]] Prepared download(const QString &folder) const
    {
        const Candidate &link = m_job.candidate;
        Job next = m_job;
        next.download = { new QString(folder), [](const QString *path) {
                             eraseScratch(*path);
                             delete path;
                         } };
        const FetchedBook fetched = fetchBook(link, folder, &m_cancelled);
        if (fetched.path.isEmpty())
            return ended(m_job, Outcome::Failed, fetched.error);
        // The address that the person knows outlasts the one that a redirect gives.
        const bool hasRelativeLinks = fetched.inspection.mediaType().isOpds();
        next.url = link.kind == Kind::Link && !hasRelativeLinks ? link.remote.url : fetched.url;
        next.catalogueCover = fetched.cover;
        if (!link.remote.catalogueUrl.isEmpty())
            next.catalogue = link.description;

        Prepared prepared;
        const QList<Candidate> found = discoverDownload(fetched.path, fetched.inspection,
                                                        !link.remote.catalogueUrl.isEmpty(),
                                                        m_options.discovery, &m_cancelled);
        for (const Candidate &candidate : found) {
            Job &job = prepared.successors.emplace_back(next);
            job.candidate = candidate;
            job.candidate.isForced = link.isForced;
            if (found.size() == 1) {
                job.candidate.correction = link.correction;
            } else {
                job.catalogue = {};
                job.catalogueCover.clear();
            }
        }
        return prepared;
    }

private:
    const Job &m_job;
    const ImportOptions &m_options;
    const CancelFlag &m_cancelled;
};

} // namespace

bool leadsToTheWeb(const Job &job, const ImportOptions &options)
{
    const Candidate &candidate = job.candidate;
    if (candidate.kind == Candidate::Kind::Link)
        return candidate.decision.isTaken()
                || (candidate.isForced && !candidate.remote.url.isEmpty());
    // One step only: what a catalogue's link or a licence has led to is not followed again.
    if (!job.entry.isEmpty())
        return false;
    if (candidate.kind == Candidate::Kind::Licence)
        return candidate.decision.isTaken() || options.fetches;
    return options.fetches && candidate.kind == Candidate::Kind::File
            && candidate.decision.isCatalogue();
}

Prepared follow(const Job &job, const ImportOptions &options, const QString &folder,
                const CancelFlag &cancelled)
{
    const Follower follower(job, options, cancelled);
    if (job.candidate.kind == Candidate::Kind::File)
        return follower.listCatalogue();
    Prepared prepared = follower.download(folder);
    if (job.candidate.kind == Candidate::Kind::Licence) {
        for (Job &next : prepared.successors)
            next.entry = next.url.toString(QUrl::RemoveUserInfo);
    }
    return prepared;
}

} // namespace Importer

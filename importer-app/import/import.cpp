#include "import.h"

#include "committer.h"
#include "jobqueue.h"

namespace Importer {

Candidate candidateOfLink(const QUrl &url)
{
    return { { .kind = Candidate::Kind::Link, .name = url.fileName() }, { .url = url } };
}

void importCandidates(const QString &root, const QList<Candidate> &candidates,
                      const ImportOptions &options, const CancelFlag &cancelled,
                      const ImportReport &report)
{
    Committer committer(root, options);
    if (const QString error = committer.start(); !error.isEmpty()) {
        QList<ImportResult> results;
        for (const Candidate &candidate : candidates)
            results.append(
                    { .index = results.size(), .reason = error, .entry = entryOf(candidate) });
        report(results);
        return;
    }

    const Preparer preparer = committer.preparer(cancelled);
    JobQueue queue(preparer, cancelled);
    for (qsizetype index = 0; index < candidates.size(); ++index)
        queue.append({ index, candidates[index] });
    QList<qsizetype> owed(candidates.size(), 1);

    for (bool goesOn = true; goesOn && !queue.isEmpty();) {
        goesOn = !cancelled;
        QList<Prepared> batch;
        QList<Job> successors;
        for (Prepared &prepared : queue.takeBatch()) {
            if (prepared.successors.isEmpty()) {
                batch.append(std::move(prepared));
            } else {
                owed[prepared.successors.first().index] += prepared.successors.size() - 1;
                successors += prepared.successors;
            }
        }
        queue.prepend(successors);
        QList<ImportResult> results = committer.commit(batch);
        for (ImportResult &result : results)
            result.isLast = --owed[result.index] == 0;
        if (!results.isEmpty())
            report(results);
    }
}

} // namespace Importer

#pragma once

#include "committer.h"
#include "jobqueue.h"

namespace Importer {

/// One import, which is given its candidates as they are found. They are numbered in that order.
/// Use it on one thread, on which \a report is called too; importCandidates() says how.
class ImportRun
{
public:
    ImportRun(const QString &root, const ImportOptions &options, const CancelFlag &cancelled,
              ImportReport report);

    /// Starts on \a candidates, and commits what is ready. It waits while many are unfinished.
    void add(const QList<Candidate> &candidates);
    /// Returns when all are done.
    void finish();

private:
    void commit(const QList<Prepared> &ready);

    const CancelFlag &m_cancelled;
    ImportReport m_report;
    Committer m_committer;
    QString m_error; ///< Why the shelf could not be opened.
    std::optional<Preparer> m_preparer;
    std::optional<JobQueue> m_queue;
    qsizetype m_count = 0;
    QHash<qsizetype, qsizetype> m_owed; ///< The results to come, for each unfinished candidate.
    QDeadlineTimer m_nextCommit;
};

} // namespace Importer

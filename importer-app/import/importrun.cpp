#include "importrun.h"

namespace Importer {

ImportRun::ImportRun(const QString &root, const ImportOptions &options, const CancelFlag &cancelled,
                     ImportReport report)
    : m_cancelled(cancelled),
      m_report(std::move(report)),
      m_committer(root, options),
      m_error(m_committer.start()),
      m_nextCommit(JobQueue::batchTime)
{
    if (m_error.isEmpty())
        m_queue.emplace(m_preparer.emplace(m_committer.preparer(cancelled)), cancelled);
}

void ImportRun::add(const QList<Candidate> &candidates)
{
    if (!m_queue) {
        QList<ImportResult> results;
        for (const Candidate &candidate : candidates)
            results.append({ .index = m_count++,
                             .reason = m_error,
                             .reasonKey = QStringLiteral("no-shelf"),
                             .entry = entryOf(candidate) });
        m_report(results);
        return;
    }
    constexpr qsizetype mostUnfinished = 1024;
    for (const Candidate &candidate : candidates) {
        m_owed.insert(m_count, 1);
        m_queue->append({ m_count++, candidate });
        while (m_owed.size() > mostUnfinished && !m_cancelled)
            commit(m_queue->takeBatch());
    }
    m_queue->start();
    if (m_nextCommit.hasExpired())
        commit(m_queue->takeBatch(QDeadlineTimer()));
}

void ImportRun::finish()
{
    for (bool goesOn = true; goesOn && m_queue && !m_queue->isEmpty();) {
        goesOn = !m_cancelled;
        commit(m_queue->takeBatch());
    }
}

void ImportRun::commit(const QList<Prepared> &ready)
{
    QList<Prepared> batch;
    QList<Job> successors;
    for (const Prepared &prepared : ready) {
        if (prepared.successors.isEmpty()) {
            batch.append(prepared);
        } else {
            m_owed[prepared.successors.first().index] += prepared.successors.size() - 1;
            successors += prepared.successors;
        }
    }
    m_queue->prepend(successors);
    QList<ImportResult> results = m_committer.commit(batch);
    for (ImportResult &result : results) {
        result.isLast = --m_owed[result.index] == 0;
        if (result.isLast)
            m_owed.remove(result.index);
    }
    if (!results.isEmpty())
        m_report(results);
    m_nextCommit.setRemainingTime(JobQueue::batchTime);
}

} // namespace Importer

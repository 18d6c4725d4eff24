#include "jobqueue.h"

using namespace std::chrono_literals;

namespace Importer {

JobQueue::JobQueue(const Preparer &preparer, const CancelFlag &cancelled)
    : m_preparer(preparer), m_cancelled(cancelled)
{
    // Beyond the cores, since a job spends part of its time waiting for the disk.
    m_pool.setMaxThreadCount(std::clamp(2 * QThread::idealThreadCount(), 4, 8));
}

JobQueue::~JobQueue()
{
    m_pool.clear();
    m_pool.waitForDone();
}

void JobQueue::prepend(const QList<Job> &jobs)
{
    m_waiting.insert(m_waiting.begin(), jobs.begin(), jobs.end());
}

void JobQueue::startJobs()
{
    constexpr size_t mostInFlight = 512;
    constexpr auto patience = 1500ms;
    for (; !m_waiting.empty() && m_started.size() < mostInFlight; m_waiting.pop_front()) {
        const qsizetype number = m_nextNumber++;
        ++m_unfinished;
        m_waiting.front().mayBeOnShelf = m_preparer.mayBeOnShelf(m_waiting.front());
        // What a download has led to goes first.
        const int priority = m_waiting.front().download ? 1 : 0;
        m_pool.start(
                [this, number, patience, slot = &m_started[number],
                 job = std::move(m_waiting.front())]() mutable {
                    Prepared prepared = m_cancelled ? Prepared() : m_preparer.prepare(job, number);
                    if (!prepared.lacksRoom)
                        job = {};
                    const QMutexLocker lock(&m_mutex);
                    *slot = { std::move(prepared), QDeadlineTimer(patience), std::move(job) };
                    if (--m_unfinished == 0)
                        m_finished.wakeAll();
                },
                priority);
    }
}

/// Returns their failures, once a round has found room for none of them.
QList<Prepared> JobQueue::retryCrowdedOut()
{
    const qint64 grants = m_preparer.room().grants();
    const bool hasHope = std::exchange(m_grantsAtRetry, grants) != grants;
    QList<Prepared> failures;
    for (Slot &slot : std::exchange(m_crowdedOut, {})) {
        if (hasHope)
            m_waiting.push_back(std::move(slot.job));
        else
            failures.append(slot.prepared.value_or(Prepared()));
    }
    return failures;
}

void JobQueue::start()
{
    const QMutexLocker lock(&m_mutex);
    startJobs();
}

QList<Prepared> JobQueue::takeBatch(QDeadlineTimer deadline)
{
    QList<Prepared> batch;
    if (m_waiting.empty() && m_started.empty() && !m_crowdedOut.empty())
        batch = retryCrowdedOut();
    const QMutexLocker lock(&m_mutex);
    startJobs();
    while (m_unfinished > 0 && m_finished.wait(&m_mutex, deadline)) { }

    bool isOvertaking = false;
    for (auto at = m_started.begin(); at != m_started.end();) {
        auto &[prepared, patience, job] = at->second;
        if (!prepared
            || (isOvertaking && !m_cancelled && prepared->successors.isEmpty()
                && !patience.hasExpired())) {
            isOvertaking = true;
            ++at;
            continue;
        }
        if (prepared->lacksRoom)
            m_crowdedOut.push_back(std::move(at->second));
        else if (!m_cancelled || prepared->staged) // After a cancel, a failure may be only that.
            batch.append(std::move(*prepared));
        at = m_started.erase(at);
    }
    return batch;
}

} // namespace Importer

#pragma once

#include "preparer.h"

#include <QtCore/QDeadlineTimer>
#include <QtCore/QMutex>
#include <QtCore/QThreadPool>
#include <QtCore/QWaitCondition>

#include <deque>
#include <map>

namespace Importer {

/// Prepares jobs on a pool, and gives them back in batches. Use it on one thread.
class JobQueue
{
public:
    /// A commit waits for the disk several times, so books share one: as many as come in this time.
    static constexpr std::chrono::milliseconds batchTime{ 250 };

    JobQueue(const Preparer &preparer, const CancelFlag &cancelled);
    /// Waits for the jobs that have started.
    ~JobQueue();
    Q_DISABLE_COPY_MOVE(JobQueue)

    void append(Job job) { m_waiting.push_back(std::move(job)); }
    /// Puts \a jobs ahead of those that have not started, so that a download is soon used up.
    void prepend(const QList<Job> &jobs);
    [[nodiscard]] bool isEmpty() const
    {
        return m_waiting.empty() && m_started.empty() && m_crowdedOut.empty();
    }

    /// Starts as many jobs as may be under way.
    void start();
    /// Waits until \a deadline, and gives what is ready, in order. A job that is ready waits for
    /// those ahead of it, so that the first of two equal files is the one that goes in, but not for
    /// long. One that lacks room is tried again when the others are done, and the caller has let
    /// them go.
    [[nodiscard]] QList<Prepared> takeBatch(QDeadlineTimer deadline = QDeadlineTimer(batchTime));

private:
    struct Slot
    {
        std::optional<Prepared> prepared = {};
        QDeadlineTimer patience = {};
        Job job = {}; ///< Only if it lacked room.
    };

    void startJobs();
    QList<Prepared> retryCrowdedOut();

    const Preparer &m_preparer;
    const CancelFlag &m_cancelled;
    std::deque<Job> m_waiting;
    std::vector<Slot> m_crowdedOut;
    qint64 m_grantsAtRetry = -1;
    qsizetype m_nextNumber = 0;
    QMutex m_mutex; ///< For what the slots hold, and for m_unfinished.
    QWaitCondition m_finished;
    std::map<qsizetype, Slot> m_started;
    int m_unfinished = 0;
    QThreadPool m_pool;
};

} // namespace Importer

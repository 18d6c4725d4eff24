#include "workerpool.h"

#include <ReadiumMime/Path>

#include <QtCore/QDeadlineTimer>
#include <QtCore/QDir>
#include <QtCore/QThreadPool>

#include <condition_variable>
#include <mutex>

using namespace std::chrono_literals;

namespace ReadiumMime::Internal {
namespace {

/// Gives each worker a thread, because a QProcess belongs to one and the callers' come and go.
class WorkerPool
{
public:
    WorkerPool()
    {
        // Now, so that what it keeps outlives the threads.
        std::ignore = findWorker();
        // One more than the cores, so that slow books leave a worker for the others.
        m_threads.setMaxThreadCount(std::clamp(QThread::idealThreadCount() + 1, 3, 8));
    }
    Q_DISABLE_COPY_MOVE(WorkerPool)

    ~WorkerPool()
    {
        const std::lock_guard lock(m_mutex);
        m_isClosing = true;
        m_hasWork.notify_all();
    }

    static WorkerPool &instance()
    {
        static WorkerPool pool;
        return pool;
    }

    void wake(int count)
    {
        const std::lock_guard lock(m_mutex);
        while (m_workerCount < std::min(count, QThread::idealThreadCount()))
            addWorker();
    }

    WorkerAnswer run(WorkerJob job, const CancelFlag *cancelled)
    {
        const auto ticket = std::make_shared<Ticket>();
        const auto isCancelled = std::exchange(job.options.isCancelled, {});
        ticket->job = std::move(job);
        std::unique_lock lock(m_mutex);
        m_queue.append(ticket);
        hire(QThread::idealThreadCount());
        m_hasWork.notify_one();
        const QDeadlineTimer patience(300ms);
        while (!ticket->isAnswered.wait_for(lock, 25ms, [&] { return ticket->isDone; })) {
            if ((cancelled && *cancelled) || (isCancelled && isCancelled())) {
                ticket->isCancelled = true;
                m_queue.removeOne(ticket);
                return { .failure = WorkerFailure::Cancelled };
            }
            if (patience.hasExpired())
                hire(m_threads.maxThreadCount());
        }
        return std::move(ticket->answer);
    }

private:
    struct Ticket
    {
        WorkerJob job;
        WorkerAnswer answer;
        bool isDone = false;
        std::condition_variable isAnswered;
        CancelFlag isCancelled = false;
    };

    /// A start costs as much as several books, so workers beyond the cores wait for a slow book.
    void hire(int most)
    {
        if (m_queue.size() <= m_idleCount
            || m_workerCount >= std::min(most, m_threads.maxThreadCount()))
            return;
        addWorker();
    }

    void addWorker()
    {
        ++m_workerCount;
        ++m_idleCount;
        const QString program = m_queue.isEmpty() ? QString() : m_queue.last()->job.options.program;
        m_threads.start([this, program] { serve(program); });
    }

    void serve(const QString &program)
    {
        constexpr auto longestRest = 20s;
        WorkerProcess worker;
        worker.start(program);
        std::unique_lock lock(m_mutex);
        while (m_hasWork.wait_for(lock, longestRest, [this] {
            return m_isClosing || !m_queue.isEmpty();
        }) && !m_queue.isEmpty()) {
            const std::shared_ptr<Ticket> ticket = m_queue.takeFirst();
            --m_idleCount;
            lock.unlock();
            ticket->answer = worker.run(ticket->job, ticket->isCancelled);
            lock.lock();
            ++m_idleCount;
            ticket->isDone = true;
            ticket->isAnswered.notify_one();
        }
        --m_idleCount;
        --m_workerCount;
    }

    std::mutex m_mutex;
    std::condition_variable m_hasWork;
    QList<std::shared_ptr<Ticket>> m_queue;
    int m_workerCount = 0;
    int m_idleCount = 0;
    bool m_isClosing = false;
    QThreadPool m_threads; // Last, because its destructor waits for the threads.
};

/// A large archive may have to be unpacked to its end before its first page is found.
int millisecondsFor(const QString &path)
{
    constexpr qint64 least = 8'000;
    constexpr qint64 most = 60'000;
    constexpr qint64 bytesPerMillisecond = 20'000;
    if (const int chosen = qEnvironmentVariableIntValue("READIUM_WORKER_MILLISECONDS"); chosen > 0)
        return std::min(chosen, 3'600'000);
    std::error_code error;
    const auto size = qint64(std::filesystem::file_size(encodePath(path), error));
    return int(std::min(least + (error ? 0 : size) / bytesPerMillisecond, most));
}

} // namespace

WorkerAnswer runInWorker(WorkerJob job, const CancelFlag *cancelled)
{
    if (cancelled && *cancelled)
        return { .failure = WorkerFailure::Cancelled };
    if (!job.path.isEmpty() && QDir::isRelativePath(job.path))
        job.path = QDir::currentPath() + u'/' + job.path;
    job.milliseconds = millisecondsFor(job.path);
    return WorkerPool::instance().run(std::move(job), cancelled);
}

void wakeWorkers(int count)
{
    WorkerPool::instance().wake(count);
}

} // namespace ReadiumMime::Internal

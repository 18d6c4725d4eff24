#include "network/prober_p.h"

#include <ReadiumMime/probe.h>

#include <QtCore/QEventLoop>
#include <QtCore/QMutex>
#include <QtNetwork/QNetworkAccessManager>

#include <atomic>

namespace ReadiumMime {
namespace {

std::shared_ptr<QPromise<Inspection>> startedPromise()
{
    auto promise = std::make_shared<QPromise<Inspection>>();
    promise->start();
    return promise;
}

/// Threads that wait for servers, and so are not taken from a pool that is sized for computing.
///
/// Qt delivers no event once the application is gone, so a loop that outlived it would never end,
/// and the program could not exit. They are all ended just before.
class ProbingThreads
{
public:
    static ProbingThreads &instance()
    {
        Http::pool(); // Made first, so that it is destroyed last.
        static ProbingThreads threads;
        return threads;
    }

    void start(std::function<void()> job)
    {
        if (!m_watchesApplication.exchange(true))
            qAddPostRoutine([] { instance().stop(); });
        m_pool.start(std::move(job));
    }

    /// Runs \a loop until it quits or the application ends.
    void exec(QEventLoop &loop)
    {
        QMutexLocker lock(&m_mutex);
        if (m_isStopping)
            return;
        m_loops.append(&loop);
        lock.unlock();
        loop.exec();
        lock.relock();
        m_loops.removeOne(&loop);
    }

private:
    ProbingThreads() { m_pool.setMaxThreadCount(16); }

    void stop()
    {
        QMutexLocker lock(&m_mutex);
        m_isStopping = true;
        for (QEventLoop *loop : std::as_const(m_loops))
            QMetaObject::invokeMethod(loop, &QEventLoop::quit, Qt::QueuedConnection);
        lock.unlock();
        m_pool.waitForDone();
        lock.relock();
        m_isStopping = false; // A program may make another application.
        m_watchesApplication = false;
    }

    QMutex m_mutex;
    QList<QEventLoop *> m_loops;
    bool m_isStopping = false;
    std::atomic<bool> m_watchesApplication = false;
    QThreadPool m_pool;
};

QFuture<Inspection> probeOnOwnThread(const QUrl &url, const Hints &hints,
                                     const SnifferList &sniffers, Prober::Inspector inspector)
{
    const auto promise = startedPromise();
    ProbingThreads &threads = ProbingThreads::instance();
    threads.start([=, &threads] {
        QNetworkAccessManager manager;
        QEventLoop loop;
        const auto *prober =
                new Prober(&manager, QNetworkRequest(url), hints, sniffers, inspector, promise);
        QObject::connect(prober, &QObject::destroyed, &loop, &QEventLoop::quit);
        if (!promise->future().isFinished())
            threads.exec(loop);
    });
    return promise->future();
}

} // namespace

QFuture<Inspection> probeUrl(QNetworkAccessManager *manager, const QNetworkRequest &request,
                             const Hints &hints, const SnifferList &sniffers)
{
    if (!manager)
        return probeUrl(request.url(), hints, sniffers);
    const auto promise = startedPromise();
    new Prober(manager, request, hints, sniffers, inspectContext, promise);
    return promise
            ->future(); // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the manager owns it
}

QFuture<Inspection> probeUrl(const QUrl &url, const Hints &hints, const SnifferList &sniffers)
{
    return probeOnOwnThread(url, hints, sniffers, inspectContext);
}

QFuture<Inspection> explainUrl(const QUrl &url, const Hints &hints, const SnifferList &sniffers)
{
    return probeOnOwnThread(url, hints, sniffers, explainContext);
}

} // namespace ReadiumMime

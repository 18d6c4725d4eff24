#include "network/prober_p.h"

#include <ReadiumMime/probe.h>

#include <QtCore/QEventLoop>
#include <QtNetwork/QNetworkAccessManager>

namespace ReadiumMime {
namespace {

std::shared_ptr<QPromise<Inspection>> startedPromise()
{
    auto promise = std::make_shared<QPromise<Inspection>>();
    promise->start();
    return promise;
}

/// Its threads wait for servers, so they are not taken from a pool that is sized for computing.
QThreadPool &probingPool()
{
    struct Pool : QThreadPool
    {
        Pool() { setMaxThreadCount(16); }
    };
    Http::pool(); // Made first, so that it is destroyed last.
    static Pool pool;
    return pool;
}

QFuture<Inspection> probeOnOwnThread(const QUrl &url, const Hints &hints,
                                     const SnifferList &sniffers, Prober::Question question)
{
    const auto promise = startedPromise();
    probingPool().start([=] {
        QNetworkAccessManager manager;
        QEventLoop loop;
        const auto *prober =
                new Prober(&manager, QNetworkRequest(url), hints, sniffers, question, promise);
        QObject::connect(prober, &QObject::destroyed, &loop, &QEventLoop::quit);
        if (!promise->future().isFinished())
            loop.exec();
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

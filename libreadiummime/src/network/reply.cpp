#include "engine/rounds_p.h"
#include "network/replysnapshot_p.h"

#include <ReadiumMime/reply.h>

#include <QtCore/QPromise>
#include <QtCore/QTimer>

#include <atomic>

namespace ReadiumMime {
namespace {

/// Whether Qt may take in no more until the application reads, which waits for our answer. Qt can
/// stop with half of the buffer free, and counts the bytes before it has decoded them.
bool mayBeHeldBack(const QNetworkReply &reply)
{
    const qint64 limit = reply.readBufferSize();
    if (limit <= 0 || reply.bytesAvailable() <= limit / 3 || Http::isBeingRedirected(reply))
        return false;
    const qint64 length = ResponseHead::of(reply).length();
    return length < 0 || length > limit;
}

/// Calls \a onEnd when \a reply has finished or has filled its buffer, or with null when it is
/// deleted; maybe several times.
template<typename OnEnd>
void watchForEnd(QNetworkReply *reply, OnEnd onEnd)
{
    const auto ifFinished = [=] {
        if (reply->isFinished())
            onEnd(reply);
    };
    // This precedes finished(), at which the application may read the reply.
    QObject::connect(reply, &QNetworkReply::readChannelFinished, reply, ifFinished);
    QObject::connect(reply, &QNetworkReply::finished, reply, [=] { onEnd(reply); });
    QObject::connect(reply, &QObject::destroyed, [=] { onEnd(nullptr); });

    // No signal tells that the buffer is full, but then nothing more arrives.
    constexpr std::chrono::milliseconds silence(250);
    auto *quiet = new QTimer(reply);
    quiet->setSingleShot(true);
    quiet->callOnTimeout(reply, [=] {
        if (mayBeHeldBack(*reply))
            onEnd(reply);
    });
    QObject::connect(reply, &QNetworkReply::readyRead, quiet, [=] { quiet->start(silence); });
    quiet->start(silence);
}

/// Calls \a prepare once: with the reply when it has all that it can get, or with null if it is
/// deleted first. It returns the work that finds the result.
template<typename Result, typename Prepare>
QFuture<Result> whenFinished(QNetworkReply *reply, QThreadPool *pool, Prepare prepare)
{
    auto promise = std::make_shared<QPromise<Result>>();
    promise->start();
    auto isDone = std::make_shared<bool>(false);
    const auto finish = [=](QNetworkReply *finished) {
        if (std::exchange(*isDone, true))
            return;
        const std::function<Result()> work = prepare(finished);
        (pool ? pool : Http::pool())->start([promise, work] {
            if (!promise->isCanceled())
                promise->addResult(work());
            promise->finish();
        });
    };
    if (!reply || reply->isFinished())
        finish(reply);
    else
        watchForEnd(reply, finish);
    return promise->future();
}

/// Looks at a reply each time that it has grown, until one of the looks has an answer.
class EarlyVerdict : public std::enable_shared_from_this<EarlyVerdict>
{
public:
    EarlyVerdict(Hints hints, SnifferList sniffers, QThreadPool *pool)
        : m_hints(std::move(hints)), m_sniffers(std::move(sniffers)), m_pool(pool)
    {
        m_promise.start();
    }

    [[nodiscard]] QFuture<Inspection> future() const { return m_promise.future(); }

    /// On the reply's thread.
    void look(QNetworkReply *reply, bool isEnd = false)
    {
        if (m_hasLookedLast || m_isAnswered)
            return;
        const ReplySnapshot snapshot(reply, m_hints);
        const ContentPtr body = snapshot.hasFailed() ? nullptr : copyOfBody(*reply, Limits::Window);
        m_hasLookedLast = isEnd || !body || reply->isFinished() || body->size() >= Limits::Window
                || m_promise.isCanceled();
        if (!m_hasLookedLast && body->size() == 0)
            return;
        m_pool->start([self = shared_from_this(), snapshot, body, isLast = m_hasLookedLast] {
            self->judge(snapshot, body, isLast);
        });
    }

private:
    void judge(const ReplySnapshot &snapshot, const ContentPtr &body, bool isLast)
    {
        if (m_isAnswered)
            return;
        const Inspection verdict = snapshot.inspect(body, m_sniffers);
        if ((isLast || Http::isDecisive(InspectionPrivate::of(verdict)))
            && !m_isAnswered.exchange(true)) {
            m_promise.addResult(verdict);
            m_promise.finish();
        }
    }

    Hints m_hints;
    SnifferList m_sniffers;
    QThreadPool *m_pool;
    QPromise<Inspection> m_promise;
    bool m_hasLookedLast = false;
    std::atomic<bool> m_isAnswered = false;
};

} // namespace

QString suggestedFileName(const QNetworkReply *reply)
{
    return reply ? ResponseHead::of(*reply).fileName() : QString();
}

MediaType sniffMediaType(QNetworkReply *reply, const Hints &hints, const SnifferList &sniffers)
{
    if (!reply)
        return {};
    auto context =
            SnifferContextPrivate::create(bodyOf(*reply), ResponseHead::of(*reply).hints(hints));
    return resolve(context, sniffers).type;
}

Inspection inspectReply(QNetworkReply *reply, const Hints &hints, const SnifferList &sniffers)
{
    return ReplySnapshot(reply, hints).inspect(reply ? bodyOf(*reply) : nullptr, sniffers);
}

QFuture<MediaType> sniffMediaTypeAsync(QNetworkReply *reply, const Hints &hints,
                                       const SnifferList &sniffers, QThreadPool *pool)
{
    return whenFinished<MediaType>(
            reply, pool, [=](QNetworkReply *finished) -> std::function<MediaType()> {
                // The page that comes with an HTTP error is whole, and has a type like any other.
                if (!finished
                    || (finished->error() != QNetworkReply::NoError
                        && Http::statusOf(*finished) < 400))
                    return [] { return MediaType(); };
                const Hints all = ResponseHead::of(*finished).hints(hints);
                SnifferContext light(all);
                if (const Finding finding =
                            askSniffers(light, sniffers, SnifferContextPrivate::Round::Hints);
                    finding || SnifferContextPrivate::of(light).hasFailed())
                    return [type = finding.type] { return type; };
                return [=, body = copyOfBody(*finished)] {
                    auto context = SnifferContextPrivate::create(body, all);
                    return resolve(context, sniffers).type;
                };
            });
}

QFuture<Inspection> inspectReplyAsync(QNetworkReply *reply, const Hints &hints,
                                      const SnifferList &sniffers, QThreadPool *pool)
{
    return whenFinished<Inspection>(reply, pool, [=](QNetworkReply *finished) {
        const ReplySnapshot snapshot(finished, hints);
        const ContentPtr body = snapshot.hasFailed() ? nullptr : copyOfBody(*finished);
        return [=] { return snapshot.inspect(body, sniffers); };
    });
}

QFuture<Inspection> inspectReplyEarly(QNetworkReply *reply, const Hints &hints,
                                      const SnifferList &sniffers, QThreadPool *pool)
{
    const auto verdict =
            std::make_shared<EarlyVerdict>(hints, sniffers, pool ? pool : Http::pool());
    verdict->look(reply);
    if (reply && !reply->isFinished()) {
        const auto look = [verdict, reply] { verdict->look(reply); };
        QObject::connect(reply, &QNetworkReply::metaDataChanged, reply, look);
        QObject::connect(reply, &QNetworkReply::readyRead, reply, look);
        watchForEnd(reply, [verdict](QNetworkReply *ended) { verdict->look(ended, true); });
    }
    return verdict->future();
}

} // namespace ReadiumMime

#include "engine/rounds_p.h"
#include "network/http_p.h"

#include <ReadiumMime/reply.h>

#include <QtCore/QPromise>

namespace ReadiumMime {
namespace {

/// What has arrived of a body. A peek copies from the start, so it goes no further than needed.
class ReplyContent final : public Content
{
public:
    explicit ReplyContent(QNetworkReply &reply) : m_reply(reply) { }
    bool isPartial() override { return !m_reply.isFinished(); }

private:
    qint64 measure() override
    {
        // Of a compressed body, the reply only knows that there is more.
        if (m_reply.hasRawHeader("Content-Encoding")) {
            peekUpTo(Limits::Document);
            return m_peeked.size();
        }
        return m_reply.bytesAvailable();
    }

    QByteArray fetch(qint64 offset, qint64 length) override
    {
        peekUpTo(std::min(offset + length, size()));
        return m_peeked.mid(offset, length);
    }

    void peekUpTo(qint64 wanted)
    {
        if (m_peeked.size() < wanted && m_reply.isReadable())
            m_peeked = m_reply.peek(std::max(wanted, 8 * m_peeked.size()));
    }

    QNetworkReply &m_reply;
    QByteArray m_peeked;
};

/// All that an answer needs of a reply, so that it can be found on another thread.
struct Snapshot
{
    Snapshot(const QNetworkReply *reply, const Hints &further)
    {
        if (!reply) {
            error = Http::cancelledText();
            return;
        }
        url = Http::displayed(reply->url());
        status = Http::statusOf(*reply);
        error = Http::errorOf(*reply);
        hints = Http::hintsOf(*reply, further);
        length = Http::lengthOf(*reply);
        if (error.isEmpty() && reply->isFinished() && reply->bytesAvailable() < length)
            bodyError = Http::tr("The body of the reply was not fetched, or was read before.");
    }

    Inspection inspect(ContentPtr body, const SnifferList &sniffers) const
    {
        if (!error.isEmpty() || !bodyError.isEmpty())
            return InspectionPrivate::unreadable(url, error + bodyError, status);
        auto context = Subject::context(std::move(body), hints);
        InspectionPrivate data = inspectContext(context, sniffers);
        if (const QString cut = Http::cutOf(data.size, length, data);
            data.size >= 0 && !cut.isEmpty())
            return InspectionPrivate::unreadable(url, cut, status);
        data.path = url;
        data.httpStatus = status;
        return InspectionPrivate::wrap(std::move(data));
    }

    QString url;
    int status = 0;
    qint64 length = -1;
    QString error;
    QString bodyError;
    Hints hints;
};

ContentPtr copyOfBody(QNetworkReply &reply)
{
    ReplyContent body(reply);
    return bytesContent([bytes = body.read(0, body.size())] { return bytes; });
}

/// Calls \a prepare once: with the finished reply, or with null if it is deleted first. It returns
/// the work that finds the result.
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
    if (!reply || reply->isFinished()) {
        finish(reply);
    } else {
        QObject::connect(reply, &QNetworkReply::finished, reply, [=] { finish(reply); });
        QObject::connect(reply, &QObject::destroyed, [=] { finish(nullptr); });
    }
    return promise->future();
}

} // namespace

MediaType sniffMediaType(QNetworkReply *reply, const Hints &hints, const SnifferList &sniffers)
{
    if (!reply)
        return {};
    auto context =
            Subject::context(std::make_shared<ReplyContent>(*reply), Http::hintsOf(*reply, hints));
    return resolve(context, sniffers).type;
}

Inspection inspectReply(QNetworkReply *reply, const Hints &hints, const SnifferList &sniffers)
{
    return Snapshot(reply, hints)
            .inspect(reply ? std::make_shared<ReplyContent>(*reply) : nullptr, sniffers);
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
                const Hints all = Http::hintsOf(*finished, hints);
                SnifferContext light(all);
                if (const Finding finding = askSniffers(light, sniffers, Subject::Round::Hints))
                    return [type = finding.type] { return type; };
                return [=, body = copyOfBody(*finished)] {
                    auto context = Subject::context(body, all);
                    return resolve(context, sniffers).type;
                };
            });
}

QFuture<Inspection> inspectReplyAsync(QNetworkReply *reply, const Hints &hints,
                                      const SnifferList &sniffers, QThreadPool *pool)
{
    return whenFinished<Inspection>(reply, pool, [=](QNetworkReply *finished) {
        const Snapshot snapshot(finished, hints);
        const ContentPtr body = snapshot.error.isEmpty() ? copyOfBody(*finished) : nullptr;
        return [=] { return snapshot.inspect(body, sniffers); };
    });
}

} // namespace ReadiumMime

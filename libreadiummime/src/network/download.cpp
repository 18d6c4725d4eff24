#include "files/file_p.h"
#include "network/downloadsink_p.h"
#include "network/http_p.h"
#include "network/route_p.h"

#include <ReadiumMime/download.h>
#include <ReadiumMime/reply.h>

#include <QtCore/QPointer>
#include <QtCore/QTimer>
#include <QtNetwork/QNetworkAccessManager>

namespace ReadiumMime {

/// One job is on the pool at a time. While it is, the reply's buffer fills and the server waits.
class DownloadPrivate
{
public:
    using Error = Download::Error;
    enum class State { New, Running, Failing, Finished };
    static constexpr qint64 chunkSize = Limits::MiB;

    explicit DownloadPrivate(Download *download) : q(download) { }

    void send()
    {
        dropReply();
        if (!manager) {
            fail(Error::Network, Http::cancelledText());
            return;
        }
        reply = manager->get(route.request());
        reply->setReadBufferSize(chunkSize);
        const auto onNews = [this] {
            watchForStall();
            pump();
        };
        QObject::connect(reply, &QNetworkReply::metaDataChanged, q, onNews);
        QObject::connect(reply, &QNetworkReply::readyRead, q, onNews);
        QObject::connect(reply, &QNetworkReply::finished, q, onNews);
        QObject::connect(reply, &QObject::destroyed, q, onNews, Qt::QueuedConnection);
        watchForStall();
    }

    void pump()
    {
        if (state != State::Running || isWorking)
            return;
        if (!reply) {
            fail(Error::Network, Http::cancelledText());
            return;
        }
        status = Http::statusOf(*reply);
        if (route.isRedirect(*reply)) {
            if (const QString refusal = route.follow(*reply); refusal.isEmpty())
                send();
            else
                fail(Error::Network, refusal);
            return;
        }
        if (const QString cause = Http::errorOf(*reply); !cause.isEmpty()) {
            const bool isHttp = status >= 400 || reply->error() == QNetworkReply::NoError;
            fail(isHttp ? Error::Http : Error::Network, cause);
            return;
        }
        if (!Http::isSuccess(status))
            return;

        const QByteArray bytes = reply->read(chunkSize);
        received += bytes.size();
        if (sizeLimit >= 0 && std::max(received, Http::lengthOf(*reply)) > sizeLimit) {
            fail(Error::TooLarge,
                 Http::tr("It is larger than the limit of %1.")
                         .arg(QLocale().formattedDataSize(sizeLimit)));
        } else if (!bytes.isEmpty()) {
            write(bytes);
        } else if (reply->isFinished()) {
            inspectWhole();
        }
    }

    template<typename Work, typename Then>
    void work(Work job, Then then)
    {
        isWorking = true;
        stallTimer.stop();
        runThen(q, std::move(job), [this, then](const auto &result) {
            isWorking = false;
            if (state == State::Running)
                then(result);
        });
    }

    void write(const QByteArray &bytes)
    {
        if (!inspection.isValid())
            start += bytes.left(Limits::Window - start.size());
        const auto job = [sink = sink, bytes, start = start, sniffers = sniffers,
                          all = start.isEmpty() ? Hints() : Http::hintsOf(*reply, hints)] {
            auto context = Subject::context(partialContent(start), all);
            return std::pair(sink->write(bytes),
                             start.isEmpty() ? InspectionPrivate()
                                             : inspectContext(context, sniffers));
        };
        work(job, [this](const std::pair<QString, InspectionPrivate> &result) {
            const auto &[cause, verdict] = result;
            if (!cause.isEmpty()) {
                fail(Error::Write, cause);
                return;
            }
            const QPointer<Download> alive(q);
            Q_EMIT q->progress(received, reply ? Http::lengthOf(*reply) : -1);
            if (alive && (Http::isDecisive(verdict) || start.size() >= Limits::Window))
                giveFirstVerdict(verdict);
            if (alive) {
                watchForStall();
                pump();
            }
        });
    }

    void inspectWhole()
    {
        const auto job = [sink = sink, all = Http::hintsOf(*reply, hints), sniffers = sniffers] {
            const QString cause = sink->write({});
            return std::pair(cause, sink->inspect(all, sniffers));
        };
        work(job,
             [this, name = suggestedFileName(reply), length = Http::lengthOf(*reply)](
                     const std::pair<QString, InspectionPrivate> &result) {
                 const QPointer<Download> alive(q);
                 const QString cut = Http::cutOf(received, length, result.second);
                 if (!result.first.isEmpty())
                     fail(Error::Write, result.first);
                 else if (!cut.isEmpty())
                     fail(Error::Network, cut);
                 else if (!inspection.isValid())
                     giveFirstVerdict(result.second);
                 if (alive && state == State::Running)
                     keep(name, result.second);
             });
    }

    void keep(const QString &name, const InspectionPrivate &verdict)
    {
        const auto job = [sink = sink, name, type = verdict.finding.type] {
            return sink->keep(name, type);
        };
        work(job, [this, verdict](const QString &cause) {
            if (!cause.isEmpty()) {
                fail(Error::Write, cause);
                return;
            }
            file = FilePrivate::withType(sink->keptPath(), url, verdict.finding.type);
            inspection = labelled(verdict, file.path());
            finish();
        });
    }

    void giveFirstVerdict(const InspectionPrivate &verdict)
    {
        if (state != State::Running)
            return;
        start.clear();
        inspection = labelled(verdict, Http::displayed(url));
        const Inspection first = inspection;
        Q_EMIT q->firstVerdict(first);
    }

    Inspection labelled(InspectionPrivate verdict, const QString &path) const
    {
        verdict.path = path;
        verdict.httpStatus = status;
        verdict.bytesRead = received;
        return InspectionPrivate::wrap(std::move(verdict));
    }

    void fail(Error kind, const QString &cause)
    {
        if (state == State::Failing || state == State::Finished)
            return;
        state = State::Failing;
        error = kind;
        inspection = InspectionPrivate::unreadable(Http::displayed(url), cause, status);
        dropReply();
        const auto discard = [sink = sink] {
            sink->discard();
            return true;
        };
        runThen(q, discard, [this](bool) { finish(); });
    }

    void finish()
    {
        dropReply();
        state = State::Finished;
        Q_EMIT q->finished();
    }

    void watchForStall()
    {
        if (state == State::Running && !isWorking && stallTimer.interval() > 0)
            stallTimer.start();
    }

    void dropReply()
    {
        stallTimer.stop();
        Http::drop(std::exchange(reply, nullptr), q);
    }

    Download *q;
    QPointer<QNetworkAccessManager> manager;
    QUrl url;
    Route route;
    Hints hints;
    SnifferList sniffers = MediaType::sniffers();
    qint64 sizeLimit = -1;
    QTimer stallTimer;

    State state = State::New;
    bool isWorking = false;
    QPointer<QNetworkReply> reply;
    std::shared_ptr<DownloadSink> sink;
    QByteArray start; ///< The first bytes, until they have given a verdict.
    qint64 received = 0;
    int status = 0;

    Error error = Error::None;
    Inspection inspection;
    File file;
};

Download::Download(QNetworkAccessManager *manager, const QNetworkRequest &request,
                   const QString &folder, QObject *parent)
    : QObject(parent), d(std::make_unique<DownloadPrivate>(this))
{
    d->manager = manager;
    d->url = request.url();
    d->route = Route(request);
    d->sink = std::make_shared<DownloadSink>(folder);
    d->stallTimer.setInterval(Http::defaultTimeoutMs);
    connect(&d->stallTimer, &QTimer::timeout, this,
            [this] { d->fail(Error::Stalled, Http::stalledText()); });
}

Download::~Download()
{
    d->dropReply();
    if (d->state == DownloadPrivate::State::Running)
        Http::pool()->start([sink = d->sink] { sink->discard(); });
}

void Download::setHints(const Hints &hints)
{
    d->hints = hints;
}

void Download::setSniffers(const SnifferList &sniffers)
{
    d->sniffers = sniffers;
}

void Download::setSizeLimit(qint64 bytes)
{
    d->sizeLimit = bytes;
}

void Download::setStallTimeout(std::chrono::milliseconds timeout)
{
    d->stallTimer.stop();
    d->stallTimer.setInterval(timeout);
    d->watchForStall();
}

void Download::start()
{
    if (d->state != DownloadPrivate::State::New)
        return;
    d->state = DownloadPrivate::State::Running;
    if (const QString refusal = Http::refusalOf(d->url); refusal.isEmpty())
        d->send();
    else
        d->fail(Error::UnsupportedUrl, refusal);
}

void Download::cancel()
{
    d->fail(Error::Cancelled, Http::cancelledText());
}

bool Download::isFinished() const
{
    return d->state == DownloadPrivate::State::Finished;
}

Download::Error Download::error() const
{
    return d->error;
}

QString Download::errorString() const
{
    return d->error == Error::None ? QString() : d->inspection.reason();
}

File Download::file() const
{
    return d->file;
}

Inspection Download::inspection() const
{
    return d->inspection;
}

} // namespace ReadiumMime

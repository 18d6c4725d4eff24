#include "files/file_p.h"
#include "network/downloadsink_p.h"
#include "network/http_p.h"
#include "network/replyactivitymonitor_p.h"
#include "network/transfer_p.h"

#include <ReadiumMime/download.h>

namespace ReadiumMime {

/// One job is on the pool at a time. While it is, the reply's buffer fills and the server waits.
class DownloadPrivate
{
public:
    using Error = Download::Error;
    using Outcome = std::pair<QString, InspectionPrivate>; ///< A failure to write, and a verdict.
    enum class State { New, Running, Failing, Finished };

    DownloadPrivate(Download *download, std::unique_ptr<Transfer> source, const QUrl &firstUrl,
                    const QString &folder)
        : q(download),
          transfer(std::move(source)),
          url(firstUrl),
          sink(std::make_shared<DownloadSink>(folder))
    {
        QObject::connect(transfer.get(), &Transfer::advanced, q, [this] { pump(); });
        const auto tell = [this](const QString &cause, qint64 delayMs) {
            if (state == State::Running)
                Q_EMIT q->retrying(cause, delayMs);
        };
        QObject::connect(transfer.get(), &Transfer::retrying, q, tell, Qt::QueuedConnection);
    }

    void pump()
    {
        if (state != State::Running || isWorking)
            return;
        const QByteArray bytes = transfer->read();
        if (const NetworkFailure failure = transfer->failure()) {
            fail(failure.kind, failure.cause);
        } else if (sizeLimit >= 0
                   && std::max(transfer->received(), transfer->total()) > sizeLimit) {
            fail(Error::TooLarge,
                 Http::tr("It is larger than the limit of %1.")
                         .arg(QLocale().formattedDataSize(sizeLimit)));
        } else if (!bytes.isEmpty()) {
            write(transfer->received() - bytes.size(), bytes);
        } else if (transfer->isComplete() && transfer->received() == 0) {
            fail(Error::Http, Http::tr("The server sent an empty file."));
        } else if (transfer->isComplete()) {
            inspectWhole();
        }
    }

    /// Nothing more is read until \a then says goOn(), since a slot that it calls may run a dialog.
    template<typename Job, typename Then>
    void work(Job job, Then then)
    {
        isWorking = true;
        runThen(q, std::move(job), [this, then](const Outcome &outcome) {
            if (state != State::Running)
                return;
            if (outcome.first.isEmpty())
                then(outcome.second);
            else
                fail(Error::Write, outcome.first);
        });
    }

    void goOn()
    {
        isWorking = false;
        pump();
    }

    void write(qint64 offset, const QByteArray &bytes)
    {
        if (!inspection.isValid())
            start = start.left(offset) + bytes.left(Limits::Window - offset);
        const auto job = [sink = sink, offset, bytes, start = start, sniffers = sniffers,
                          all = start.isEmpty() ? Hints() : transfer->head().hints(hints)] {
            auto context = SnifferContextPrivate::create(partialContent(start), all);
            return Outcome(sink->write(offset, bytes),
                           start.isEmpty() ? InspectionPrivate()
                                           : inspectContext(context, sniffers));
        };
        work(job, [this](const InspectionPrivate &verdict) {
            const QPointer<Download> alive(q);
            Q_EMIT q->progress(transfer->received(), transfer->total());
            if (alive && (Http::isDecisive(verdict) || start.size() >= Limits::Window))
                giveFirstVerdict(verdict);
            if (alive)
                goOn();
        });
    }

    void inspectWhole()
    {
        const auto job = [sink = sink, size = transfer->received(), sniffers = sniffers,
                          all = transfer->head().hints(hints)] {
            const QString cause = sink->write(size, {});
            return Outcome(cause, sink->inspect(all, sniffers));
        };
        work(job, [this](const InspectionPrivate &verdict) {
            if (verdict.finding.problem == Inspection::Problem::Truncated
                && transfer->suspectCut()) {
                goOn();
                return;
            }
            const QPointer<Download> alive(q);
            if (!inspection.isValid())
                giveFirstVerdict(verdict);
            if (alive && state == State::Running)
                keep(verdict);
        });
    }

    void keep(const InspectionPrivate &whole)
    {
        using Naming = DownloadSink::Naming;
        const auto job = [sink = sink, whole,
                          name = fileName.isEmpty() ? transfer->head().fileName() : fileName,
                          naming = fileName.isEmpty() ? Naming::Suggested : Naming::Given] {
            return Outcome(sink->keep(name, naming, whole.finding.type), whole);
        };
        work(job, [this](const InspectionPrivate &verdict) {
            file = FilePrivate::withType(sink->keptPath(), q->finalUrl(), verdict.finding.type);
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
        verdict.httpStatus = q->httpStatus();
        verdict.bytesRead = transfer->received();
        return InspectionPrivate::wrap(std::move(verdict));
    }

    void fail(Error kind, const QString &cause)
    {
        if (state == State::Failing || state == State::Finished)
            return;
        state = State::Failing;
        error = kind;
        errorString = cause;
        // The first verdict is often why the application has cancelled.
        if (kind != Error::Cancelled || !inspection.isValid())
            inspection =
                    InspectionPrivate::unreadable(Http::displayed(url), cause, q->httpStatus());
        transfer->stop();
        const auto discard = [sink = sink] {
            sink->discard();
            return true;
        };
        runThen(q, discard, [this](bool) { finish(); });
    }

    void finish()
    {
        state = State::Finished;
        const QPointer<Download> alive(q);
        if (error != Error::None)
            Q_EMIT q->errorOccurred(error);
        if (alive)
            Q_EMIT q->finished();
    }

    Download *q;
    std::unique_ptr<Transfer> transfer;
    QUrl url;
    std::shared_ptr<DownloadSink> sink;
    QPointer<QNetworkReply> takenOver;
    Hints hints;
    SnifferList sniffers = MediaType::sniffers();
    QString fileName;
    qint64 sizeLimit = -1;

    State state = State::New;
    bool isWorking = false;
    QByteArray start; ///< The first bytes, until they have given a verdict.

    Error error = Error::None;
    QString errorString;
    Inspection inspection;
    File file;
};

Download::Download(QNetworkAccessManager *manager, const QNetworkRequest &request,
                   const QString &folder, QObject *parent)
    : QObject(parent),
      d(std::make_unique<DownloadPrivate>(this, std::make_unique<Transfer>(manager, request, this),
                                          request.url(), folder))
{
}

Download::Download(QNetworkReply *reply, const QString &folder, QObject *parent)
    : QObject(parent),
      d(std::make_unique<DownloadPrivate>(this, std::make_unique<Transfer>(reply, this),
                                          reply ? reply->request().url() : QUrl(), folder))
{
    d->takenOver = reply;
}

Download::~Download()
{
    d->transfer->stop();
    ReplyActivityMonitor::end(d->takenOver, ReplyActivityMonitor::Ending::Delete);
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
    d->transfer->setStallTimeout(timeout);
}

void Download::setMaximumTries(int many)
{
    d->transfer->setMaximumTries(many);
}

void Download::setRetryDelay(std::chrono::milliseconds delay)
{
    d->transfer->setRetryDelay(delay);
}

void Download::setFileName(const QString &name)
{
    d->fileName = name;
}

Hints Download::hints() const
{
    return d->hints;
}

SnifferList Download::sniffers() const
{
    return d->sniffers;
}

qint64 Download::sizeLimit() const
{
    return d->sizeLimit;
}

std::chrono::milliseconds Download::stallTimeout() const
{
    return d->transfer->stallTimeout().value_or(Http::defaultTimeout);
}

int Download::maximumTries() const
{
    return d->transfer->maximumTries();
}

std::chrono::milliseconds Download::retryDelay() const
{
    return d->transfer->retryDelay();
}

QString Download::fileName() const
{
    return d->fileName;
}

void Download::start()
{
    if (d->state != DownloadPrivate::State::New)
        return;
    d->state = DownloadPrivate::State::Running;
    if (const QString refusal = Http::refusalOf(d->url); refusal.isEmpty())
        d->transfer->start();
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
    return d->errorString;
}

File Download::file() const
{
    return d->file;
}

Inspection Download::inspection() const
{
    return d->inspection;
}

QUrl Download::finalUrl() const
{
    return (httpStatus() == 0 ? d->url : d->transfer->head().url).adjusted(QUrl::RemoveUserInfo);
}

int Download::httpStatus() const
{
    return d->transfer->head().status;
}

QList<std::pair<QByteArray, QByteArray>> Download::rawHeaderPairs() const
{
    return d->transfer->head().headers;
}

QByteArray Download::rawHeader(QByteArrayView name) const
{
    return d->transfer->head().header(name);
}

QByteArray Download::errorBody() const
{
    return d->error == Error::Http ? d->transfer->errorBody() : QByteArray();
}

} // namespace ReadiumMime

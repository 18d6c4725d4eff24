#include "network/prober_p.h"

#include <QtCore/QRegularExpression>
#include <QtNetwork/QNetworkAccessManager>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

constexpr ByteRange firstRange = { 0, 32 * Limits::KiB };
constexpr int mostRequests = 24;
constexpr int mostRestarts = 2;
constexpr qint64 mostRangeBytes = Limits::Directory + Limits::Document;
/// Without ranges, a body this small is taken whole, so that its end can be judged too.
constexpr qint64 smallBody = Limits::MiB;
constexpr qint64 longestStream = 16 * Limits::MiB;

struct ContentRange
{
    ByteRange range;
    qint64 size = 0;
};

std::optional<ContentRange> contentRangeOf(const QNetworkReply &reply)
{
    static const QRegularExpression form(uR"(^\s*bytes[ =](\d{1,18})-(\d{1,18})/(\d{1,18})\s*$)"_s);
    const auto match = form.match(QString::fromLatin1(reply.rawHeader("Content-Range")));
    const qint64 first = match.captured(1).toLongLong();
    const qint64 last = match.captured(2).toLongLong();
    const qint64 size = match.captured(3).toLongLong();
    if (!match.hasMatch() || first > last || last >= size)
        return std::nullopt;
    return ContentRange{ { first, last - first + 1 }, size };
}

} // namespace

Prober::Prober(QNetworkAccessManager *manager, const QNetworkRequest &request, Hints hints,
               SnifferList sniffers, Question question,
               std::shared_ptr<QPromise<Inspection>> promise)
    : QObject(manager),
      m_manager(manager),
      m_route(request),
      m_shownUrl(Http::displayed(request.url())),
      m_furtherHints(std::move(hints)),
      m_sniffers(std::move(sniffers)),
      m_question(question),
      m_promise(std::move(promise))
{
    connect(&m_cancelWatcher, &QFutureWatcherBase::canceled, this,
            [this] { fail(Http::cancelledText()); });
    m_cancelWatcher.setFuture(m_promise->future());
    m_stallTimer.setInterval(request.transferTimeout() > 0 ? request.transferTimeout()
                                                           : Http::defaultTimeoutMs);
    connect(&m_stallTimer, &QTimer::timeout, this, [this] { fail(Http::stalledText()); });

    if (const QString refusal = Http::refusalOf(request.url()); refusal.isEmpty())
        send(firstRange);
    else
        fail(refusal);
}

Prober::~Prober()
{
    fail(Http::cancelledText());
}

void Prober::send(std::optional<ByteRange> range)
{
    dropReply();
    QNetworkRequest request = m_route.request();
    request.setTransferTimeout(0);
    request.setAttribute(QNetworkRequest::CacheLoadControlAttribute,
                         QNetworkRequest::AlwaysNetwork);
    request.setAttribute(QNetworkRequest::CacheSaveControlAttribute, false);
    if (range) {
        request.setRawHeader("Range",
                             u"bytes=%1-%2"_s.arg(range->offset).arg(range->end() - 1).toLatin1());
        request.setRawHeader("Accept-Encoding", "identity");
        if (m_bytes && !m_strongTag.isEmpty())
            request.setRawHeader("If-Range", m_strongTag);
    }
    m_asked = range;
    m_served.reset();
    m_hasHeaders = false;
    m_body.clear();
    ++m_requests;

    m_reply = m_manager->get(request);
    m_reply->setReadBufferSize(Limits::Window);
    connect(m_reply, &QNetworkReply::readyRead, this, &Prober::onReplyProgress);
    connect(m_reply, &QNetworkReply::finished, this, &Prober::onReplyProgress);
    m_stallTimer.start();
}

void Prober::dropReply()
{
    m_stallTimer.stop();
    Http::drop(std::exchange(m_reply, nullptr), this);
}

void Prober::onReplyProgress()
{
    if (!m_reply || m_isSniffing || (!m_hasHeaders && !acceptHeaders()))
        return;
    m_stallTimer.start();
    const qint64 wanted = m_served ? m_served->length : m_checkpoint;
    while (m_body.size() < wanted && m_reply->bytesAvailable() > 0) {
        const QByteArray bytes = m_reply->read(std::min(Limits::Window, wanted - m_body.size()));
        if (bytes.isEmpty())
            break;
        m_downloaded += bytes.size();
        m_body += bytes;
    }

    const bool isFull = m_body.size() >= wanted;
    if (const QString error = Http::errorOf(*m_reply); !error.isEmpty() && !isFull) {
        fail(error);
    } else if (!m_served && (isFull || m_reply->isFinished())) {
        sniffStream(!isFull || m_body.size() == m_streamLength);
    } else if (isFull && (m_reply->isFinished() || m_reply->bytesAvailable() > 0)) {
        // Waiting for the reply's end keeps its connection open for the next request.
        m_bytes->insert(m_served->offset, m_body);
        sniffRanges();
    } else if (m_reply->isFinished()) {
        send(std::nullopt);
    }
}

bool Prober::acceptHeaders()
{
    m_status = Http::statusOf(*m_reply);
    if (m_route.isRedirect(*m_reply)) {
        if (const QString refusal = m_route.follow(*m_reply); refusal.isEmpty())
            send(m_asked);
        else
            fail(refusal);
        return false;
    }
    if (m_asked && m_status == 416) {
        // The file is empty or has shrunk, or the server refuses ranges.
        if (m_bytes)
            restart();
        else
            send(std::nullopt);
        return false;
    }
    if (!Http::isSuccess(m_status)) {
        if (const QString error = Http::errorOf(*m_reply); !error.isEmpty())
            fail(error);
        return false;
    }
    // Qt decodes a body only if it has asked for the encoding itself.
    const QByteArray encoding = m_reply->rawHeader("Content-Encoding").trimmed().toLower();
    if (m_asked && !encoding.isEmpty() && encoding != "identity") {
        send(std::nullopt);
        return false;
    }

    if (!m_bytes || m_status != 206)
        m_hints = Http::hintsOf(*m_reply, m_furtherHints);
    if (m_asked && m_status == 206)
        return m_hasHeaders = acceptRange();
    m_streamLength = Http::lengthOf(*m_reply);
    m_checkpoint = m_streamLength > smallBody ? Limits::Window : smallBody + 1;
    return m_hasHeaders = true;
}

bool Prober::acceptRange()
{
    const auto served = contentRangeOf(*m_reply);
    if (!served || served->range.offset != m_asked->offset) {
        send(std::nullopt);
        return false;
    }
    const QByteArray tag = m_reply->rawHeader("ETag");
    const QByteArray version = tag + m_reply->rawHeader("Last-Modified");
    if (m_bytes && (served->size != m_bytes->size() || version != m_version)) {
        restart();
        return false;
    }
    if (!m_bytes) {
        m_bytes.emplace(served->size);
        m_version = version;
        m_strongTag = tag.startsWith('"') ? tag : QByteArray();
    }
    m_served = ByteRange{ m_asked->offset, std::min(served->range.length, m_asked->length) };
    return true;
}

/// The file has changed. If it goes on changing, one reply has to do.
void Prober::restart()
{
    m_bytes.reset();
    send(++m_restarts <= mostRestarts ? std::optional(firstRange) : std::nullopt);
}

void Prober::sniffRanges()
{
    dropReply();
    const auto sniff = [bytes = *m_bytes, hints = m_hints, sniffers = m_sniffers,
                        question = m_question] {
        const auto content = std::make_shared<SparseContent>(bytes);
        auto context = Subject::context(content, hints);
        InspectionPrivate data = question(context, sniffers);
        return std::pair(std::move(data), content->missed());
    };
    runThen(this, sniff,
            [this](const std::pair<InspectionPrivate, std::optional<ByteRange>> &outcome) {
                auto [data, missed] = outcome;
                if (!m_promise)
                    return;
                if (missed && m_requests < mostRequests
                    && m_downloaded + missed->length <= mostRangeBytes) {
                    send(m_bytes->requestFor(*missed));
                    return;
                }
                if (missed) {
                    data.finding.problem = Inspection::Problem::TooLarge;
                    data.isMismatch = false;
                }
                data.size = m_bytes->size();
                answer(std::move(data));
            });
}

void Prober::sniffStream(bool isWhole)
{
    m_isSniffing = true;
    m_stallTimer.stop();
    const auto sniff = [isWhole, body = m_body, hints = m_hints, sniffers = m_sniffers,
                        question = m_question] {
        auto context = Subject::context(
                isWhole ? bytesContent([body] { return body; }) : partialContent(body), hints);
        return question(context, sniffers);
    };
    runThen(this, sniff, [this, isWhole](InspectionPrivate data) {
        m_isSniffing = false;
        if (const QString cut = Http::cutOf(m_body.size(), m_streamLength, data);
            isWhole && !cut.isEmpty()) {
            fail(cut);
            return;
        }
        if (isWhole || Http::isDecisive(data) || m_body.size() >= longestStream) {
            data.size = isWhole ? m_body.size() : m_streamLength;
            answer(std::move(data));
            return;
        }
        m_checkpoint = std::min(16 * m_checkpoint, longestStream);
        onReplyProgress();
    });
}

void Prober::answer(InspectionPrivate data)
{
    dropReply();
    if (const auto promise = std::exchange(m_promise, nullptr)) {
        data.path = m_shownUrl;
        data.httpStatus = m_status;
        data.bytesRead = m_downloaded;
        promise->addResult(InspectionPrivate::wrap(std::move(data)));
        promise->finish();
        deleteLater();
    }
}

void Prober::fail(const QString &cause)
{
    answer(InspectionPrivate::of(InspectionPrivate::unreadable({}, cause)));
}

} // namespace ReadiumMime

#include "network/prober_p.h"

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
/// How often, and for how long in all, it waits for a busy server.
constexpr int mostPauses = 3;
constexpr std::chrono::seconds longestWait(15);

/// The probe chooses the ranges and the encoding itself.
Route probingRoute(QNetworkRequest request, const QNetworkAccessManager *manager)
{
    for (const char *name : { "Range", "If-Range", "Accept-Encoding" })
        request.setRawHeader(name, {});
    Route route(request, manager);
    route.bypassCache();
    return route;
}

} // namespace

Prober::Prober(QNetworkAccessManager *manager, const QNetworkRequest &request, Hints hints,
               SnifferList sniffers, Inspector inspector,
               std::shared_ptr<QPromise<Inspection>> promise)
    : QObject(manager),
      m_manager(manager),
      m_route(probingRoute(request, manager)),
      m_shownUrl(Http::displayed(request.url())),
      m_furtherHints(std::move(hints)),
      m_sniffers(std::move(sniffers)),
      m_inspector(inspector),
      m_promise(std::move(promise))
{
    connect(&m_cancelWatcher, &QFutureWatcherBase::canceled, this,
            [this] { fail(Http::cancelledText()); });
    m_cancelWatcher.setFuture(m_promise->future());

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
    RawHeaders headers;
    if (range) {
        headers.append(
                { "Range", u"bytes=%1-%2"_s.arg(range->offset).arg(range->end() - 1).toLatin1() });
        if (m_bytes && !m_strongTag.isEmpty())
            headers.append({ "If-Range", m_strongTag });
    }
    m_asked = range;
    m_served.reset();
    m_hasHeaders = false;
    m_body.clear();
    ++m_requests;

    m_exchange = std::make_unique<Exchange>(m_manager, m_route, headers, this);
    m_exchange->setStallTimeout(std::nullopt);
    connect(m_exchange.get(), &Exchange::advanced, this, &Prober::advance);
}

void Prober::advance()
{
    if (!m_exchange || m_isSniffing)
        return;
    if (!m_exchange->head()) {
        if (m_exchange->isOver())
            fail(m_exchange->failure().cause);
        return;
    }
    if (!m_hasHeaders && !acceptHead(ResponseHead(*m_exchange->head())))
        return;

    // One byte more than the range shows a server that sends too much.
    const qint64 wanted = m_served ? m_served->length + 1 : m_checkpoint;
    while (m_body.size() < wanted) {
        const QByteArray bytes = m_exchange->read(std::min(Limits::Window, wanted - m_body.size()));
        if (bytes.isEmpty())
            break;
        m_downloaded += bytes.size();
        m_body += bytes;
    }
    // Waiting for the reply's end keeps its connection open for the next request.
    const bool isFull = m_body.size() >= wanted;
    if (!isFull && !m_exchange->isOver())
        return;

    if (m_served && m_body.size() >= m_served->length) {
        m_bytes->insert(m_served->offset, m_body.left(m_served->length));
        sniffRanges();
    } else if (const NetworkFailure failure = m_exchange->failure(); failure && !isFull) {
        fail(failure.cause);
    } else if (m_served) {
        send(std::nullopt);
    } else {
        sniffStream(!isFull || m_body.size() == m_streamLength);
    }
}

bool Prober::acceptHead(const ResponseHead &head)
{
    m_status = head.status;
    if (head.isBusy() && retryLater(head))
        return false;
    m_route = m_exchange->route();
    if (m_asked && m_status == 416) {
        // The file is empty or has shrunk, or the server refuses ranges.
        if (m_bytes)
            restart();
        else
            send(std::nullopt);
        return false;
    }
    const bool isRange = m_asked && m_status == 206;
    if (const QString refusal = head.refusal(); !isRange && !refusal.isEmpty()) {
        fail(refusal);
        return false;
    }

    if (!m_bytes || !isRange)
        m_hints = head.hints(m_furtherHints);
    if (isRange)
        return m_hasHeaders = acceptRange(head);
    m_streamLength = m_exchange->length();
    m_checkpoint = m_streamLength > smallBody ? Limits::Window : smallBody + 1;
    return m_hasHeaders = true;
}

bool Prober::acceptRange(const ResponseHead &head)
{
    const auto served = head.range();
    // A part of an encoded body cannot be decoded.
    if (!served || served->range.offset != m_asked->offset || !head.encoding().isEmpty()) {
        send(std::nullopt);
        return false;
    }
    const QByteArray tag = head.header("ETag");
    const QByteArray version = tag + head.header("Last-Modified");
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

bool Prober::retryLater(const ResponseHead &head)
{
    const auto pause = head.retryAfter();
    if (!pause || ++m_pauses > mostPauses || (m_paused += *pause) > longestWait)
        return false;
    m_exchange.reset();
    QTimer::singleShot(*pause, Qt::PreciseTimer, this, [this] {
        if (m_promise)
            send(m_asked);
    });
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
    m_exchange.reset();
    const auto sniff = [bytes = *m_bytes, hints = m_hints, sniffers = m_sniffers,
                        inspector = m_inspector] {
        const auto content = std::make_shared<SparseContent>(bytes);
        auto context = SnifferContextPrivate::create(content, hints);
        InspectionPrivate data = inspector(context, sniffers);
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
    const auto sniff = [isWhole, body = m_body, hints = m_hints, sniffers = m_sniffers,
                        inspector = m_inspector] {
        auto context = SnifferContextPrivate::create(
                isWhole ? bytesContent([body] { return body; }) : partialContent(body), hints);
        return inspector(context, sniffers);
    };
    runThen(this, sniff, [this, isWhole](InspectionPrivate data) {
        m_isSniffing = false;
        if (!m_exchange)
            return;
        if (isWhole && data.finding.problem == Inspection::Problem::Truncated
            && !m_exchange->isEndCertain()) {
            fail(Http::cutText());
            return;
        }
        if (isWhole || Http::isDecisive(data) || m_body.size() >= longestStream) {
            data.size = isWhole ? m_body.size() : m_streamLength;
            answer(std::move(data));
            return;
        }
        m_checkpoint = std::min(16 * m_checkpoint, longestStream);
        advance();
    });
}

void Prober::answer(InspectionPrivate data)
{
    m_exchange.reset();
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

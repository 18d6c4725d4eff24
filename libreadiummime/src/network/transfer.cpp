#include "network/transfer_p.h"

#include "network/http_p.h"

#include <QtCore/QRandomGenerator>

#include <cmath>

namespace ReadiumMime {
namespace {

constexpr qint64 longestErrorBody = 256 * Limits::KiB;
constexpr qint64 longestUnthrottled = 32 * Limits::MiB;
constexpr std::chrono::milliseconds longestPause = std::chrono::minutes(1);

} // namespace

Transfer::Transfer(QNetworkAccessManager *manager, const QNetworkRequest &request, QObject *parent)
    : QObject(parent), m_manager(manager), m_route(request, manager), m_pause(new QTimer(this))
{
    m_pause->setSingleShot(true);
    m_pause->setTimerType(Qt::PreciseTimer);
    m_pause->callOnTimeout(this, &Transfer::send);
}

Transfer::Transfer(QNetworkReply *reply, QObject *parent)
    : Transfer(reply ? reply->manager() : nullptr, reply ? reply->request() : QNetworkRequest(),
               parent)
{
    m_isRepeatable = reply && reply->operation() == QNetworkAccessManager::GetOperation;
    // A redirect turns a POST into a GET, so what lies before it is never asked for again.
    if (reply)
        m_route.moveTo(reply->url());
    listen(std::make_unique<Exchange>(reply, this));
}

void Transfer::setStallTimeout(std::chrono::milliseconds timeout)
{
    m_stallTimeout = timeout;
    if (m_exchange && m_tries > 0)
        m_exchange->setStallTimeout(timeout);
}

void Transfer::start()
{
    m_tries = 1;
    if (!m_exchange) {
        send();
        return;
    }
    m_exchange->setStallTimeout(m_stallTimeout);
    QMetaObject::invokeMethod(this, &Transfer::advanced, Qt::QueuedConnection);
}

void Transfer::stop()
{
    m_pause->stop();
    m_exchange.reset();
    m_http1Exchange.reset();
}

void Transfer::send()
{
    m_hasAcceptedHead = false;
    m_refusal.reset();
    m_errorBody.clear();
    if (m_received == 0)
        m_resumeRoute.reset();
    Route route = m_resumeRoute.value_or(m_route);
    if (m_tries > 1 && m_manager && m_manager->cache())
        route.bypassCache();
    RawHeaders headers;
    if (m_resumeRoute) {
        headers = { { "Range", "bytes=" + QByteArray::number(m_received) + '-' },
                    { "If-Range", m_fileHead.validator() } };
    }
    listen(std::make_unique<Exchange>(m_manager, route, headers, this));
    m_exchange->setStallTimeout(m_stallTimeout);
}

void Transfer::listen(std::unique_ptr<Exchange> exchange)
{
    m_exchange = std::move(exchange);
    connect(m_exchange.get(), &Exchange::advanced, this, &Transfer::advanced);
}

QByteArray Transfer::read()
{
    if (m_exchange && m_exchange->head() && !std::exchange(m_hasAcceptedHead, true))
        acceptHead(ResponseHead(*m_exchange->head()));
    if (!m_exchange || !chooseExchange())
        return {};
    if (m_refusal) {
        readRefusal();
        return {};
    }
    const QByteArray bytes = m_exchange->read(Limits::MiB);
    m_received += bytes.size();
    if (bytes.isEmpty() && m_exchange->isOver())
        conclude();
    return bytes;
}

void Transfer::acceptHead(const ResponseHead &head)
{
    const std::optional<ContentRange> served = head.status == 206 ? head.range() : std::nullopt;
    m_promisedEnd = served ? served->range.end() : -1;
    if (m_resumeRoute && served && continuesFile(head)) {
        m_total = served->size;
    } else if (head.refusal().isEmpty()) {
        m_fileHead = head;
        m_received = 0;
        m_total = m_exchange->length();
        if (!head.encoding().isEmpty())
            m_promisedEnd = -1;
        m_resumeRoute.reset();
        if (!head.validator().isEmpty())
            m_resumeRoute = m_exchange->route();
        requestAgainByHttp1();
    } else if (m_resumeRoute && !isTransientStatus(head)) {
        // The file has changed, or the address that we were sent to has expired.
        m_resumeRoute.reset();
        send();
    } else {
        m_refusal = head;
    }
}

/// Some servers ignore If-Range, so the version is checked here too. A 206 has to repeat the tag,
/// but not the date: RFC 9110, 15.3.7.
bool Transfer::continuesFile(const ResponseHead &head) const
{
    const std::optional<ContentRange> served = head.range();
    const QByteArray modified = head.header("Last-Modified");
    return served && served->range.offset == m_received && (m_total < 0 || served->size == m_total)
            && head.url == m_fileHead.url && head.encoding() == m_fileHead.encoding()
            && head.header("ETag") == m_fileHead.header("ETag")
            && (modified.isEmpty() || modified == m_fileHead.header("Last-Modified"));
}

/// A server that has failed once may be restarting, behind a gateway that says 502 meanwhile.
bool Transfer::isTransientStatus(const ResponseHead &head) const
{
    return head.isBusy() || (m_tries > 1 && (head.status == 502 || head.status == 504));
}

/// Qt holds no HTTP/2 server back, so a large file is asked for again, by HTTP/1.1. The link may
/// work only once: the reply is kept until the same file is on its way.
void Transfer::requestAgainByHttp1()
{
    if (!m_fileHead.isHttp2 || m_total <= longestUnthrottled || !m_resumeRoute || !m_isRepeatable
        || m_exchange->isOver()
        || m_resumeRoute->request().attribute(QNetworkRequest::Http2DirectAttribute).toBool()) {
        return;
    }
    m_http1Exchange = std::make_unique<Exchange>(m_manager, *m_resumeRoute, RawHeaders(), this);
    m_http1Exchange->setStallTimeout(m_stallTimeout);
    connect(m_http1Exchange.get(), &Exchange::advanced, this, &Transfer::advanced);
}

bool Transfer::chooseExchange()
{
    if (!m_http1Exchange)
        return true;
    const ResponseHead *head = m_http1Exchange->head();
    if (!head && !m_http1Exchange->isOver() && !m_exchange->isOver())
        return false;
    if (head && head->status == m_fileHead.status && head->url == m_fileHead.url
        && head->validator() == m_fileHead.validator() && m_http1Exchange->length() == m_total) {
        m_exchange.swap(m_http1Exchange);
    }
    m_http1Exchange.reset();
    return true;
}

void Transfer::readRefusal()
{
    while (m_errorBody.size() < longestErrorBody) {
        const QByteArray bytes = m_exchange->read(longestErrorBody - m_errorBody.size());
        if (bytes.isEmpty() && !m_exchange->isOver())
            return;
        if (bytes.isEmpty())
            break;
        m_errorBody += bytes;
    }
    const ResponseHead &refusal = head();
    retry({ Download::Error::Http, refusal.refusal(), isTransientStatus(refusal) },
          refusal.retryAfter().value_or(std::chrono::milliseconds(0)));
}

void Transfer::conclude()
{
    NetworkFailure failure = m_exchange->failure();
    if (!m_exchange->head()) {
        // A server that has answered before may be restarting.
        failure.isTransient |= m_tries > 1 && failure.isConnectionDown;
        retry(failure);
        return;
    }
    const bool isOverrun = m_promisedEnd >= 0 && m_received > m_promisedEnd;
    if (!m_exchange->isResumable() || isOverrun)
        m_resumeRoute.reset();
    if (!failure && (isOverrun || m_received < m_promisedEnd))
        failure = NetworkFailure::cut();

    if (failure) {
        retry(failure);
    } else if (m_received < m_total) {
        send(); // The server gave a shorter range than we asked for.
    } else {
        m_isEndCertain = m_promisedEnd >= 0 || m_exchange->isEndCertain();
        m_isComplete = true;
        stop();
    }
}

bool Transfer::suspectCut()
{
    // Chunks that end at the same byte twice were not cut by chance.
    if (m_isEndCertain || (m_received == m_suspectedSize && m_fileHead.isChunked()))
        return false;
    m_suspectedSize = m_received;
    m_isComplete = false;
    retry(NetworkFailure::cut());
    return true;
}

void Transfer::retry(const NetworkFailure &failure, std::chrono::milliseconds atLeast)
{
    stop();
    // A try that has brought more of the file than any before it counts as the first.
    if (m_resumeRoute && m_received > m_furthest) {
        m_furthest = m_received;
        m_triesBeforeProgress = m_tries - 1;
    }
    const int tries = m_tries - m_triesBeforeProgress;
    if (!failure.isTransient || !m_isRepeatable || !m_manager || tries >= m_maximumTries
        || atLeast > longestPause) {
        m_failure = failure;
        return;
    }
    // The spread keeps downloads that failed together from coming back together.
    const double factor =
            std::ldexp(1 + QRandomGenerator::global()->bounded(0.25), std::min(tries - 1, 20));
    const double backOff =
            std::min(double(m_retryDelay.count()) * factor, double(longestPause.count()));
    const int delayMs = int(std::max(backOff, double(atLeast.count())));
    ++m_tries;
    m_pause->start(delayMs);
    Q_EMIT retrying(failure.cause, delayMs);
}

} // namespace ReadiumMime

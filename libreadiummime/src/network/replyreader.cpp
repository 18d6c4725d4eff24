#include "network/replyreader_p.h"

#include "network/http_p.h"
#include "network/plainsocket_p.h"
#include "network/replyactivitymonitor_p.h"

namespace ReadiumMime {
namespace {

constexpr qint64 replyBuffer = Limits::MiB;
/// A body that is unsafe to throttle is left alone until this much of it waits.
constexpr qint64 longestBacklog = 8 * Limits::MiB;

bool isTransientError(QNetworkReply::NetworkError error, bool hasBegun)
{
    switch (error) {
    case QNetworkReply::RemoteHostClosedError:
    case QNetworkReply::TemporaryNetworkFailureError:
    case QNetworkReply::NetworkSessionFailedError:
    case QNetworkReply::ProxyConnectionClosedError:
    case QNetworkReply::ContentReSendError:
        return true;
    case QNetworkReply::UnknownContentError: // It could not be decoded.
        return false;
    default:
        return hasBegun;
    }
}

} // namespace

NetworkFailure NetworkFailure::cut()
{
    return { Download::Error::Network, Http::cutText(), true };
}

ReplyReader::ReplyReader(QNetworkReply *reply, Origin origin, QObject *parent)
    : QObject(parent),
      m_reply(reply),
      m_origin(origin),
      m_clock(new StallClock(
              this, [this] { return isSilenceExcused(); },
              [this] {
                  stop({ Download::Error::Stalled, Http::stalledText(), true });
              }))
{
    m_sinceActivity.start();
    onActivity();
    if (!reply)
        return;
    if (reply->manager())
        reply->installEventFilter(ReplyActivityMonitor::of(reply->manager()));
    m_isThrottled = reply->readBufferSize() > 0;
    m_hadBegun = origin == Origin::TakenOver && Http::statusOf(*reply) != 0;
    // A limit cannot be lifted again, so where it may hide a cut it waits for the headers.
    if (!PlainSocket::isUnbuffered(*reply))
        throttle(replyBuffer);

    connect(reply, &QNetworkReply::requestSent, this, [this] {
        m_isSent = true;
        onActivity();
    });
    connect(reply, &QNetworkReply::uploadProgress, this, &ReplyReader::onActivity);
    connect(reply, &QNetworkReply::metaDataChanged, this, [this] {
        takeHead();
        onActivity();
    });
    connect(reply, &QNetworkReply::readyRead, this, [this] {
        m_hasBody = true;
        takeHead();
        boundBacklog();
        onActivity();
    });
    connect(reply, &QNetworkReply::downloadProgress, this, [this](qint64 arrived) {
        if (m_reply->isFinished())
            m_arrived = arrived;
    });
    connect(reply, &QNetworkReply::errorOccurred, this, &ReplyReader::onActivity);
    // This precedes finished(), at which the application may read the reply, or delete it.
    connect(reply, &QNetworkReply::readChannelFinished, this, &ReplyReader::conclude);
    connect(reply, &QNetworkReply::finished, this, &ReplyReader::conclude);
    connect(reply, &QObject::destroyed, this, &ReplyReader::onActivity);
    takeHead();
    conclude();
}

ReplyReader::~ReplyReader()
{
    // It may be a while before events are handled again.
    throttle(replyBuffer);
    ReplyActivityMonitor::end(m_reply,
                              m_origin == Origin::Ours ? ReplyActivityMonitor::Ending::Delete
                                                       : ReplyActivityMonitor::Ending::Abort);
}

void ReplyReader::setStallTimeout(std::chrono::milliseconds timeout)
{
    if (!m_isOver)
        m_clock->run(timeout);
}

void ReplyReader::takeHead()
{
    if (m_head || m_isOver || Http::statusOf(*m_reply) == 0)
        return;
    ResponseHead head = ResponseHead::of(*m_reply);
    if (m_origin == Origin::TakenOver && Http::isBeingRedirected(*m_reply))
        return;
    if (!head.isUnsafeToThrottle())
        throttle(replyBuffer);
    m_head = std::move(head);
}

void ReplyReader::throttle(qint64 bufferSize)
{
    if (m_reply && !m_reply->isFinished() && !std::exchange(m_isThrottled, true))
        m_reply->setReadBufferSize(bufferSize);
}

void ReplyReader::boundBacklog()
{
    if (m_reply && m_reply->bytesAvailable() > longestBacklog)
        throttle(longestBacklog);
}

QByteArray ReplyReader::read(qint64 most)
{
    if (!m_rest.isEmpty()) {
        const QByteArray bytes = m_rest.first().left(most);
        if (m_rest.first().remove(0, bytes.size()).isEmpty())
            m_rest.removeFirst();
        return bytes;
    }
    // A reply from the cache never finishes if it is emptied before its first readyRead().
    if (m_isOver || !m_head || !m_reply || !m_reply->isReadable()
        || (m_head->isFromCache && !m_hasBody)) {
        return {};
    }
    boundBacklog();
    // Only a read that asks for more than there is makes Qt fill the buffer again.
    const QByteArray bytes = m_reply->read(std::min(most, m_reply->bytesAvailable() + 1));
    m_taken += bytes.size();
    if (!bytes.isEmpty())
        m_clock->rewind();
    return bytes;
}

void ReplyReader::conclude()
{
    if (m_isOver || (!m_reply->isFinished() && m_reply->error() == QNetworkReply::NoError))
        return;
    takeHead();
    m_hasBody = true;
    QByteArrayList rest;
    for (QByteArray bytes; !(bytes = read(replyBuffer)).isEmpty();)
        rest.append(bytes);
    m_rest = rest;
    stop(failureOfReply());
}

NetworkFailure ReplyReader::failureOfReply() const
{
    const QNetworkReply::NetworkError error = m_reply->error();
    // Qt's transfer timeout aborts, as the application may. Its timer can be 5% early.
    const qint64 timeout = m_reply->request().transferTimeout();
    const bool isLate = timeout > 0 && m_sinceActivity.elapsed() >= timeout * 9 / 10;
    if (error == QNetworkReply::TimeoutError
        || (error == QNetworkReply::OperationCanceledError && isLate)) {
        return { Download::Error::Stalled, Http::stalledText(), true };
    }
    if (error == QNetworkReply::OperationCanceledError)
        return { Download::Error::Cancelled, Http::cancelledText() };
    if (error == QNetworkReply::NoError && m_head)
        return {};
    if (error == QNetworkReply::RemoteHostClosedError && m_head)
        return NetworkFailure::cut();
    return { Download::Error::Network, Http::connectionErrorOf(*m_reply),
             isTransientError(error, m_head.has_value()),
             error == QNetworkReply::ConnectionRefusedError
                     || error == QNetworkReply::HostNotFoundError
                     || error == QNetworkReply::UnknownNetworkError };
}

NetworkFailure ReplyReader::failure() const
{
    if (m_failure || !m_head)
        return m_failure;
    if (m_taken < m_arrived)
        return { Download::Error::Network, Http::missingBodyText(), true };
    // In place of a 5xx Qt gives what it has cached, and may mix the error's page into it.
    const bool isMixed = m_head->isFromCache && m_head->length() >= 0 && m_taken > m_head->length();
    return isMixed || m_head->isShort(m_taken) ? NetworkFailure::cut() : NetworkFailure();
}

bool ReplyReader::isEndCertain() const
{
    return m_head && m_head->marksEnd(m_isThrottled);
}

bool ReplyReader::isUnbroken() const
{
    return m_arrived < 0 ? !m_hadBegun : m_taken == m_arrived;
}

bool ReplyReader::isSilenceExcused() const
{
    if (!m_reply || (m_head && m_reply->bytesAvailable() > 0))
        return true;
    if (!m_reply->manager())
        return false;
    const ReplyActivityMonitor *monitor = ReplyActivityMonitor::of(m_reply->manager());
    return monitor->isAsking() || (!m_isSent && !m_head && monitor->isQueued(*m_reply));
}

void ReplyReader::stop(const NetworkFailure &failure)
{
    m_isOver = true;
    m_failure = failure;
    m_clock->stop();
    onActivity();
}

void ReplyReader::onActivity()
{
    m_clock->rewind();
    if (m_reply && m_reply->error() == QNetworkReply::NoError)
        m_sinceActivity.start();
    if (std::exchange(m_isSignalQueued, true))
        return;
    const auto tell = [this] {
        if (m_reply)
            conclude();
        else if (!m_isOver)
            stop({ Download::Error::Network, Http::cancelledText() });
        m_isSignalQueued = false;
        Q_EMIT advanced();
    };
    QMetaObject::invokeMethod(this, tell, Qt::QueuedConnection);
}

} // namespace ReadiumMime

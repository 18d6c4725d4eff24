#pragma once

#include "network/responsehead_p.h"
#include "network/stallclock_p.h"

#include <ReadiumMime/download.h>

#include <QtCore/QElapsedTimer>
#include <QtCore/QPointer>

namespace ReadiumMime {

struct NetworkFailure
{
    Download::Error kind = Download::Error::None;
    QString cause = {};
    bool isTransient = false; ///< Whether another try could end otherwise.
    bool isConnectionDown = false; ///< Whether the server could not be reached at all.

    static NetworkFailure cut();
    explicit operator bool() const { return kind != Download::Error::None; }
};

/// Takes the head and the body from one reply, whatever else the application does with it, and says
/// how it ended. It ends the reply when it is destroyed.
class ReplyReader : public QObject
{
    Q_OBJECT

public:
    /// A reply that was taken over follows redirects by itself, and is not deleted.
    enum class Origin { Ours, TakenOver };

    /// \a reply may be null.
    ReplyReader(QNetworkReply *reply, Origin origin, QObject *parent);
    ~ReplyReader() override;
    Q_DISABLE_COPY_MOVE(ReplyReader)

    void setStallTimeout(std::chrono::milliseconds timeout);

    [[nodiscard]] const std::optional<ResponseHead> &head() const { return m_head; }
    /// Up to \a most bytes of what has arrived.
    QByteArray read(qint64 most);
    /// Whether nothing more will arrive. There may be bytes to read still.
    [[nodiscard]] bool isOver() const { return m_isOver; }
    /// Once it is over and all is read, what went wrong. A bad status is no failure here.
    [[nodiscard]] NetworkFailure failure() const;
    [[nodiscard]] bool isEndCertain() const;
    /// Whether what was read is surely the start of the body, with nothing missing.
    [[nodiscard]] bool isUnbroken() const;

Q_SIGNALS:
    /// Something has changed. It never comes from within a signal of the reply.
    void advanced();

private:
    void takeHead();
    void throttle(qint64 bufferSize);
    void boundBacklog();
    void conclude();
    [[nodiscard]] NetworkFailure failureOfReply() const;
    [[nodiscard]] bool isSilenceExcused() const;
    void stop(const NetworkFailure &failure);
    void onActivity();

    QPointer<QNetworkReply> m_reply;
    Origin m_origin;
    StallClock *m_clock;
    QElapsedTimer m_sinceActivity;
    std::optional<ResponseHead> m_head;
    QByteArrayList m_rest; ///< What the reply still held when it finished.
    NetworkFailure m_failure;
    qint64 m_taken = 0;
    qint64 m_arrived = -1; ///< Qt's own count, at the end.
    bool m_isSent = false;
    bool m_hadBegun = false;
    bool m_hasBody = false;
    bool m_isThrottled = false;
    bool m_isOver = false;
    bool m_isSignalQueued = false;
};

} // namespace ReadiumMime

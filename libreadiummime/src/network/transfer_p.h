#pragma once

#include "network/exchange_p.h"

namespace ReadiumMime {

/// The bytes of one version of a file, over as many tries as that takes.
class Transfer : public QObject
{
    Q_OBJECT

public:
    Transfer(QNetworkAccessManager *manager, const QNetworkRequest &request, QObject *parent);
    Transfer(QNetworkReply *reply, QObject *parent);

    void setMaximumTries(int many) { m_maximumTries = many; }
    void setRetryDelay(std::chrono::milliseconds delay) { m_retryDelay = delay; }
    void setStallTimeout(std::chrono::milliseconds timeout);
    [[nodiscard]] int maximumTries() const { return m_maximumTries; }
    [[nodiscard]] std::chrono::milliseconds retryDelay() const { return m_retryDelay; }
    [[nodiscard]] std::optional<std::chrono::milliseconds> stallTimeout() const
    {
        return m_stallTimeout;
    }

    void start();
    void stop();

    /// The next bytes, which end at received(). They begin at zero again if the file does.
    QByteArray read();
    [[nodiscard]] qint64 received() const { return m_received; }
    [[nodiscard]] qint64 total() const { return m_total; }
    /// Whether all was read, with no sign of a cut.
    [[nodiscard]] bool isComplete() const { return m_isComplete; }
    /// Tells that the complete file looks cut. Returns false if the transfer was whole even so;
    /// else it goes on, or fails.
    bool suspectCut();
    /// Why it has given up, if it has.
    [[nodiscard]] const NetworkFailure &failure() const { return m_failure; }

    /// Of the response that refused the file, else of the one that began it.
    [[nodiscard]] const ResponseHead &head() const { return m_refusal ? *m_refusal : m_fileHead; }
    [[nodiscard]] const QByteArray &errorBody() const { return m_errorBody; }

Q_SIGNALS:
    /// read() has something to do.
    void advanced();
    /// It comes from within read() and suspectCut().
    void retrying(const QString &cause, qint64 delayMs);

private:
    void send();
    void listen(std::unique_ptr<Exchange> exchange);
    void acceptHead(const ResponseHead &head);
    [[nodiscard]] bool continuesFile(const ResponseHead &head) const;
    [[nodiscard]] bool isTransientStatus(const ResponseHead &head) const;
    void requestAgainByHttp1();
    /// Returns false while it is not known which exchange goes on.
    bool chooseExchange();
    void readRefusal();
    void conclude();
    void retry(const NetworkFailure &failure, std::chrono::milliseconds atLeast = {});

    QPointer<QNetworkAccessManager> m_manager;
    Route m_route;
    bool m_isRepeatable = true;
    int m_maximumTries = Download::defaultMaximumTries;
    std::chrono::milliseconds m_retryDelay = std::chrono::milliseconds(500);
    std::optional<std::chrono::milliseconds> m_stallTimeout;
    QTimer *m_pause;

    int m_tries = 0;
    int m_triesBeforeProgress = 0; ///< These no longer count.
    qint64 m_furthest = 0;
    std::unique_ptr<Exchange> m_exchange;
    std::unique_ptr<Exchange> m_http1Exchange; ///< Takes the place of an HTTP/2 reply, if it can.
    bool m_hasAcceptedHead = false;
    qint64 m_promisedEnd = -1; ///< Where the range that is being sent ends.
    std::optional<ResponseHead> m_refusal;
    QByteArray m_errorBody;

    ResponseHead m_fileHead;
    std::optional<Route> m_resumeRoute; ///< To where the file is, while it can be resumed.
    qint64 m_received = 0;
    qint64 m_total = -1;
    qint64 m_suspectedSize = -1;
    bool m_isEndCertain = false;
    bool m_isComplete = false;
    NetworkFailure m_failure;
};

} // namespace ReadiumMime

#pragma once

#include "network/exchange_p.h"
#include "network/http_p.h"
#include "network/remotebytes_p.h"

#include <QtCore/QPromise>
#include <QtCore/QTimer>

namespace ReadiumMime {

/// Types a remote file. It runs the sniffers on the parts that it has, fetches the first range that
/// they missed, and runs them again: no thread waits for the network, and no sniffer knows of it.
/// From a server that does not serve ranges, it takes the start of the body.
///
/// It is a child of its manager, and deletes itself when it has answered.
class Prober : public QObject
{
public:
    /// inspectContext() or explainContext().
    using Inspector = InspectionPrivate (*)(SnifferContext &, const SnifferList &);

    Prober(QNetworkAccessManager *manager, const QNetworkRequest &request, Hints hints,
           SnifferList sniffers, Inspector inspector,
           std::shared_ptr<QPromise<Inspection>> promise);
    ~Prober() override;
    Q_DISABLE_COPY_MOVE(Prober)

private:
    /// Asks for \a range, or for the whole body if there is none.
    void send(std::optional<ByteRange> range);
    void advance();
    /// Returns false if this reply is of no use, and something else was done about it.
    bool acceptHead(const ResponseHead &head);
    bool acceptRange(const ResponseHead &head);
    /// Asks again when \a head says to. Returns false if it does not, or not soon enough.
    bool retryLater(const ResponseHead &head);
    void restart();

    void sniffRanges();
    void sniffStream(bool isWhole);
    void answer(InspectionPrivate data);
    void fail(const QString &cause);

    QNetworkAccessManager *m_manager;
    Route m_route;
    QString m_shownUrl;
    Hints m_furtherHints;
    Hints m_hints;
    SnifferList m_sniffers;
    Inspector m_inspector;
    std::shared_ptr<QPromise<Inspection>> m_promise;
    QFutureWatcher<Inspection> m_cancelWatcher;

    std::unique_ptr<Exchange> m_exchange;
    std::optional<ByteRange> m_asked;
    std::optional<ByteRange> m_served; ///< None while the reply is the whole body.
    bool m_hasHeaders = false;
    bool m_isSniffing = false;
    QByteArray m_body;
    qint64 m_checkpoint = 0;
    qint64 m_streamLength = -1;

    std::optional<RemoteBytes> m_bytes;
    QByteArray m_version;
    QByteArray m_strongTag;
    int m_status = 0;
    int m_requests = 0;
    int m_restarts = 0;
    int m_pauses = 0;
    std::chrono::milliseconds m_paused = {};
    qint64 m_downloaded = 0;
};

} // namespace ReadiumMime

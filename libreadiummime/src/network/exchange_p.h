#pragma once

#include "network/bodydecoder_p.h"
#include "network/replyreader_p.h"
#include "network/route_p.h"

#include <QtNetwork/QNetworkAccessManager>

namespace ReadiumMime {

/// One request, through its redirects, to a decoded body. The members that it shares with
/// ReplyReader mean the same, of the final response.
class Exchange : public QObject
{
    Q_OBJECT

public:
    /// Sends a GET along \a route, with \a headers too. A null value removes a header.
    Exchange(QNetworkAccessManager *manager, const Route &route, RawHeaders headers,
             QObject *parent);
    /// Takes over \a reply.
    Exchange(QNetworkReply *reply, QObject *parent);

    /// Starts the clock. With no \a timeout, the transfer timeout holds, else the default.
    void setStallTimeout(std::optional<std::chrono::milliseconds> timeout);

    /// The route to where head() came from.
    [[nodiscard]] const Route &route() const { return m_route; }
    /// Null until the final response has begun.
    [[nodiscard]] const ResponseHead *head() const { return m_head ? &*m_head : nullptr; }
    /// How many bytes read() will give, or -1.
    [[nodiscard]] qint64 length() const;
    QByteArray read(qint64 most);
    [[nodiscard]] bool isOver() const;
    [[nodiscard]] NetworkFailure failure() const;
    [[nodiscard]] bool isEndCertain() const;
    /// Whether the count of the bytes read is an offset that a Range may name.
    [[nodiscard]] bool isResumable() const;

Q_SIGNALS:
    void advanced();

private:
    enum class Consent { NotAsked, Awaited, Given, Withheld };

    void send();
    void listen(QNetworkReply *reply, ReplyReader::Origin origin);
    void takeOverConsent(QNetworkReply *reply);
    void advance();
    void follow(const ResponseHead &head);
    void accept(const ResponseHead &head);

    QPointer<QNetworkAccessManager> m_manager;
    Route m_route;
    RawHeaders m_headers;
    bool m_isOurs;
    bool m_decodes = false;
    bool m_hasBypassedCache = false;
    int m_transferTimeout = 0;
    std::chrono::milliseconds m_stallTimeout = {};

    std::unique_ptr<ReplyReader> m_reader;
    Consent m_consent = Consent::NotAsked;
    std::optional<ResponseHead> m_head;
    std::optional<BodyDecoder> m_decoder;
    QString m_refusal;
};

} // namespace ReadiumMime

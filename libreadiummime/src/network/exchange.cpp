#include "network/exchange_p.h"

#include "network/http_p.h"
#include "network/plainsocket_p.h"

#include <QtNetwork/QAbstractNetworkCache>

namespace ReadiumMime {

Exchange::Exchange(QNetworkAccessManager *manager, const Route &route, RawHeaders headers,
                   QObject *parent)
    : QObject(parent),
      m_manager(manager),
      m_route(route),
      m_headers(std::move(headers)),
      m_isOurs(true),
      // As in Qt, a caller who chooses the encoding gets the body as it was sent.
      m_decodes(!route.request().hasRawHeader("Accept-Encoding")),
      m_transferTimeout(route.request().transferTimeout())
{
    if (m_transferTimeout == 0 && manager)
        m_transferTimeout = manager->transferTimeout();
    send();
}

Exchange::Exchange(QNetworkReply *reply, QObject *parent)
    : QObject(parent),
      m_manager(reply ? reply->manager() : nullptr),
      m_route(reply ? reply->request() : QNetworkRequest(), m_manager),
      m_isOurs(false),
      m_transferTimeout(m_route.request().transferTimeout())
{
    listen(reply, ReplyReader::Origin::TakenOver);
}

void Exchange::setStallTimeout(std::optional<std::chrono::milliseconds> timeout)
{
    const std::chrono::milliseconds transfer(m_transferTimeout);
    if (transfer.count() <= 0)
        m_stallTimeout = timeout.value_or(Http::defaultTimeout);
    else
        m_stallTimeout = timeout && timeout->count() > 0 ? std::min(*timeout, transfer) : transfer;
    m_reader->setStallTimeout(m_stallTimeout);
}

void Exchange::send()
{
    QNetworkRequest request = m_route.request();
    // Ranges count encoded bytes, and Qt takes a cut in what it decodes for the end.
    if (m_decodes)
        request.setRawHeader("Accept-Encoding", "identity");
    for (const auto &[name, value] : std::as_const(m_headers))
        request.setRawHeader(name, value);
    // Qt's timer runs on in a dialog and in the queue. Zero would mean the manager's timeout.
    if (m_transferTimeout > 0)
        request.setTransferTimeout(std::numeric_limits<int>::max());
    // Qt opens HTTP/2's window whether or not anyone reads.
    request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    request.setAttribute(QNetworkRequest::AutoDeleteReplyOnFinishAttribute, false);
    request.setAttribute(QNetworkRequest::CacheSaveControlAttribute, false);
    if (m_manager && m_manager->cache()
        && !request.attribute(QNetworkRequest::CacheLoadControlAttribute).isValid()) {
        request.setAttribute(QNetworkRequest::CacheLoadControlAttribute,
                             QNetworkRequest::AlwaysNetwork);
    }

    QNetworkReply *reply = m_manager ? PlainSocket::get(*m_manager, request) : nullptr;
    listen(reply, ReplyReader::Origin::Ours);
    m_consent = m_route.needsConsent() ? Consent::NotAsked : Consent::Given;
    if (reply && m_route.needsConsent())
        takeOverConsent(reply);
}

void Exchange::listen(QNetworkReply *reply, ReplyReader::Origin origin)
{
    m_reader = std::make_unique<ReplyReader>(reply, origin, this);
    m_reader->setStallTimeout(m_stallTimeout);
    connect(m_reader.get(), &ReplyReader::advanced, this, &Exchange::advance);
}

/// Qt asks the application, as it would for any reply, but the answer moves our route on.
void Exchange::takeOverConsent(QNetworkReply *reply)
{
    disconnect(reply, &QNetworkReply::redirectAllowed, reply, nullptr);
    const auto onAllowed = [this] {
        m_consent = Consent::Given;
        advance();
    };
    const auto onAsked = [this, reply = QPointer(reply)] {
        if (m_consent != Consent::NotAsked || !reply)
            return;
        // This tells whether anyone else was listening. The signal does not come twice.
        disconnect(reply, &QNetworkReply::redirected, m_reader.get(), nullptr);
        const bool wasHeard = disconnect(reply, &QNetworkReply::redirected, nullptr, nullptr);
        m_consent = wasHeard ? Consent::Awaited : Consent::Withheld;
        advance();
    };
    connect(reply, &QNetworkReply::redirectAllowed, m_reader.get(), onAllowed,
            Qt::QueuedConnection);
    connect(reply, &QNetworkReply::redirected, m_reader.get(), onAsked, Qt::QueuedConnection);
}

void Exchange::advance()
{
    if (const std::optional<ResponseHead> head = m_head ? std::nullopt : m_reader->head();
        head && m_refusal.isEmpty()) {
        if (m_isOurs && m_route.isRedirect(*head))
            follow(*head);
        else
            accept(*head);
    }
    Q_EMIT advanced();
}

void Exchange::follow(const ResponseHead &head)
{
    if (m_consent == Consent::Given) {
        m_refusal = m_route.follow(head);
        if (m_refusal.isEmpty())
            send();
    } else if (m_consent == Consent::Withheld || m_reader->isOver()) {
        m_refusal = Route::forbiddenText();
    }
}

void Exchange::accept(const ResponseHead &head)
{
    const QVariant cacheUse =
            m_route.request().attribute(QNetworkRequest::CacheLoadControlAttribute);
    const bool wantsCache =
            cacheUse.isValid() && cacheUse.toInt() != QNetworkRequest::AlwaysNetwork;
    // Unasked, Qt hides a 5xx behind what it has cached.
    if (m_isOurs && head.isFromCache && !wantsCache && m_manager && m_manager->cache()
        && !std::exchange(m_hasBypassedCache, true)) {
        m_manager->cache()->remove(head.url);
        send();
        return;
    }
    const bool isEncoded = m_decodes && !head.isDecodedByQt;
    // A server that insists on one of these is left to Qt, which has the decoders.
    if (isEncoded && head.status == 200 && isOneOf(view(head.encoding()), "br zstd")) {
        m_decodes = false;
        m_headers = { { "Range", {} } };
        send();
        return;
    }
    if (isEncoded && BodyDecoder::knows(head.encoding()) && head.length() != 0)
        m_decoder.emplace(head.encoding(), m_route.request().decompressedSafetyCheckThreshold());
    if (!m_isOurs)
        m_route.moveTo(head.url);
    m_head = head;
}

qint64 Exchange::length() const
{
    return m_head && !m_decoder ? m_head->length() : -1;
}

QByteArray Exchange::read(qint64 most)
{
    if (!m_head)
        return {};
    if (!m_decoder)
        return m_reader->read(most);
    for (;;) {
        if (const QByteArray bytes = m_decoder->read(most);
            !bytes.isEmpty() || m_decoder->hasFailed()) {
            return bytes;
        }
        const QByteArray encoded = m_reader->read(Limits::MiB);
        if (encoded.isEmpty())
            return {};
        m_decoder->feed(encoded);
    }
}

bool Exchange::isOver() const
{
    return !m_refusal.isEmpty() || (m_decoder && m_decoder->hasFailed())
            || (m_reader->isOver() && (m_head || !m_reader->head()));
}

NetworkFailure Exchange::failure() const
{
    if (!m_refusal.isEmpty())
        return { Download::Error::Network, m_refusal };
    if (m_decoder && m_decoder->hasFailed()) {
        return { Download::Error::Network,
                 Http::tr("The compressed body is damaged, or grows beyond reason.") };
    }
    if (const NetworkFailure failure = m_reader->failure())
        return failure;
    return m_decoder && !m_decoder->isWhole() ? NetworkFailure::cut() : NetworkFailure();
}

bool Exchange::isEndCertain() const
{
    return m_decoder || m_reader->isEndCertain();
}

bool Exchange::isResumable() const
{
    return m_head && !m_decoder && !m_head->isDecodedByQt && !m_head->isFromCache
            && m_reader->isUnbroken();
}

} // namespace ReadiumMime

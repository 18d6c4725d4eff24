#include "network/replysnapshot_p.h"

#include <QtNetwork/QAbstractNetworkCache>
#include <QtNetwork/QNetworkAccessManager>

namespace ReadiumMime {
namespace {

/// Whether the body does not begin where the file does.
bool lacksStart(const ResponseHead &head)
{
    const std::optional<ContentRange> served = head.range();
    return head.status == 206 && (!served || served->range.offset > 0);
}

/// A peek copies from the start, so it goes no further than needed.
class ReplyContent final : public Content
{
public:
    explicit ReplyContent(QNetworkReply &reply) : m_device(&reply)
    {
        const ResponseHead head = ResponseHead::of(reply);
        m_isPartial = !reply.isFinished() || head.isFragment();
        m_isEncoded = !head.encoding().isEmpty();
        if (lacksStart(head) || Http::isBeingRedirected(reply)) {
            m_device = nullptr;
        } else if (head.isFromCache && !reply.isFinished() && reply.manager()
                   && reply.manager()->cache()) {
            // A peek empties the cache's device, and a reply that finds it so never finishes.
            m_cached.reset(reply.manager()->cache()->data(reply.url()));
            m_device = m_cached.get();
        }
    }

    bool isPartial() override { return m_isPartial || (m_isEncoded && isTooLong()); }

    QByteArray peek(qint64 most)
    {
        // A reply may know no more of a compressed body than that there is more.
        const qint64 wanted = std::min(most, m_isEncoded ? Limits::Document + 1 : available());
        if (m_peeked.size() < wanted && !m_sawEnd && m_device && m_device->isReadable()) {
            const qint64 step = std::max(wanted, 8 * m_peeked.size());
            m_peeked = m_device->peek(std::min(step, m_isEncoded ? Limits::Document + 1 : step));
            m_sawEnd = m_peeked.size() < step;
        }
        return m_peeked;
    }

private:
    [[nodiscard]] qint64 available() const { return m_device ? m_device->bytesAvailable() : 0; }
    bool isTooLong() { return size() > Limits::Document; }

    qint64 measure() override
    {
        return m_isEncoded ? peek(Limits::Document + 1).size() : available();
    }

    QByteArray fetch(qint64 offset, qint64 length) override
    {
        return peek(offset + length).mid(offset, length);
    }

    QIODevice *m_device;
    std::unique_ptr<QIODevice> m_cached;
    QByteArray m_peeked;
    bool m_isPartial = false;
    bool m_isEncoded = false;
    bool m_sawEnd = false;
};

QString errorOf(const QNetworkReply &reply, const ResponseHead &head)
{
    const bool hasFinalStatus = head.status != 0 && !Http::isBeingRedirected(reply);
    if (hasFinalStatus && (!head.hasContent() || head.isForHeadRequest || lacksStart(head)))
        return head.refusal();
    if (reply.error() != QNetworkReply::NoError)
        return Http::connectionErrorOf(reply);
    return reply.isFinished() && reply.bytesAvailable() < head.length() ? Http::missingBodyText()
                                                                        : QString();
}

} // namespace

ContentPtr bodyOf(QNetworkReply &reply)
{
    return std::make_shared<ReplyContent>(reply);
}

ContentPtr copyOfBody(QNetworkReply &reply, qint64 most)
{
    ReplyContent body(reply);
    const QByteArray bytes = body.peek(most);
    if (bytes.size() >= most || body.isPartial())
        return partialContent(bytes);
    return bytesContent([bytes] { return bytes; });
}

ReplySnapshot::ReplySnapshot(const QNetworkReply *reply, const Hints &further)
{
    if (!reply) {
        m_error = Http::cancelledText();
        return;
    }
    m_head = ResponseHead::of(*reply);
    m_hints = m_head.hints(further);
    m_error = errorOf(*reply, m_head);
    m_isEndCertain = m_head.marksEnd(reply->readBufferSize() > 0);
}

Inspection ReplySnapshot::inspect(ContentPtr body, const SnifferList &sniffers) const
{
    const QString url = Http::displayed(m_head.url);
    if (hasFailed())
        return InspectionPrivate::unreadable(url, m_error, m_head.status);
    if (body->isPartial() && body->head().empty())
        return {};
    auto context = SnifferContextPrivate::create(std::move(body), m_hints);
    InspectionPrivate data = inspectContext(context, sniffers);
    const bool looksCut = data.finding.problem == Inspection::Problem::Truncated;
    if (data.size >= 0 && (m_head.isShort(data.size) || (looksCut && !m_isEndCertain)))
        return InspectionPrivate::unreadable(url, Http::cutText(), m_head.status);
    data.path = url;
    data.httpStatus = m_head.status;
    return InspectionPrivate::wrap(std::move(data));
}

} // namespace ReadiumMime

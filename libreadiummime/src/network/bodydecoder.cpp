#include "network/bodydecoder_p.h"

#include <zlib.h>

namespace ReadiumMime {

bool BodyDecoder::knows(const QByteArray &encoding)
{
    return encoding == "gzip" || encoding == "x-gzip" || encoding == "deflate";
}

BodyDecoder::BodyDecoder(const QByteArray &encoding, qint64 threshold)
    : m_stream(std::make_unique<z_stream>()),
      m_isGzip(encoding != "deflate"),
      m_threshold(threshold)
{
    if (inflateInit(m_stream.get()) != Z_OK)
        m_state = State::Failed;
}

BodyDecoder::~BodyDecoder()
{
    inflateEnd(m_stream.get());
}

bool BodyDecoder::begin()
{
    if (m_state == State::Failed || m_input.size() < 2)
        return false;
    const bool isGzip = m_input.startsWith("\x1f\x8b");
    // A gzip body may have several members. Anything else after the end is padding.
    if (m_state == State::Ended && !isGzip) {
        m_input.truncate(2);
        return false;
    }
    // Some servers send "deflate" without zlib's wrapper: RFC 9110, 8.4.1.2.
    const int header = quint8(m_input.at(0)) << 8 | quint8(m_input.at(1));
    const bool isWrapped = m_isGzip || isGzip || ((header & 0x0f00) == 0x0800 && header % 31 == 0);
    constexpr int eitherWrapper = 32;
    inflateReset2(m_stream.get(), isWrapped ? MAX_WBITS + eitherWrapper : -MAX_WBITS);
    m_state = State::Inside;
    return true;
}

QByteArray BodyDecoder::read(qint64 most)
{
    QByteArray bytes(most, Qt::Uninitialized);
    m_stream->next_out = reinterpret_cast<Bytef *>(bytes.data());
    m_stream->avail_out = uInt(most);
    while (m_stream->avail_out > 0 && (m_state == State::Inside || begin())) {
        m_stream->next_in = reinterpret_cast<Bytef *>(m_input.data());
        m_stream->avail_in = uInt(m_input.size());
        const int result = inflate(m_stream.get(), Z_NO_FLUSH);
        const qint64 used = m_input.size() - m_stream->avail_in;
        m_input.remove(0, used);
        m_consumed += used;
        if (result == Z_OK || result == Z_BUF_ERROR)
            break;
        m_state = result == Z_STREAM_END ? State::Ended : State::Failed;
    }
    bytes.chop(m_stream->avail_out);
    m_produced += bytes.size();
    constexpr int greatestRatio = 40;
    if (m_threshold >= 0 && m_produced > std::max(m_threshold, greatestRatio * m_consumed))
        m_state = State::Failed;
    return hasFailed() ? QByteArray() : bytes;
}

bool BodyDecoder::isWhole() const
{
    return m_state == State::Ended && m_input != "\x1f";
}

} // namespace ReadiumMime

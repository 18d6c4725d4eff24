// The frames of a FLAC file (RFC 9639). A frame does not state its length. It ends where its
// checksum holds and a header follows, so nothing need be decoded.

#include "content/cursor_p.h"
#include "parsers/mpegaudio_p.h"
#include "verification/checks_p.h"
#include "verification/crc_p.h"

#include <bit>

namespace ReadiumMime {
namespace {

using FlacFrameCrc = ForwardCrc<16, 0x8005>;

constexpr qint64 longestFlacHeader = 16;
/// 65,535 samples of 32 bits in eight channels, and some headers.
constexpr qint64 longestFlacFrame = 2 * Limits::MiB + Limits::Window;

/// How many samples the frame has whose header \a bytes start with (section 9.1); else 0.
qint64 flacBlockSize(Bytes bytes)
{
    const unsigned sizeCode = byteAt(bytes, 2) >> 4;
    const unsigned rateCode = byteAt(bytes, 2) & 15U;
    if (bigEndian<quint16>(bytes, 0) >> 1 != 0x7ffc || sizeCode == 0)
        return 0;
    const size_t sizeAt = 4 + size_t(std::max(1, std::countl_one(byteAt(bytes, 4))));
    const size_t sizeBytes = sizeCode == 6 || sizeCode == 7 ? sizeCode - 5 : 0;
    const size_t rateBytes = rateCode < 12 ? 0 : std::min(rateCode - 11, 2U);
    ForwardCrc<8, 0x07> crc;
    crc.add(mid(bytes, 0, sizeAt + sizeBytes + rateBytes + 1));
    if (crc.value() != 0)
        return 0;
    if (sizeBytes > 0)
        return 1 + (sizeBytes == 1 ? byteAt(bytes, sizeAt) : bigEndian<quint16>(bytes, sizeAt));
    if (sizeCode == 1)
        return 192;
    return sizeCode < 6 ? 144 << sizeCode : 1 << sizeCode;
}

class FlacCheck
{
public:
    explicit FlacCheck(Content &content)
        : m_content(content), m_cursor(content), m_size(content.size())
    {
    }

    Damage run()
    {
        const qint64 tags = endOfId3Tags(m_content);
        qint64 at = m_cursor.find("fLaC", tags, m_size) + 4;
        const auto declared =
                qint64(bigEndian<quint64>(m_cursor.at(at + 14, 8), 0) & 0xf'ffff'ffffULL);
        for (bool isLast = false; !isLast;) {
            const auto header = bigEndian<quint32>(m_cursor.at(at, 4), 0);
            if (at + 4 + (header & 0xffffff) > m_size)
                return Damage::cutAt(m_size);
            if (header == 0)
                return faultAt(at, Damage::brokenAt(at));
            isLast = header >> 31 != 0;
            at += 4 + (header & 0xffffff);
        }

        qint64 samples = 0;
        while (at < m_size && !startsWithAudioTag(m_cursor.at(at, longestFlacHeader))) {
            const qint64 count = flacBlockSize(m_cursor.at(at, longestFlacHeader));
            if (count == 0)
                return faultAt(at, Damage::brokenAt(at));
            samples += count;
            const qint64 end = endOfFrame(at);
            if (end < 0)
                return checkLastFrame(at, samples >= declared);
            // ffmpeg keeps the whole file's count in each piece that it splits off.
            if (end == m_size && samples < declared)
                return faultAt(at, Damage::doubtAt(m_size));
            at = end;
        }
        return samples < declared ? Damage::cutAt(at) : Damage();
    }

private:
    /// Over a frame and its checksum, the CRC is zero. Returns -1 if it never is.
    qint64 endOfFrame(qint64 start)
    {
        const std::string syncWord(m_cursor.at(start, 2));
        const qint64 limit = std::min(start + longestFlacFrame, m_size);
        FlacFrameCrc crc;
        for (qint64 at = start; at < limit;) {
            const qint64 next = m_cursor.find(syncWord, at + 1, limit);
            crc.add(m_cursor.at(at, next - at));
            at = next;
            if (crc.value() == 0
                && (at == m_size || flacBlockSize(m_cursor.at(at, longestFlacHeader)) > 0)) {
                return at;
            }
        }
        return -1;
    }

    /// Anything may follow the last frame. Short of a tag, a checksum that holds may be chance.
    Damage checkLastFrame(qint64 start, bool mayBeLast)
    {
        const Bytes bytes = m_cursor.at(start, longestFlacFrame);
        FlacFrameCrc crc;
        Damage damage;
        for (size_t at = 0; at < bytes.size(); ++at) {
            crc.add(bytes.substr(at, 1));
            if (crc.value() != 0)
                continue;
            if (startsWithAudioTag(bytes.substr(at + 1)))
                return mayBeLast ? Damage() : Damage::doubtAt(start + qint64(at) + 1);
            if (mayBeLast && !damage.quirks)
                damage = Damage::doubtAt(start + qint64(at) + 1);
        }
        if (damage.quirks != Quirks())
            return damage;
        const bool hasNext =
                m_cursor.find(std::string(m_cursor.at(start, 2)), start + 1, m_size) < m_size;
        return faultAt(start,
                       hasNext || mayBeLast ? Damage::checksumAt(start) : Damage::cutAt(m_size));
    }

    Damage faultAt(qint64 offset, const Damage &otherwise)
    {
        return holeOr(m_content, { offset, offset + Limits::Window }, otherwise);
    }

    Content &m_content;
    Cursor m_cursor;
    qint64 m_size;
};

} // namespace

Damage checkFlac(Content &content)
{
    return FlacCheck(content).run();
}

} // namespace ReadiumMime

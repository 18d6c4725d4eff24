// The frames of MP3 and of AAC in ADTS. They have no checksums, but each says where the next
// starts.

#include "content/cursor_p.h"
#include "parsers/mpegaudio_p.h"
#include "verification/checks_p.h"

namespace ReadiumMime {
namespace {

class FrameCheck
{
public:
    FrameCheck(Content &content, AudioFrames kind)
        : m_content(content),
          m_zeros(content),
          m_cursor(content),
          m_kind(kind),
          m_end(content.size())
    {
        constexpr qint64 id3v1Size = 128;
        if (content.read(m_end - id3v1Size, 3) == "TAG")
            m_end -= id3v1Size;
        m_hasEndTag = m_end < content.size() || content.read(m_end - 32, 8) == "APETAGEX";
    }

    Damage run()
    {
        const qint64 start = endOfId3Tags(m_content);
        qint64 at = nextRun(start);
        if (at >= m_end) {
            const auto run = m_zeros.around({ start + Limits::Block, m_end });
            return run && run->size() > Limits::Block ? Damage::zeros(m_content, *run)
                                                      : Damage::warning(Quirk::NotChecked);
        }
        // Zeros that lead right up to the first frame are a tag's padding.
        if (const auto run = m_zeros.firstIn({ start, at }, Limits::Block); run && run->end < at)
            m_gaps.add(Damage::doubtAt(run->offset));
        m_declared = DeclaredLength::of(m_cursor.at(at, 64)).frames;

        while (at < m_end) {
            const qint64 size = frameSizeAt(at);
            if (size > 0 && at + size <= m_end) {
                ++m_frames;
                at += size;
            } else if (size > 0) {
                m_endsInFrame = true;
                break;
            } else {
                const qint64 next = nextRun(at);
                noteGap({ at, next });
                at = next;
            }
        }
        return m_declared > 0 ? judgeByCount() : judgeByShape();
    }

private:
    qint64 frameSizeAt(qint64 offset)
    {
        return qint64(audioFrameSize(m_kind, m_cursor.at(offset, 8), m_freeSize));
    }

    /// One header can be chance. Three of one version and rate, each after the other, are not.
    bool isRunAt(qint64 offset, bool mayBeShort)
    {
        constexpr qint64 longestRun = 16 * Limits::KiB + 8;
        constexpr quint32 fixedBits = 0xfffe0c00;
        const Bytes bytes = m_cursor.at(offset, std::min(longestRun, m_end - offset));
        m_freeSize = freeFormatSize(bytes);
        size_t at = 0;
        for (int count = 0; count < 3; ++count) {
            const size_t size = audioFrameSize(m_kind, mid(bytes, at), m_freeSize);
            if (size == 0
                || ((bigEndian<quint32>(bytes, at) ^ bigEndian<quint32>(bytes, 0)) & fixedBits)
                        != 0)
                return false;
            at += size;
            if (offset + qint64(at) == m_end || (mayBeShort && offset + qint64(at) > m_end))
                break;
        }
        return true;
    }

    qint64 nextRun(qint64 from)
    {
        qint64 at = m_cursor.find("\xff", from, m_end);
        while (at < m_end && !isRunAt(at, at == from))
            at = m_cursor.find("\xff", at + 1, m_end);
        return at;
    }

    void noteGap(ByteSpan gap)
    {
        if (startsWithAudioTag(view(m_content.read(gap.offset, 16))))
            return;
        const auto run = m_zeros.firstIn(gap, m_declared > 0 ? ZeroMap::shortest : 2 * Limits::KiB);
        if (!run) {
            if (gap.end < m_end) {
                m_gaps.add(Damage::doubtAt(gap.offset));
                m_firstGap = std::min(m_firstGap, gap.offset);
            } else if (!m_hasEndTag) {
                m_gaps.add(Damage::warning(Quirk::TrailingBytes));
            }
            return;
        }
        const ByteSpan zeros = *m_zeros.at(run->offset);
        if (!m_hole)
            m_hole = zeros;
        // Padding starts where a frame ends. A download stops anywhere.
        const bool isPadding = zeros.offset >= gap.offset && zeros.end >= gap.end;
        const bool isLong = zeros.size() > std::clamp(m_end / 10, Limits::Block, Limits::Piece);
        if (isPadding && gap.end == m_end && !isLong)
            m_gaps.add(Damage::warning(Quirk::TrailingBytes));
        else if (!isPadding && (gap.end < m_end || isLong))
            m_gaps.add(Damage::zeros(m_content, zeros));
        else
            m_gaps.add(Damage::doubtAt(zeros.offset));
    }

    Damage judgeByCount() const
    {
        // Encoders differ on which of the first and last frames they count.
        constexpr qint64 slack = 8;
        const qint64 missing = m_declared - m_frames;
        if (missing <= 0 || (missing <= slack && !m_gaps)) {
            Damage damage = { .place = m_gaps ? Reason() : m_gaps.place, .quirks = m_gaps.quirks };
            if (m_endsInFrame)
                damage.add(Damage::doubtAt(m_end));
            damage.quirks.setFlag(Quirk::WrongLength, missing > 1);
            return damage;
        }
        if (m_hole)
            return Damage::zeros(m_content, *m_hole);
        if (m_firstGap < m_end)
            return Damage::brokenAt(m_firstGap);
        // A tag shows that the end is there: an editor has cut the sound, and kept the count.
        return m_hasEndTag ? Damage::doubtAt(m_end) : Damage::cutAt(m_end);
    }

    /// Many a whole MP3 stops in the middle of its last frame.
    Damage judgeByShape() const
    {
        Damage damage = m_gaps;
        if (m_endsInFrame) {
            damage.add(m_kind == AudioFrames::Aac && !m_hasEndTag ? Damage::cutAt(m_end)
                                                                  : Damage::doubtAt(m_end));
        }
        return damage;
    }

    Content &m_content;
    ZeroMap m_zeros;
    Cursor m_cursor;
    AudioFrames m_kind;
    qint64 m_end;
    size_t m_freeSize = 0; ///< Of the last run.
    qint64 m_declared = 0;
    qint64 m_frames = 0;
    Damage m_gaps;
    std::optional<ByteSpan> m_hole;
    qint64 m_firstGap = std::numeric_limits<qint64>::max();
    bool m_hasEndTag = false;
    bool m_endsInFrame = false;
};

} // namespace

bool startsWithAudioTag(Bytes bytes)
{
    return std::ranges::any_of(std::array{ "TAG"sv, "ID3"sv, "APETAGEX"sv, "LYRICSBEGIN"sv },
                               [bytes](Bytes mark) { return bytes.starts_with(mark); });
}

Damage checkAudioFrames(Content &content, bool isAac)
{
    return FrameCheck(content, isAac ? AudioFrames::Aac : AudioFrames::Mp3).run();
}

} // namespace ReadiumMime

#include "parsers/sampletable_p.h"

namespace ReadiumMime {

SampleTable::Column::Column(Content &content, const std::optional<Box> &box, qint64 countAt,
                            qint64 width, qint64 perRow)
    : m_content(&content), m_width(width), m_rowSize(width * perRow)
{
    if (!box)
        return;
    m_start = box->body + countAt + 4;
    const qint64 room = std::max<qint64>(0, std::min(box->end, content.size()) - m_start);
    m_rows = std::min<qint64>(bigEndian<quint32>(view(content.read(m_start - 4, 4)), 0),
                              room / m_rowSize);
}

qint64 SampleTable::Column::value(qint64 row, qint64 field)
{
    const qint64 offset = m_start + row * m_rowSize + field * m_width;
    if (offset < m_pieceOffset || offset + m_width > m_pieceOffset + m_piece.size()) {
        m_piece = m_content->read(offset, std::min(Limits::Block, span().end - offset));
        m_pieceOffset = offset;
    }
    const auto at = size_t(offset - m_pieceOffset);
    return m_width == 4 ? bigEndian<quint32>(view(m_piece), at)
                        : qint64(std::min(bigEndian<quint64>(view(m_piece), at), quint64(1) << 60));
}

SampleTable::SampleTable(Content &content, BoxReader &boxes, const Box &track)
{
    const auto information = boxes.child(boxes.child(track, "mdia"), "minf");
    const auto references = boxes.child(boxes.child(information, "dinf"), "dref");
    if (const QByteArray flags = boxes.field(references, 16);
        !flags.isEmpty() && (byteAt(view(flags), 3) & 1) == 0) {
        return;
    }
    const auto table = boxes.child(information, "stbl");
    const auto wideOffsets = boxes.child(table, "co64");
    m_chunks = wideOffsets ? Column(content, wideOffsets, 4, 8)
                           : Column(content, boxes.child(table, "stco"), 4, 4);
    m_runs = Column(content, boxes.child(table, "stsc"), 4, 4, 3);
    m_sizes = Column(content, boxes.child(table, "stsz"), 8, 4);
    m_isCompressed = m_runs.rows() > 0 && m_sizes.rows() > 0
            && isOneOf(view(boxes.field(boxes.child(table, "stsd"), 12)),
                       "mp4a alac aavd drms enca ac-3 ec-3 flac avc1 avc3 hvc1 hev1 av01 mp4v");
}

std::optional<ByteSpan> SampleTable::lastSample()
{
    constexpr qint64 mostInAChunk = 16 * 1024;
    std::optional<ByteSpan> last;
    const qint64 count = m_isCompressed ? m_runs.value(m_runs.rows() - 1, 1) : 0;
    if (count > 0 && count <= std::min(m_sizes.rows(), mostInAChunk) && m_chunks.rows() > 0) {
        visitFrom(m_chunks.rows() - 1, m_runs.rows() - 1, m_sizes.rows() - count,
                  [&last](ByteSpan sample) {
                      last = sample;
                      return true;
                  });
    }
    return last;
}

void SampleTable::visitFrom(qint64 chunk, qint64 run, qint64 sample, const Visitor &visitor)
{
    for (; chunk < m_chunks.rows(); ++chunk) {
        qint64 offset = m_chunks.value(chunk);
        if (!m_isCompressed) {
            if (!visitor({ offset, offset }))
                return;
            continue;
        }
        while (run + 1 < m_runs.rows() && m_runs.value(run + 1) <= chunk + 1)
            ++run;
        const qint64 end = std::min(sample + m_runs.value(run, 1), m_sizes.rows());
        for (; sample < end; ++sample) {
            const ByteSpan place = { offset, offset + m_sizes.value(sample) };
            if (!visitor(place))
                return;
            offset = place.end;
        }
    }
}

} // namespace ReadiumMime

#pragma once

#include "content/zeros_p.h"
#include "parsers/boxreader_p.h"

namespace ReadiumMime {

/// Where the samples of a track lie (ISO/IEC 14496-12, section 8.7). Its tables are read in pieces.
class SampleTable
{
public:
    /// Returns whether to go on.
    using Visitor = std::function<bool(ByteSpan sample)>;

    SampleTable(Content &content, BoxReader &boxes, const Box &track);

    /// Whether the track is in a codec in which no sample is all zeros, not even a silent one.
    bool isCompressed() const { return m_isCompressed; }
    /// The table of sizes.
    ByteSpan sizes() const { return m_sizes.span(); }
    /// Visits the samples in order. Of a track that is not compressed, it visits the start of
    /// each chunk; of one whose data lie in another file, nothing.
    void visit(const Visitor &visitor) { visitFrom(0, 0, 0, visitor); }
    /// The last sample of a compressed track.
    std::optional<ByteSpan> lastSample();

private:
    class Column
    {
    public:
        Column() = default;
        /// The numbers of \a width bytes that follow a count, which lies at \a countAt in \a box.
        Column(Content &content, const std::optional<Box> &box, qint64 countAt, qint64 width,
               qint64 perRow = 1);

        qint64 rows() const { return m_rows; }
        ByteSpan span() const { return { m_start, m_start + m_rows * m_rowSize }; }
        qint64 value(qint64 row, qint64 field = 0);

    private:
        Content *m_content = nullptr;
        qint64 m_start = 0;
        qint64 m_rows = 0;
        qint64 m_width = 4;
        qint64 m_rowSize = 4;
        QByteArray m_piece;
        qint64 m_pieceOffset = 0;
    };

    void visitFrom(qint64 chunk, qint64 run, qint64 sample, const Visitor &visitor);

    Column m_chunks;
    Column m_runs; ///< The first chunk of a run, and how many samples each of its chunks has.
    Column m_sizes;
    bool m_isCompressed = false;
};

} // namespace ReadiumMime

#pragma once

#include "content/content_p.h"

#include <QtCore/QMap>

namespace ReadiumMime {

struct ByteRange
{
    qint64 offset = 0;
    qint64 length = 0;
    qint64 end() const { return offset + length; }
};

/// The parts of a remote file that have been fetched.
class RemoteBytes
{
public:
    explicit RemoteBytes(qint64 size) : m_size(size) { }

    qint64 size() const { return m_size; }
    void insert(qint64 offset, const QByteArray &bytes);
    /// None unless all of \a range is here.
    std::optional<QByteArray> read(ByteRange range) const;
    /// What to ask for when \a missed was wanted: it, and what is likely to be wanted next.
    ByteRange requestFor(ByteRange missed) const;

private:
    /// The piece that holds the byte at \a offset or ends right before it; else an empty range.
    ByteRange pieceAt(qint64 offset) const;

    qint64 m_size;
    QMap<qint64, QByteArray> m_pieces; ///< By offset. No two touch.
};

/// Content on fetched parts. It gives nothing for a range that is not there, and notes the first.
class SparseContent final : public Content
{
public:
    explicit SparseContent(RemoteBytes bytes) : m_bytes(std::move(bytes)) { }

    bool isRemote() const override { return true; }
    std::optional<ByteRange> missed() const { return m_missed; }

private:
    qint64 measure() override { return m_bytes.size(); }
    QByteArray fetch(qint64 offset, qint64 length) override;

    RemoteBytes m_bytes;
    std::optional<ByteRange> m_missed;
};

} // namespace ReadiumMime

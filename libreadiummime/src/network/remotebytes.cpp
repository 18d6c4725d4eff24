#include "network/remotebytes_p.h"

namespace ReadiumMime {

ByteRange RemoteBytes::pieceAt(qint64 offset) const
{
    auto piece = m_pieces.upperBound(offset);
    if (piece == m_pieces.begin() || (--piece).key() + piece->size() < offset)
        return { offset, 0 };
    return { piece.key(), piece->size() };
}

void RemoteBytes::insert(qint64 offset, const QByteArray &bytes)
{
    const ByteRange before = pieceAt(offset);
    const qint64 end = offset + bytes.size();
    const ByteRange after = pieceAt(end);
    const QByteArray joined = m_pieces.value(before.offset).left(offset - before.offset) + bytes
            + m_pieces.value(after.offset).mid(end - after.offset);
    m_pieces.removeIf(
            [&](const auto &piece) { return piece.key() >= before.offset && piece.key() <= end; });
    m_pieces.insert(before.offset, joined);
}

std::optional<QByteArray> RemoteBytes::read(ByteRange range) const
{
    const ByteRange piece = pieceAt(range.offset);
    if (piece.end() < range.end())
        return std::nullopt;
    return m_pieces.value(piece.offset).mid(range.offset - piece.offset, range.length);
}

ByteRange RemoteBytes::requestFor(ByteRange missed) const
{
    constexpr qint64 smallest = 16 * Limits::KiB;
    const ByteRange before = pieceAt(missed.offset);
    qint64 start = before.end();
    // A reader that has come to the end of a piece is likely to go on as far again.
    qint64 end = std::max(missed.end(), start + std::clamp(before.length, smallest, Limits::MiB));
    // Directories, trailers and indexes lie at the end, ahead of what points to them.
    if (start > m_size - Limits::Window) {
        start = std::min(start, pieceAt(std::max<qint64>(0, m_size - Limits::Window)).end());
        end = m_size;
    }
    end = std::min(end, m_size);
    if (const ByteRange after = pieceAt(end - 1); after.end() >= end && after.offset > start)
        end = after.offset;
    return { start, end - start };
}

QByteArray SparseContent::fetch(qint64 offset, qint64 length)
{
    const ByteRange range = { offset, std::min(length, size() - offset) };
    if (range.length <= 0)
        return {};
    const auto bytes = m_bytes.read(range);
    if (!bytes && !m_missed)
        m_missed = range;
    return bytes.value_or(QByteArray());
}

} // namespace ReadiumMime

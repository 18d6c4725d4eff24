#include "content/zeros_p.h"

namespace ReadiumMime {

bool isZero(Content &content, ByteSpan span)
{
    const QByteArray bytes = content.read(span.offset, span.size());
    return bytes.size() == span.size() && view(bytes).find_first_not_of('\0') == npos;
}

qint64 startOfLastZeros(Content &content)
{
    constexpr qint64 probe = Limits::KiB;
    qint64 low = 0;
    qint64 high = content.size();
    while (high - low > 2 * probe) {
        const qint64 middle = low + (high - low) / 2;
        (isZero(content, { middle, middle + probe }) ? high : low) = middle;
    }
    return low + qint64(view(content.read(low, high - low)).find_last_not_of('\0') + 1);
}

ZeroMap::ZeroMap(Content &content)
{
    ByteSpan run;
    for (qint64 offset = 0; offset < content.size();) {
        const QByteArray piece = content.read(offset, Limits::Piece);
        if (piece.isEmpty())
            break;
        const Bytes bytes = view(piece);
        for (size_t at = bytes.find('\0'); at != npos; at = bytes.find('\0', at)) {
            if (offset + qint64(at) != run.end)
                add(std::exchange(run, { .offset = offset + qint64(at) }));
            at = std::min(bytes.find_first_not_of('\0', at), bytes.size());
            run.end = offset + qint64(at);
        }
        offset += piece.size();
    }
    add(run);
}

/// Where there are too many runs to keep, the shorter ones give way.
void ZeroMap::add(ByteSpan run)
{
    constexpr size_t mostRuns = 100'000;
    if (run.size() < m_shortest)
        return;
    m_runs.push_back(run);
    while (m_runs.size() > mostRuns) {
        m_shortest *= 2;
        std::erase_if(m_runs, [this](ByteSpan kept) { return kept.size() < m_shortest; });
    }
}

std::vector<ByteSpan>::const_iterator ZeroMap::firstEndingAfter(qint64 offset) const
{
    return std::ranges::upper_bound(m_runs, offset, {}, &ByteSpan::end);
}

std::optional<ByteSpan> ZeroMap::firstIn(ByteSpan range, qint64 length) const
{
    for (auto run = firstEndingAfter(range.offset); run != m_runs.end() && run->offset < range.end;
         ++run) {
        const ByteSpan part = { std::max(run->offset, range.offset),
                                std::min(run->end, range.end) };
        if (part.size() >= length)
            return part;
    }
    return std::nullopt;
}

std::optional<ByteSpan> ZeroMap::around(ByteSpan range) const
{
    const auto run = firstEndingAfter(range.offset);
    if (run == m_runs.end() || run->offset > range.offset || run->end < range.end)
        return std::nullopt;
    return *run;
}

} // namespace ReadiumMime

#pragma once

// A downloader reserves a file's space first, so what never arrived reads as zeros.

#include "content/content_p.h"

#include <vector>

namespace ReadiumMime {

struct ByteSpan
{
    qint64 offset = 0;
    qint64 end = 0;

    qint64 size() const { return end - offset; }
};

/// Whether all of \a span is there, and zero.
bool isZero(Content &content, ByteSpan span);
/// Where the zeros at the end begin, found by halving. Earlier zeros can make it too small.
qint64 startOfLastZeros(Content &content);

/// The long runs of zeros in some content. Making it reads every byte.
class ZeroMap
{
public:
    static constexpr qint64 shortest = 64;

    explicit ZeroMap(Content &content);

    /// The first run that has at least \a length bytes in \a range, cut to that range.
    std::optional<ByteSpan> firstIn(ByteSpan range, qint64 length = shortest) const;
    /// The whole run that holds all of \a range.
    std::optional<ByteSpan> around(ByteSpan range) const;
    std::optional<ByteSpan> at(qint64 offset) const { return around({ offset, offset + 1 }); }

private:
    void add(ByteSpan run);
    std::vector<ByteSpan>::const_iterator firstEndingAfter(qint64 offset) const;

    std::vector<ByteSpan> m_runs;
    qint64 m_shortest = shortest;
};

} // namespace ReadiumMime

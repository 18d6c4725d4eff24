#pragma once

#include "content/bytes_p.h"

#include <optional>

namespace ReadiumMime {

/// A segment of a JPEG file, ahead of its first scan (ITU-T T.81, annex B). The first is at 2.
struct JpegSegment
{
    enum Marker : quint8 {
        Baseline = 0xc0,
        ExtendedSequential = 0xc1,
        Progressive = 0xc2,
        Huffman = 0xc4,
        StartOfScan = 0xda,
        Fill = 0xff,
    };
    static constexpr qint64 headerSize = 4;

    /// The segment that \a bytes start with, if any.
    static std::optional<JpegSegment> of(Bytes bytes)
    {
        const quint8 marker = byteAt(bytes, 1);
        if (byteAt(bytes, 0) != 0xff)
            return std::nullopt;
        return JpegSegment{ marker, marker == Fill ? 1 : 2 + bigEndian<quint16>(bytes, 2) };
    }

    /// The first segment of \a jpeg that has \a marker, without its header; else nothing.
    static Bytes find(Bytes jpeg, Marker marker)
    {
        jpeg = mid(jpeg, 2);
        for (auto segment = of(jpeg); segment && segment->marker != StartOfScan;
             segment = of(jpeg)) {
            if (segment->marker == marker)
                return mid(mid(jpeg, 0, size_t(segment->size)), headerSize);
            jpeg = mid(jpeg, size_t(segment->size));
        }
        return {};
    }

    quint8 marker = 0;
    qint64 size = 0; ///< With its header.
};

} // namespace ReadiumMime

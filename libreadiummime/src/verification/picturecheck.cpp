// Pictures, alone or as pages of a container that has no checksums. Nothing is decoded.

#include "content/cursor_p.h"
#include "parsers/jpegsegment_p.h"
#include "verification/checks_p.h"

namespace ReadiumMime {
namespace {

/// Only the pixels' checksums count: readers ignore wrong ones on other chunks.
Damage checkPng(Content &content, const ZeroMap &zeros, ByteSpan png)
{
    for (qint64 at = png.offset + 8;;) {
        const QByteArray header = content.read(at, 8);
        const Bytes type = mid(view(header), 4);
        const qint64 end = at + 8 + bigEndian<quint32>(view(header), 0);
        if (type == "IEND")
            return {};
        if (const auto hole = zeros.around({ at, at + 8 }))
            return Damage::zeros(content, *hole);
        if (header.size() < 8 || end + 4 > png.end)
            return png.end == content.size() ? Damage::cutAt(png.end) : Damage::brokenAt(at);
        if (type == "IDAT") {
            quint32 crc = 0;
            for (qint64 from = at + 4; from < end; from += Limits::Piece)
                crc = crc32Of(view(content.read(from, std::min(Limits::Piece, end - from))), crc);
            if (crc != bigEndian<quint32>(view(content.read(end, 4)), 0))
                return Damage::checksumAt(at);
        }
        at = end + 4;
    }
}

/// Whether the code of all zeros, in the first table for AC coefficients, stands for a coefficient.
/// If it ends a block instead, a blank page is a long run of zeros (ITU-T T.81, annex C).
bool zerosAreNoise(Bytes tables)
{
    constexpr size_t headerSize = 17;
    while (tables.size() > headerSize) {
        if (byteAt(tables, 0) == 0x10)
            return byteAt(tables, headerSize) != 0;
        size_t symbols = 0;
        for (const char count : tables.substr(1, 16))
            symbols += quint8(count);
        tables = mid(tables, headerSize + symbols);
    }
    return false;
}

Damage checkJpeg(Content &content, const ZeroMap &zeros, ByteSpan jpeg)
{
    bool isBaseline = false;
    bool hasNoZeros = false;
    qint64 at = jpeg.offset + 2;
    for (quint8 marker = 0; marker != JpegSegment::StartOfScan;) {
        const auto segment = JpegSegment::of(view(content.read(at, JpegSegment::headerSize)));
        if (at >= jpeg.end || !segment) {
            const auto hole = zeros.firstIn({ at, std::min(at + ZeroMap::shortest, jpeg.end) });
            return hole ? Damage::zeros(content, *zeros.at(at)) : Damage();
        }
        marker = segment->marker;
        isBaseline = isBaseline || marker == JpegSegment::Baseline;
        if (marker == JpegSegment::Huffman)
            hasNoZeros = hasNoZeros
                    || zerosAreNoise(mid(view(content.read(at, segment->size)),
                                         JpegSegment::headerSize));
        at += segment->size;
    }
    const ByteSpan scans = { at, Cursor(content).find("\xff\xd9", at, jpeg.end) };
    const auto last = zeros.firstIn({ jpeg.end - ZeroMap::shortest, jpeg.end });
    if (last && scans.end == jpeg.end)
        return Damage::zeros(content, *zeros.at(last->offset));
    if (const auto hole = zeros.firstIn(scans, 256); hole && isBaseline && hasNoZeros)
        return Damage::zeros(content, *hole);
    const Damage damage = checkCompressed(content, zeros, scans);
    return damage ? damage : Damage();
}

/// Each 255 bytes of a GIF's data have their length ahead of them, and a palette has 768.
Damage checkGif(Content &content, const ZeroMap &zeros, ByteSpan gif)
{
    const auto run = zeros.firstIn(gif, Limits::KiB);
    return run && content.read(run->offset - 1, 1) != ";" ? Damage::zeros(content, *run) : Damage();
}

} // namespace

Damage checkPicture(Content &content, const ZeroMap &zeros, ByteSpan picture)
{
    const QByteArray head = content.read(picture.offset, std::min<qint64>(picture.size(), 32));
    const Signature signature = signatureOf(view(head));
    if (signature == Signature::Png)
        return checkPng(content, zeros, picture);
    if (!zeros.firstIn(picture))
        return {};
    switch (signature) {
    case Signature::Jpeg:
        return checkJpeg(content, zeros, picture);
    case Signature::Gif:
        return checkGif(content, zeros, picture);
    case Signature::WebP:
    case Signature::Jxl:
    case Signature::IsoMedia:
        return checkCompressed(content, zeros, picture);
    default:
        return {};
    }
}

} // namespace ReadiumMime

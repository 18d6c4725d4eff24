// Frame headers of MPEG audio (ISO/IEC 11172-3 and 13818-3), and of AAC in ADTS (ISO/IEC 13818-7)
// and in LOAS (ISO/IEC 14496-3).

#include "parsers/mpegaudio_p.h"

namespace ReadiumMime {
namespace {

constexpr size_t frameHeaderSize = 6;

/// Layer I is left out: it is not met in practice, and its sync word is UTF-16's byte-order mark.
bool isMpegHeader(quint32 header)
{
    const unsigned layer = 4 - (header >> 17 & 3U);
    return header >> 21 == 0x7ff && (header >> 19 & 3U) != 1 && (layer == 2 || layer == 3)
            && (header >> 10 & 3U) != 3 && (header >> 12 & 15U) != 15;
}

size_t paddingOf(Bytes frame)
{
    return byteAt(frame, 2) >> 1 & 1U;
}

size_t mpegFrameSize(Bytes frame, size_t freeSize)
{
    using Rates = std::array<unsigned, 16>;
    constexpr Rates layer2 = { 0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384 };
    constexpr Rates layer3 = { 0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320 };
    constexpr Rates lowRates = { 0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160 };
    constexpr std::array<unsigned, 3> frequencies = { 44100, 48000, 32000 };

    const auto header = bigEndian<quint32>(frame, 0);
    if (!isMpegHeader(header))
        return 0;
    const unsigned version = header >> 19 & 3U; // 3 is MPEG-1, 2 is MPEG-2, 0 is MPEG-2.5
    const unsigned layer = 4 - (header >> 17 & 3U);
    const unsigned frequency = frequencies[header >> 10 & 3U] >> (version == 0 ? 2 : 3 - version);
    const Rates &highRates = layer == 2 ? layer2 : layer3;
    const unsigned kilobits = (version == 3 ? highRates : lowRates)[header >> 12 & 15U];
    const unsigned samples = version != 3 && layer == 3 ? 576 : 1152;
    const size_t size = kilobits == 0 ? freeSize : samples * 125 * kilobits / frequency;
    return size == 0 ? 0 : size + paddingOf(frame);
}

size_t adtsFrameSize(Bytes frame)
{
    if ((bigEndian<quint16>(frame, 0) & 0xfff6U) != 0xfff0 || (byteAt(frame, 2) >> 2 & 15) > 12)
        return 0;
    const size_t size = bigEndian<quint32>(frame, 2) >> 5 & 0x1fffU;
    return size > frameHeaderSize ? size : 0;
}

bool hasLoasSyncWord(Bytes frame)
{
    return bigEndian<quint16>(frame, 0) >> 5 == 0x2b7;
}

size_t loasFrameSize(Bytes frame)
{
    constexpr size_t syncAndLength = 3;
    const size_t length = bigEndian<quint16>(frame, 1) & 0x1fffU;
    return hasLoasSyncWord(frame) && length > 0 ? syncAndLength + length : 0;
}

/// How many frames follow each other, up to \a wanted. \a rest moves past them.
template<typename FrameSize>
int countFrames(Bytes &rest, FrameSize frameSize, int wanted)
{
    int count = 0;
    for (size_t size = 0; count < wanted && (size = frameSize(rest)) > 0; ++count)
        rest = mid(rest, size);
    return count;
}

constexpr std::array frameKinds = { AudioFrames::Mp3, AudioFrames::Aac };

auto frameSizesFrom(Bytes start, AudioFrames kind)
{
    return [kind, freeSize = freeFormatSize(start)](Bytes frame) {
        return audioFrameSize(kind, frame, freeSize);
    };
}

} // namespace

bool startsWithSyncWord(Bytes bytes)
{
    return bytes.starts_with('\xff') || hasLoasSyncWord(bytes);
}

AudioFrames audioFramesAt(Bytes bytes, int count)
{
    // Its sync word is two letters in many encodings, so no shorter run will do.
    if (Bytes rest = bytes; countFrames(rest, loasFrameSize, count) == count)
        return AudioFrames::Aac;
    for (const AudioFrames kind : frameKinds) {
        const auto frameSize = frameSizesFrom(bytes, kind);
        Bytes rest = bytes;
        const int found = countFrames(rest, frameSize, count);
        const bool reachesEnd = rest.size() < frameHeaderSize || rest.starts_with("TAG")
                || rest.starts_with("APETAGEX");
        if (found == count || (found > 0 && reachesEnd && frameSize(bytes) <= bytes.size()))
            return kind;
    }
    return AudioFrames::None;
}

AudioFrames findAudioFrames(Bytes bytes)
{
    constexpr int run = 4;
    for (size_t at = bytes.find('\xff'); at != npos; at = bytes.find('\xff', at + 1)) {
        for (const AudioFrames kind : frameKinds) {
            if (Bytes rest = bytes.substr(at);
                countFrames(rest, frameSizesFrom(rest, kind), run) == run)
                return kind;
        }
    }
    return AudioFrames::None;
}

size_t freeFormatSize(Bytes bytes)
{
    // From 8 to 640 kbit/s, which is as far as LAME goes.
    constexpr size_t shortest = 24;
    constexpr size_t longest = 2881;
    constexpr quint32 fixedBits = 0xfffffc80; // Stereo may be joint in only some frames.
    const auto header = bigEndian<quint32>(bytes, 0);
    if (!isMpegHeader(header) || (header >> 12 & 15U) != 0)
        return 0;
    const auto isAlike = [&](size_t at) {
        return ((bigEndian<quint32>(bytes, at) ^ header) & fixedBits) == 0;
    };
    size_t second = 1;
    while (second <= longest && !isAlike(second))
        ++second;
    const size_t size = second - paddingOf(bytes);
    const bool hasThird = isAlike(second + size + paddingOf(mid(bytes, second)));
    return size >= shortest && second <= longest && hasThird ? size : 0;
}

size_t audioFrameSize(AudioFrames kind, Bytes bytes, size_t freeSize)
{
    return kind == AudioFrames::Mp3 ? mpegFrameSize(bytes, freeSize) : adtsFrameSize(bytes);
}

DeclaredLength DeclaredLength::of(Bytes firstFrame)
{
    if (!isMpegHeader(bigEndian<quint32>(firstFrame, 0)))
        return {};
    if (hasAt(firstFrame, 36, "VBRI"))
        return { bigEndian<quint32>(firstFrame, 50), bigEndian<quint32>(firstFrame, 46) };
    // It follows the side information, whose size depends on the version and the channels.
    for (const size_t at : { 13U, 21U, 36U }) {
        if (!hasAt(firstFrame, at, "Xing") && !hasAt(firstFrame, at, "Info"))
            continue;
        const auto flags = bigEndian<quint32>(firstFrame, at + 4);
        const bool hasFrames = (flags & 1) != 0;
        return { hasFrames ? bigEndian<quint32>(firstFrame, at + 8) : 0,
                 (flags & 2) != 0 ? bigEndian<quint32>(firstFrame, at + (hasFrames ? 12 : 8)) : 0 };
    }
    return {};
}

qint64 endOfId3Tags(Content &content)
{
    constexpr qint64 headerSize = 10;
    qint64 offset = 0;
    // Some taggers put a new tag ahead of the old one.
    for (int tags = 0; tags < 8; ++tags) {
        const QByteArray header = content.read(offset, headerSize);
        if (!header.startsWith("ID3"))
            break;
        qint64 size = 0;
        for (size_t at = 6; at < size_t(headerSize); ++at)
            size = size << 7 | (byteAt(view(header), at) & 0x7f);
        const bool hasFooter = (byteAt(view(header), 5) & 0x10) != 0;
        offset += headerSize + size + (hasFooter ? headerSize : 0);
    }
    return offset;
}

} // namespace ReadiumMime

#include "archives/zipentry_p.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

constexpr quint16 storedMethod = 0;
constexpr quint16 deflatedMethod = 8;
constexpr quint16 deflate64Method = 9;

EntryStreamPtr deflatedEntry(const ContentPtr &content, qint64 offset, const ArchiveEntry &entry,
                             qint64 wanted)
{
    constexpr qint64 largestAtOnce = 8 * Limits::MiB;
    // Endless empty blocks produce nothing, so the input is bounded too.
    const qint64 inputSize = std::min(entry.storedSize, 2 * wanted + Limits::Block);
    if (entry.isSizeKnown && entry.size <= std::min(wanted, largestAtOnce)
        && inputSize <= largestAtOnce) {
        if (auto stream = inflatedAtOnce(content->read(offset, inputSize), entry.size))
            return stream;
    }
    return inflatedStream(content, offset, inputSize, Wrapping::None,
                          std::clamp(wanted, Limits::KiB, Limits::Window));
}

/// With no size to go by, stored bytes run on into the data descriptor.
qint64 sizeBeforeDescriptor(Content &content, qint64 offset, qint64 size)
{
    constexpr qint64 longestDescriptor = 24;
    const qint64 start = std::max<qint64>(0, size - longestDescriptor);
    const qsizetype at = content.read(offset + start, size - start).lastIndexOf("PK\x07\x08");
    return at < 0 ? size : start + at;
}

} // namespace

qint64 zipDataOffset(Content &content, const ArchiveEntry &entry)
{
    const QByteArray bytes = content.read(entry.offset, localHeaderSize);
    const Bytes header = view(bytes);
    if (bytes.size() < localHeaderSize || !header.starts_with(localHeaderMark))
        return -1;
    return entry.offset + localHeaderSize + littleEndian<quint16>(header, 26)
            + littleEndian<quint16>(header, 28);
}

EntryStreamPtr streamZipEntry(const ContentPtr &content, const ArchiveEntry &entry, qint64 wanted)
{
    const qint64 offset = zipDataOffset(*content, entry);
    if (offset < 0)
        return failedStream(EntryFault::Damaged);

    EntryStreamPtr stream;
    // Some writers call an empty entry deflated, and give it no data.
    if (entry.method == storedMethod || (entry.storedSize == 0 && entry.size == 0)) {
        stream = storedStream(content, offset,
                              entry.isSizeKnown
                                      ? entry.storedSize
                                      : sizeBeforeDescriptor(*content, offset, entry.storedSize));
    } else if (entry.method == deflatedMethod) {
        stream = deflatedEntry(content, offset, entry, wanted);
    } else if (entry.method != deflate64Method && entry.isSizeKnown) {
        stream = streamRareZipMethod(content, offset, entry);
    } else {
        return failedStream(EntryFault::Unsupported);
    }
    if (entry.isSizeKnown)
        stream->expectCrc(entry.crc);
    return stream;
}

QString zipMethodName(quint16 method)
{
    static constexpr auto names = std::to_array<std::pair<quint16, Bytes>>({
            { 1, "Shrink" },
            { 6, "Implode" },
            { deflate64Method, "Deflate64" },
            { 12, "bzip2" },
            { 14, "LZMA" },
            { 93, "Zstandard" },
            { 95, "XZ" },
            { 98, "PPMd" },
    });
    const auto *found = std::ranges::find(names, method, &std::pair<quint16, Bytes>::first);
    return found == names.end() ? u"#%1"_s.arg(method) : latin1(found->second);
}

} // namespace ReadiumMime

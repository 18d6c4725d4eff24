#include "archives/zipentry_p.h"

#include <libdeflate.h>
#include <zlib.h>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

constexpr quint16 storedMethod = 0;
constexpr quint16 deflatedMethod = 8;
constexpr quint16 deflate64Method = 9;

/// zlib, which takes any size, and gives what it can of a damaged entry.
class InflatedStream final : public EntryStream
{
public:
    InflatedStream(ContentPtr content, qint64 offset, qint64 size, qint64 step)
        : m_content(std::move(content)), m_position(offset), m_end(offset + size), m_step(step)
    {
        if (inflateInit2(&m_stream, -MAX_WBITS) != Z_OK)
            fail(EntryFault::Unsupported);
    }
    ~InflatedStream() override { inflateEnd(&m_stream); }
    Q_DISABLE_COPY_MOVE(InflatedStream)

private:
    qint64 unpack(char *data, qint64 maxSize) override
    {
        const auto room = uInt(std::min(maxSize, Limits::Document));
        m_stream.next_out = reinterpret_cast<Bytef *>(data);
        m_stream.avail_out = room;
        while (m_result == Z_OK && m_stream.avail_out == room) {
            if (m_stream.avail_in == 0) {
                m_input = m_content->read(m_position, std::min(m_step, m_end - m_position));
                m_position += m_input.size();
                m_stream.next_in = reinterpret_cast<Bytef *>(m_input.data());
                m_stream.avail_in = uInt(m_input.size());
            }
            m_result = inflate(&m_stream, Z_NO_FLUSH);
        }
        if (m_stream.avail_out < room || m_result == Z_STREAM_END)
            return room - m_stream.avail_out;
        if (!m_content->error().isEmpty())
            return fail(EntryFault::Unreadable);
        return fail(m_result == Z_BUF_ERROR && m_position < m_end ? EntryFault::Cut
                                                                  : EntryFault::Damaged);
    }

    ContentPtr m_content;
    qint64 m_position;
    qint64 m_end;
    qint64 m_step;
    QByteArray m_input;
    z_stream m_stream = {};
    int m_result = Z_OK;
};

/// libdeflate, which is over twice as fast, but needs all of the input and the output at once.
class InflatedAtOnce final : public EntryStream
{
public:
    static constexpr qint64 largest = 8 * Limits::MiB;

    /// Null unless \a packed unpack to exactly \a size bytes.
    static EntryStreamPtr of(const QByteArray &packed, qint64 size)
    {
        const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor *)>
                decompressor(libdeflate_alloc_decompressor(), &libdeflate_free_decompressor);
        auto stream = std::make_unique<InflatedAtOnce>();
        stream->m_bytes.resize(size);
        if (!decompressor
            || libdeflate_deflate_decompress(decompressor.get(), packed.constData(),
                                             size_t(packed.size()), stream->m_bytes.data(),
                                             size_t(size), nullptr)
                    != LIBDEFLATE_SUCCESS) {
            return nullptr;
        }
        return stream;
    }

private:
    qint64 unpack(char *data, qint64 maxSize) override
    {
        const size_t count = view(m_bytes).copy(data, size_t(maxSize), m_given);
        m_given += count;
        return qint64(count);
    }

    QByteArray m_bytes;
    size_t m_given = 0;
};

EntryStreamPtr inflatedStream(const ContentPtr &content, qint64 offset, const ArchiveEntry &entry,
                              qint64 wanted)
{
    // Endless empty blocks produce nothing, so the input is bounded too.
    const qint64 inputSize = std::min(entry.storedSize, 2 * wanted + Limits::Block);
    if (entry.isSizeKnown && entry.size <= std::min(wanted, InflatedAtOnce::largest)
        && inputSize <= InflatedAtOnce::largest) {
        if (auto stream = InflatedAtOnce::of(content->read(offset, inputSize), entry.size))
            return stream;
    }
    return std::make_unique<InflatedStream>(content, offset, inputSize,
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
        stream = inflatedStream(content, offset, entry, wanted);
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

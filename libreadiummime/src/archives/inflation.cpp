#include "archives/entrystream_p.h"

#include <libdeflate.h>
#include <zlib.h>

namespace ReadiumMime {
namespace {

/// zlib, which takes any size, and gives what it can of a damaged entry.
class InflatedStream final : public EntryStream
{
public:
    InflatedStream(ContentPtr content, qint64 offset, qint64 size, Wrapping wrapping, qint64 step)
        : m_content(std::move(content)),
          m_position(offset),
          m_end(offset + size),
          m_step(step),
          m_wrapping(wrapping)
    {
        const int windowBits = wrapping == Wrapping::Gzip ? MAX_WBITS + 16 : MAX_WBITS;
        if (inflateInit2(&m_stream, wrapping == Wrapping::None ? -windowBits : windowBits) != Z_OK)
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
            if (m_result == Z_STREAM_END && hasAnotherMember())
                m_result = inflateReset(&m_stream);
        }
        if (m_stream.avail_out < room || m_result == Z_STREAM_END)
            return room - m_stream.avail_out;
        if (!m_content->error().isEmpty())
            return fail(EntryFault::Unreadable);
        return fail(m_result == Z_BUF_ERROR && m_position < m_end ? EntryFault::Cut
                                                                  : EntryFault::Damaged);
    }

    bool hasAnotherMember() const
    {
        return m_wrapping == Wrapping::Gzip
                && m_content->read(m_position - m_stream.avail_in, 2) == "\x1f\x8b";
    }

    ContentPtr m_content;
    qint64 m_position;
    qint64 m_end;
    qint64 m_step;
    Wrapping m_wrapping;
    QByteArray m_input;
    z_stream m_stream = {};
    int m_result = Z_OK;
};

class MemoryStream final : public EntryStream
{
public:
    explicit MemoryStream(QByteArray bytes) : m_bytes(std::move(bytes)) { }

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

auto newDecompressor()
{
    return std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor *)>(
            libdeflate_alloc_decompressor(), &libdeflate_free_decompressor);
}

} // namespace

EntryStreamPtr inflatedStream(ContentPtr content, qint64 offset, qint64 size, Wrapping wrapping,
                              qint64 step)
{
    return std::make_unique<InflatedStream>(std::move(content), offset, size, wrapping, step);
}

/// libdeflate, which is over twice as fast, but needs all of the input and the output at once.
EntryStreamPtr inflatedAtOnce(const QByteArray &packed, qint64 size)
{
    const auto decompressor = newDecompressor();
    QByteArray bytes(size, Qt::Uninitialized);
    if (!decompressor
        || libdeflate_deflate_decompress(decompressor.get(), packed.constData(),
                                         size_t(packed.size()), bytes.data(), size_t(size), nullptr)
                != LIBDEFLATE_SUCCESS) {
        return nullptr;
    }
    return std::make_unique<MemoryStream>(std::move(bytes));
}

std::optional<qint64> inflateZlibInto(QByteArray &buffer, const QByteArray &packed)
{
    const auto decompressor = newDecompressor();
    size_t size = 0;
    if (!decompressor
        || libdeflate_zlib_decompress(decompressor.get(), packed.constData(), size_t(packed.size()),
                                      buffer.data(), size_t(buffer.size()), &size)
                != LIBDEFLATE_SUCCESS) {
        return std::nullopt;
    }
    return qint64(size);
}

} // namespace ReadiumMime

#include "archives/entrystream_p.h"

#include <libdeflate.h>

namespace ReadiumMime {
namespace {

class FailedStream final : public EntryStream
{
public:
    explicit FailedStream(EntryFault fault) { fail(fault); }

private:
    qint64 unpack(char * /*data*/, qint64 /*maxSize*/) override { return 0; }
};

class StoredStream final : public EntryStream
{
public:
    StoredStream(ContentPtr content, qint64 offset, qint64 size)
        : m_content(std::move(content)), m_position(offset), m_end(offset + size)
    {
    }

private:
    qint64 unpack(char *data, qint64 maxSize) override
    {
        if (m_position == m_end)
            return 0;
        const QByteArray bytes =
                m_content->read(m_position, std::min({ maxSize, m_end - m_position, Limits::MiB }));
        if (bytes.isEmpty())
            return fail(m_content->error().isEmpty() ? EntryFault::Cut : EntryFault::Unreadable);
        std::ranges::copy(view(bytes), data);
        m_position += bytes.size();
        return bytes.size();
    }

    ContentPtr m_content;
    qint64 m_position;
    qint64 m_end;
};

} // namespace

qint64 EntryStream::read(char *data, qint64 maxSize)
{
    if (m_isAtEnd || m_fault != EntryFault::None)
        return 0;
    const qint64 count = unpack(data, maxSize);
    m_isAtEnd = count == 0;
    if (m_expectedCrc && count > 0)
        m_crc = crc32Of({ data, size_t(count) }, m_crc);
    else if (m_expectedCrc && m_crc != *m_expectedCrc)
        fail(EntryFault::Damaged);
    return count;
}

qint64 EntryStream::skip(qint64 size)
{
    QByteArray buffer(std::min(size, Limits::Window), Qt::Uninitialized);
    qint64 done = 0;
    for (qint64 count = 1; count > 0 && done < size; done += count)
        count = read(buffer.data(), std::min<qint64>(buffer.size(), size - done));
    return done;
}

qint64 EntryStream::fail(EntryFault fault)
{
    if (m_fault == EntryFault::None)
        m_fault = fault;
    return 0;
}

EntryStreamPtr failedStream(EntryFault fault)
{
    return std::make_unique<FailedStream>(fault);
}

EntryStreamPtr storedStream(ContentPtr content, qint64 offset, qint64 size)
{
    return std::make_unique<StoredStream>(std::move(content), offset, size);
}

quint32 crc32Of(Bytes bytes, quint32 crc)
{
    return bytes.empty() ? crc : libdeflate_crc32(crc, bytes.data(), bytes.size());
}

} // namespace ReadiumMime

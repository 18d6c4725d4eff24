#include "tagstream.h"

#include <cstring>

namespace ReadiumMime::Internal {

TagStream::TagStream(QIODevice &device, const QString &extension)
    : m_device(device), m_name("track." + extension.toLatin1()), m_size(device.size())
{
    if (device.isSequential())
        keepEnds();
}

void TagStream::keepEnds()
{
    constexpr qint64 step = 1 << 20;
    constexpr qint64 kept = 12 * step;
    constexpr qint64 longestTrack = 2048 * step;
    QByteArrayList tail;
    for (m_size = 0; m_size < longestTrack;) {
        const QByteArray bytes = m_device.read(step);
        if (bytes.isEmpty())
            break;
        m_size += bytes.size();
        if (m_head.size() < kept)
            m_head += bytes;
        else
            tail.append(bytes);
        if (tail.size() > kept / step)
            tail.removeFirst();
    }
    m_tail = tail.join();
}

TagLib::ByteVector TagStream::readBlock(Size length)
{
    constexpr Size largestBlock = 32 << 20;
    const qint64 size =
            std::min({ qint64(std::min(length, largestBlock)), m_size - m_position, m_budget });
    if (size <= 0)
        return {};
    TagLib::ByteVector block(uint(size), '\0');
    const auto copyFrom = [&](const QByteArray &part, qint64 partStart) {
        const qint64 start = std::max(m_position, partStart);
        const qint64 end = std::min(m_position + size, partStart + part.size());
        if (start < end)
            std::memcpy(block.data() + (start - m_position), part.constData() + (start - partStart),
                        size_t(end - start));
    };
    if (m_device.isSequential()) {
        copyFrom(m_head, 0);
        copyFrom(m_tail, m_size - m_tail.size());
    } else if (!m_device.seek(m_position) || m_device.read(block.data(), size) != size) {
        return {};
    }
    m_position += size;
    m_budget -= size;
    return block;
}

void TagStream::seek(Offset offset, Position from)
{
    const qint64 origin = from == Beginning ? 0 : from == Current ? m_position : m_size;
    qint64 position = 0;
    if (!qAddOverflow(origin, qint64(offset), &position) && position >= 0)
        m_position = position;
}

} // namespace ReadiumMime::Internal

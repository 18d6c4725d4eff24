#pragma once

#include "content/content_p.h"

namespace ReadiumMime {

/// Serves a walk through all of some content from a few large reads.
class Cursor
{
public:
    explicit Cursor(Content &content) : m_content(content), m_size(content.size()) { }

    /// Up to \a length bytes, which are valid until the next call.
    Bytes at(qint64 offset, qint64 length)
    {
        return from(offset, length).substr(0, size_t(length));
    }

    /// Where \a text next starts, from \a offset up to \a limit; else \a limit.
    qint64 find(Bytes text, qint64 offset, qint64 limit)
    {
        const auto length = qint64(text.size());
        while (offset < limit) {
            const Bytes bytes = from(offset, length).substr(0, size_t(limit - offset + length - 1));
            if (bytes.size() < text.size())
                break;
            if (const size_t found = bytes.find(text); found != npos)
                return offset + qint64(found);
            offset += qint64(bytes.size()) - length + 1;
        }
        return limit;
    }

private:
    /// At least \a length bytes, if there are so many.
    Bytes from(qint64 offset, qint64 length)
    {
        if (offset < 0 || offset >= m_size)
            return {};
        if (offset < m_offset || std::min(offset + length, m_size) > m_offset + m_piece.size()) {
            m_piece = m_content.read(offset, std::max(length, Limits::Piece));
            m_offset = offset;
        }
        return mid(view(m_piece), size_t(offset - m_offset));
    }

    Content &m_content;
    qint64 m_size;
    QByteArray m_piece;
    qint64 m_offset = 0;
};

} // namespace ReadiumMime

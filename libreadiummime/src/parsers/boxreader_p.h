#pragma once

#include "content/content_p.h"

namespace ReadiumMime {

/// A box of ISO/IEC 14496-12.
struct Box
{
    QByteArray type;
    qint64 body = 0;
    qint64 end = 0;
};

/// Reads the headers of boxes, up to a \a budget of them.
class BoxReader
{
public:
    /// Tags have types such as `©nam`, or numbers. Elsewhere such a type means damage.
    enum class Types { Ascii, Any };

    explicit BoxReader(Content &content, qint64 budget = 2048, Types types = Types::Ascii)
        : m_content(content), m_budget(budget), m_types(types)
    {
    }

    /// The box at \a offset. Its end is as declared, and may lie past \a limit.
    std::optional<Box> at(qint64 offset, qint64 limit)
    {
        if (limit - offset < 8 || --m_budget < 0)
            return std::nullopt;
        const QByteArray header = m_content.read(offset, 16);
        quint64 size = bigEndian<quint32>(view(header), 0);
        const qint64 headerSize = size == 1 ? 16 : 8;
        if (size == 1)
            size = std::min(bigEndian<quint64>(view(header), 8), quint64(1) << 60);
        else if (size == 0)
            size = quint64(limit - offset);
        const Bytes type = mid(view(header), 4, 4);
        const bool isType = type.size() == 4
                && (m_types == Types::Any
                    || std::ranges::all_of(type, [](char c) { return c >= ' ' && c <= '~'; }));
        if (!isType || qint64(size) < headerSize)
            return std::nullopt;
        return Box{ qtView(type).toByteArray(), offset + headerSize, offset + qint64(size) };
    }

    std::optional<Box> child(const std::optional<Box> &parent, Bytes type)
    {
        auto box = parent ? at(parent->body, parent->end) : std::nullopt;
        while (box && view(box->type) != type)
            box = at(box->end, parent->end);
        return box;
    }

    QByteArray field(const std::optional<Box> &box, qint64 offset, qint64 length = 4)
    {
        return box ? m_content.read(box->body + offset, length) : QByteArray();
    }

    bool isSpent() const { return m_budget < 0; }

private:
    Content &m_content;
    qint64 m_budget;
    Types m_types;
};

} // namespace ReadiumMime

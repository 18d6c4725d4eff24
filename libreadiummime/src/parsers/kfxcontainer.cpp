#include "parsers/kfxcontainer_p.h"

namespace ReadiumMime {

KfxContainer KfxContainer::read(Content &content)
{
    constexpr size_t firstEntity = 18;
    constexpr size_t entitySize = 24;
    constexpr Bytes ionMark = "\xe0\x01\x00\xea"sv;
    constexpr quint32 storyline = 259;
    constexpr quint32 section = 260;
    if (!content.head().starts_with("CONT"))
        return {};
    const auto headerSize = littleEndian<quint32>(content.head(), 6);
    const QByteArray start =
            content.read(0, std::clamp<qint64>(headerSize, Limits::Window, Limits::MiB));
    const Bytes table = view(start);

    bool hasText = false;
    quint64 dataSize = 0;
    for (size_t at = firstEntity; at < table.size(); at += entitySize) {
        // The symbols follow the table, in Amazon's Ion.
        if (hasAt(table, at, ionMark))
            return { at > firstEntity && !hasText, headerSize + dataSize };
        const auto type = littleEndian<quint32>(table, at + 4);
        hasText = hasText || type == storyline || type == section;
        dataSize = std::max(dataSize,
                            littleEndian<quint64>(table, at + 8)
                                    + littleEndian<quint64>(table, at + 16));
    }
    return { .statedSize = headerSize };
}

} // namespace ReadiumMime

#pragma once

#include "bytes.h"

namespace ReadiumMime::Internal {

/// The record \a index of a Palm database, which is what MOBI, PalmDOC and eReader books are.
[[nodiscard]] inline QByteArray palmRecord(BinaryFile &file, qint64 index)
{
    const qint64 count = bigEndianAt<quint16>(file.read(76, 2), 0);
    if (index >= count)
        return {};
    const QByteArray entries = file.read(78 + 8 * index, 16);
    const qint64 start = bigEndianAt<quint32>(entries, 0);
    const qint64 end = index + 1 < count ? bigEndianAt<quint32>(entries, 8) : file.size();
    return file.read(start, end - start);
}

} // namespace ReadiumMime::Internal

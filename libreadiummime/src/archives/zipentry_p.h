#pragma once

#include "archives/archivereader_p.h"

namespace ReadiumMime {

constexpr Bytes localHeaderMark = "PK\x03\x04";
constexpr qint64 localHeaderSize = 30;

EntryData readZipEntry(const ContentPtr &content, const ArchiveEntry &entry, qint64 maxSize);
/// Streams an entry of any size. Null if it is encrypted or QuaZip cannot find it.
std::unique_ptr<QIODevice> openZipEntry(const ContentPtr &content, const ArchiveEntry &entry);

} // namespace ReadiumMime

#pragma once

#include "archives/archivereader_p.h"

namespace ReadiumMime {

constexpr Bytes localHeaderMark = "PK\x03\x04";
constexpr qint64 localHeaderSize = 30;

/// Where the data of \a entry start; -1 if its local header is not there.
qint64 zipDataOffset(Content &content, const ArchiveEntry &entry);
/// See ArchiveReader::stream().
EntryStreamPtr streamZipEntry(const ContentPtr &content, const ArchiveEntry &entry, qint64 wanted);
/// What a person calls the compression \a method of a ZIP.
QString zipMethodName(quint16 method);

} // namespace ReadiumMime

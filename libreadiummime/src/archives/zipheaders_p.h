#pragma once

// The records of a ZIP, as PKWARE's APPNOTE describes them.

#include "archives/archivereader_p.h"

namespace ReadiumMime {

constexpr Bytes centralHeaderMark = "PK\x01\x02";
constexpr Bytes endRecordMark = "PK\x05\x06";
constexpr qint64 endRecordSize = 22;
constexpr quint16 descriptorFlag = 1U << 3;

/// Where the central directory lies.
struct ZipDirectory
{
    qint64 offset = 0;
    qint64 size = 0;
    qint64 shift = 0; ///< The bytes put ahead of the archive, which its offsets do not count.
    quint64 count = 0;
    Quirks quirks = {};
    bool isLastVolume = false; ///< Its size is 0 if the directory starts in an earlier volume.
};

/// The directory that the end \a record at \a position points to, if there is one.
std::optional<ZipDirectory> directoryEndingAt(Content &content, qint64 position, Bytes record);
/// Reads the fields that local and central headers share, from the flags on.
ArchiveEntry entryFrom(Bytes fields);
/// Replaces those of \a values that are too large for their header.
void applyZip64Field(Bytes extra, std::initializer_list<qint64 *> values);
/// What Info-ZIP's Unicode Path field gives for \a name; else \a name itself.
Bytes unicodePath(Bytes name, Bytes extra);

} // namespace ReadiumMime

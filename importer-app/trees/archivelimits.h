#pragma once

// docs/discovery.md states these limits.

#include <QtCore/QtGlobal>

namespace Importer::ArchiveLimits {

constexpr qint64 GiB = qint64(1) << 30;

/// An archive, and an archive in it.
constexpr qsizetype Depth = 2;
/// The entries that are unpacked from one file, at all depths.
constexpr qsizetype Entries = 100'000;

/// The folders that the name of an entry may be below.
constexpr qsizetype Folders = 100;

/// The bytes that are unpacked from a file of \a size bytes, at all depths.
constexpr qint64 unpackedFrom(qint64 size)
{
    return qMin(GiB + 100 * qMin(size, 256 * GiB), 256 * GiB);
}

} // namespace Importer::ArchiveLimits

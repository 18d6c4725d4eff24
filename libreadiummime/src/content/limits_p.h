#pragma once

// docs/limits.md states these limits.

#include <QtCore/QtGlobal>

namespace ReadiumMime::Limits {

constexpr qint64 KiB = 1024;
constexpr qint64 MiB = 1024 * KiB;

/// The head and the tail of the content, each read once and shared by all sniffers.
constexpr qint64 Block = 4 * KiB;
/// How far into text a rule looks for a mark, and how far back for an ending.
constexpr qint64 Window = 64 * KiB;
/// One read of a pass over all of the content.
constexpr qint64 Piece = 256 * KiB;
/// Comments and white space ahead of a root element.
constexpr qint64 Prolog = 1 * MiB;
/// A document or entry that is parsed whole, and what is peeked from a sequential device.
constexpr qint64 Document = 32 * MiB;
constexpr size_t Entries = 500'000;
/// A ZIP's central directory, or the names in another archive.
constexpr qint64 Directory = 64 * MiB;
/// What listing a compressed stream may consume, and what it may produce.
constexpr qint64 StreamInput = 6 * MiB;
constexpr qint64 StreamOutput = 128 * MiB;
/// The entries that are listed where each costs a request.
constexpr size_t RemoteEntries = 8;

/// What is unpacked, at most, from an archive of \a size bytes. No deflated stream swells so much.
constexpr qint64 unpackedFrom(qint64 size)
{
    return 1024 * MiB + 1100 * qMin(size, MiB * MiB);
}

} // namespace ReadiumMime::Limits

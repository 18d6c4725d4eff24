#pragma once

#include "metadata/thumbnail.h"

namespace ReadiumMime::Internal {

/// What every cover is fitted into. A worker has one job at a time, and sets this for each.
inline QSize largestCover = coverSize;

/// Decodes a bitmap into a thumbnail; null if it is no bitmap or is broken. Throws std::bad_alloc
/// if it is too large.
[[nodiscard]] QImage decodeCover(const QByteArray &bytes);

/// Fits \a image into largestCover, on white.
[[nodiscard]] QImage thumbnailOf(const QImage &image);

/// The bytes of a Thumbnail; none for a null \a thumbnail.
[[nodiscard]] QByteArray encodeCover(const QImage &thumbnail);

} // namespace ReadiumMime::Internal

#pragma once

// The lists of chapters that TagLib does not read.

#include "metadata/track.h"

#include <QtCore/QHash>
#include <QtCore/QIODevice>

namespace ReadiumMime::Internal {

/// From the comments CHAPTER001 and CHAPTER001NAME, and so on.
[[nodiscard]] QList<Chapter> vorbisChapters(const QHash<QString, QStringList> &comments);

/// From Nero's `chpl` box; none on a sequential \a device.
[[nodiscard]] QList<Chapter> mp4Chapters(QIODevice &device);

} // namespace ReadiumMime::Internal

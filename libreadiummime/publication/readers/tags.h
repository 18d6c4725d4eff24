#pragma once

#include "metadata/track.h"

#include <ReadiumMime/MediaType>

#include <QtCore/QIODevice>

namespace ReadiumMime::Internal {

/// The tags of an audio file as they are, through TagLib.
[[nodiscard]] Track readTags(QIODevice &device, const MediaType &type);

} // namespace ReadiumMime::Internal

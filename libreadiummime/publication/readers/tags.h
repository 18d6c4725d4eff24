#pragma once

#include "metadata/track.h"

#include <ReadiumMime/MediaType>

#include <QtCore/QIODevice>

namespace Importer {

/// The tags of an audio file as they are, through TagLib.
[[nodiscard]] Track readTags(QIODevice &device, const ReadiumMime::MediaType &type);

} // namespace Importer

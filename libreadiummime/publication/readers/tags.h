#pragma once

#include "metadata/track.h"

#include <ReadiumMime/MediaType>

#include <QtCore/QIODevice>

namespace ReadiumMime::Internal {

/// The tags of an audio file as they are, through TagLib.
#ifdef READIUMMIME_HAS_TAGLIB
[[nodiscard]] Track readTags(QIODevice &device, const MediaType &type);
#else
[[nodiscard]] inline Track readTags(QIODevice &, const MediaType &)
{
    return {};
}
#endif

} // namespace ReadiumMime::Internal

#pragma once

#include "content/content_p.h"

namespace ReadiumMime {

/// What the boxes of an ISO/IEC 14496-12 file (MP4, AVIF, HEIF) say.
struct IsoMedia
{
    static IsoMedia read(Content &content);
    /// Whether the `ftyp` box in \a head has one of some lower-case \a brands.
    static bool hasBrand(Bytes head, Bytes brands);

    bool hasMovie = false;
    bool hasAudio = false;
    bool hasVideo = false; ///< A cover and the pictures of chapters do not count.
    bool hasAudibleTrack = false;
    bool hasFairPlay = false;
    bool hasOtherEncryption = false;
    bool isCut = false;
};

} // namespace ReadiumMime

#pragma once

#include "content/content_p.h"

namespace ReadiumMime {

/// What the header object of an Advanced Systems Format file (WMA, WMV) says.
struct AsfHeader
{
    static AsfHeader read(Content &content);

    bool hasAudio = false;
    bool hasVideo = false; ///< A stream of still pictures does not count.
    bool isEncrypted = false;
    bool isCut = false;
};

} // namespace ReadiumMime

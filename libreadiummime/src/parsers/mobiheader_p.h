#pragma once

#include "content/content_p.h"

namespace ReadiumMime {

/// The Palm database header and the first record of a Mobipocket or KF8 book.
struct MobiHeader
{
    static MobiHeader read(Content &content);

    bool isKf8 = false; ///< KF8 alone. A file that has both parts starts with the older one.
    bool isEncrypted = false;
    bool isCut = false;
    bool isBroken = false;
};

} // namespace ReadiumMime

#pragma once

#include "content/zeros_p.h"

namespace ReadiumMime {

/// The header and the first record of a Palm database: a Mobipocket, KF8, PalmDOC or eReader book.
struct MobiHeader
{
    static MobiHeader read(Content &content);

    bool isKf8 = false; ///< KF8 alone. A file that has both parts starts with the older one.
    bool isPrintReplica = false; ///< Its text is a PDF. That does not show through encryption.
    bool isEncrypted = false;
    bool isCut = false;
    bool isBroken = false;
};

/// Where the last \a most records lie, as declared. The last one runs to the end of the content.
std::vector<ByteSpan> palmRecords(Content &content, qint64 most = 0xffff);

} // namespace ReadiumMime

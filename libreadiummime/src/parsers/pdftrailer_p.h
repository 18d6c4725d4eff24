#pragma once

#include "content/content_p.h"

namespace ReadiumMime {

/// What the end of a PDF (ISO 32000-1, section 7.5) says.
struct PdfTrailer
{
    static PdfTrailer read(Content &content);

    bool isCut = false;
    bool isShort = false; ///< It is linearised, and shorter than it states.
    bool isEncrypted = false;
    /// The security handler; empty if its dictionary lies near neither end of the file.
    QByteArray filter;
};

} // namespace ReadiumMime

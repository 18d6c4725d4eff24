#include "fuzz.h"
#include "scratchfile.h"

// PDF and audio are left out: PDFium and TagLib read those.
void fuzz(const QByteArray &input)
{
    const auto type = ReadiumMime::inspectBytes(input).mediaType();
    if (type.isPublication() && type != ReadiumMime::MediaType::pdf()
        && type != ReadiumMime::MediaType::zab())
        require(!metadataOf(input, type).title.isEmpty());
}

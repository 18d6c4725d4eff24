#include "fuzz.h"
#include "scratchfile.h"

// Both readers: the library's, of the header, and the importer's, of title, authors and cover.
void fuzz(const QByteArray &input)
{
    const QByteArray file = QByteArray(input).replace(60, 8, "BOOKMOBI");
    require(!ReadiumMime::inspectBytes(file).reason().isEmpty());
    require(!metadataOf(file, ReadiumMime::MediaType::mobi()).title.isEmpty());
}

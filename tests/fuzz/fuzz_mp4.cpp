#include "fuzz.h"

// The first box is fixed, so that all the effort goes into the reader of the others.
void fuzz(const QByteArray &input)
{
    const QByteArray file = QByteArrayLiteral("\0\0\0\x10"
                                              "ftypisom\0\0\0\0")
            + input;
    require(!ReadiumMime::inspectBytes(file).reason().isEmpty());
}

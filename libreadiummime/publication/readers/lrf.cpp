// Sony's BBeB: a header, compressed XML that describes the book, and a thumbnail.

#include "binaryfile.h"
#include "cover.h"
#include "readers.h"
#include "xmltree.h"

namespace ReadiumMime::Internal {

Reading readLrf(const Source &source)
{
    BinaryFile file(source.path);
    const QByteArray header = file.read(0, 0x54);
    const bool hasThumbnail = littleEndianAt<quint16>(header, 8) > 800;
    const qint64 start = hasThumbnail ? 0x54 : 0x4e;
    const qint64 size = littleEndianAt<quint16>(header, 0x4c);
    // It starts with its unpacked size. qUncompress() takes a guess at that in the same place.
    const QByteArray packed = file.read(start, size).replace(0, 4, QByteArrayView("\0\0\x10\0", 4));
    const XmlTree info(xmlOf(qUncompress(packed)));

    const Description book = { .title = info.first(u"title").text,
                               .authors = info.texts(u"author"),
                               .language = info.first(u"language").text,
                               .summary = info.first(u"freetext").text,
                               .publisher = info.first(u"publisher").text };
    const qint64 pictureSize = hasThumbnail ? littleEndianAt<quint32>(header, 0x50) : 0;
    return { { { book } }, [path = source.path, offset = start + size, pictureSize] {
                return decodeCover(BinaryFile(path).read(offset, pictureSize));
            } };
}

} // namespace ReadiumMime::Internal

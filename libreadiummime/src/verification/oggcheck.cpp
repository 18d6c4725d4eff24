// The pages of an Ogg file (RFC 3533, section 6).

#include "content/cursor_p.h"
#include "parsers/mpegaudio_p.h"
#include "verification/checks_p.h"
#include "verification/crc_p.h"

namespace ReadiumMime {
namespace {

constexpr Bytes oggMark = "OggS";
constexpr size_t oggHeaderSize = 27;

qint64 oggPageSize(Bytes header)
{
    const Bytes segments = mid(header, oggHeaderSize, byteAt(header, 26));
    qint64 size = qint64(oggHeaderSize) + byteAt(header, 26);
    for (const char segment : segments)
        size += quint8(segment);
    return size;
}

bool hasOggChecksum(Bytes page)
{
    ForwardCrc<32, 0x04c11db7> crc;
    crc.add(mid(page, 0, 22));
    crc.add("\0\0\0\0"sv);
    crc.add(mid(page, 26));
    return crc.value() == littleEndian<quint32>(page, 22);
}

} // namespace

Damage checkOgg(Content &content)
{
    constexpr quint8 lastPageFlag = 4;
    const qint64 size = content.size();
    Cursor cursor(content);

    Damage damage;
    QHash<quint32, quint32> nextPages;
    bool isEnded = false;
    qint64 at = cursor.find(oggMark, endOfId3Tags(content), size);
    while (cursor.at(at, 4) == oggMark) {
        const qint64 end = at + oggPageSize(cursor.at(at, oggHeaderSize + 255));
        if (end > size)
            return Damage::cutAt(size);
        const Bytes page = cursor.at(at, end - at);
        if (!hasOggChecksum(page))
            return holeOr(content, { at, end }, Damage::checksumAt(at));
        // A recording of a broadcast has the headers, and then joins in the middle.
        const auto serial = littleEndian<quint32>(page, 14);
        const auto number = littleEndian<quint32>(page, 18);
        if (nextPages.value(serial, number) != number)
            damage.add(Damage::doubtAt(at));
        isEnded = (byteAt(page, 5) & lastPageFlag) != 0;
        if (isEnded)
            nextPages.remove(serial);
        else if (nextPages.size() < 1024)
            nextPages.insert(serial, number + 1);
        at = end;
    }

    const bool isOver = at == size || startsWithAudioTag(cursor.at(at, 16));
    if (const qint64 next = cursor.find(oggMark, at, size); next < size && !isOver)
        damage.add(isEnded ? Damage::doubtAt(at)
                           : holeOr(content, { at, next }, Damage::brokenAt(at)));
    else if (!isEnded) // Not every writer marks its last page.
        damage.add(isOver ? Damage::doubtAt(at) : holeOr(content, { at, size }, Damage::cutAt(at)));
    else if (!isOver)
        damage.add(Damage::warning(Quirk::TrailingBytes));
    return damage;
}

} // namespace ReadiumMime

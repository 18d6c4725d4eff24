// The objects are those of Microsoft's ASF specification, sections 3 and 10.

#include "parsers/asfheader_p.h"

namespace ReadiumMime {
namespace {

/// The first halves of the GUIDs, as they are stored.
namespace AsfId {
constexpr Bytes FileProperties = "\xa1\xdc\xab\x8c\x47\xa9\xcf\x11";
constexpr Bytes StreamProperties = "\x91\x07\xdc\xb7\xb7\xa9\xcf\x11";
constexpr Bytes Extension = "\xb5\x03\xbf\x5f\x2e\xa9\xcf\x11";
constexpr Bytes Encryption = "\xfb\xb3\x11\x22\x23\xbd\xd2\x11";
constexpr Bytes ExtendedEncryption = "\x14\xe6\x8a\x29\x22\x26\x17\x4c";
constexpr Bytes Audio = "\x40\x9e\x69\xf8\x4d\x5b\xcf\x11";
constexpr Bytes Video = "\xc0\xef\x19\xbc\x4d\x5b\xcf\x11";
} // namespace AsfId

constexpr qint64 asfObjectHeaderSize = 24;

/// Notes each stream that \a object describes. The header's extension holds such objects too.
void noteAsfStreams(Bytes object, AsfHeader &header)
{
    for (size_t at = object.find(AsfId::StreamProperties); at != npos;
         at = object.find(AsfId::StreamProperties, at + 1)) {
        header.hasAudio = header.hasAudio || hasAt(object, at + asfObjectHeaderSize, AsfId::Audio);
        header.hasVideo = header.hasVideo || hasAt(object, at + asfObjectHeaderSize, AsfId::Video);
    }
}

/// A broadcast does not know its size.
quint64 declaredAsfSize(Bytes fileProperties)
{
    const bool isBroadcast = (byteAt(fileProperties, 88) & 1U) != 0;
    return isBroadcast ? 0 : littleEndian<quint64>(fileProperties, 40);
}

} // namespace

AsfHeader AsfHeader::read(Content &content)
{
    constexpr qint64 firstObject = 30;
    constexpr qint64 longestFields = 96;
    constexpr int mostObjects = 256;

    AsfHeader header;
    const auto fileSize = quint64(content.size());
    const auto headerSize = littleEndian<quint64>(content.head(), 16);
    header.isCut = headerSize > fileSize || content.size() < firstObject;
    const auto end = qint64(std::min(headerSize, fileSize));
    qint64 offset = firstObject;
    for (int count = 0; count < mostObjects && end - offset >= asfObjectHeaderSize; ++count) {
        const QByteArray fields = content.read(offset, longestFields);
        const Bytes object = view(fields);
        const auto size =
                qint64(std::min(littleEndian<quint64>(object, 16), quint64(end - offset)));
        if (size < asfObjectHeaderSize)
            break;
        if (object.starts_with(AsfId::StreamProperties))
            noteAsfStreams(object, header);
        else if (object.starts_with(AsfId::Extension))
            noteAsfStreams(view(content.read(offset, std::min(size, Limits::Block))), header);
        else if (object.starts_with(AsfId::Encryption)
                 || object.starts_with(AsfId::ExtendedEncryption))
            header.isEncrypted = true;
        else if (object.starts_with(AsfId::FileProperties))
            // Taggers change the header and leave this field, so only a large gap is conclusive.
            header.isCut = header.isCut || declaredAsfSize(object) > fileSize + Limits::MiB;
        offset += size;
    }
    return header;
}

} // namespace ReadiumMime

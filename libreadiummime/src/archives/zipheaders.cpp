#include "archives/zipheaders_p.h"

#include "archives/zipentry_p.h"

namespace ReadiumMime {
namespace {

constexpr quint32 seeZip64 = 0xffffffff;
constexpr quint16 encryptedFlag = 1U << 0;

/// Keeps a number from a file small enough to add to others.
qint64 bounded(quint64 value)
{
    return qint64(std::min(value, quint64(1) << 60));
}

Bytes extraField(Bytes extra, quint16 id)
{
    while (extra.size() >= 4) {
        const size_t size = littleEndian<quint16>(extra, 2);
        if (littleEndian<quint16>(extra, 0) == id)
            return mid(extra, 4, size);
        extra = mid(extra, 4 + size);
    }
    return {};
}

/// Some writers number their only volume 1. In a split archive, a marker lies ahead of the first
/// entry.
bool startsWithFirstEntry(Content &content, qint64 directory)
{
    constexpr quint32 markerSize = 4;
    return content.head().starts_with(localHeaderMark)
            && littleEndian<quint32>(view(content.read(directory + 42, 4)), 0) != markerSize;
}

/// The last volume starts in the middle of an entry, so only its end tells what it is.
std::optional<ZipDirectory> lastVolume(Content &content, ZipDirectory directory, qint64 end,
                                       Bytes record)
{
    directory.offset = end - directory.size;
    directory.isLastVolume = true;
    if (view(content.read(directory.offset, 4)) == centralHeaderMark)
        return directory;
    directory.size = 0;
    return std::ssize(record) == endRecordSize && littleEndian<quint16>(record, 20) == 0
            ? std::optional(directory)
            : std::nullopt;
}

} // namespace

std::optional<ZipDirectory> directoryEndingAt(Content &content, qint64 position, Bytes record)
{
    ZipDirectory directory;
    directory.count = littleEndian<quint16>(record, 10);
    directory.size = littleEndian<quint32>(record, 12);
    quint32 volume = littleEndian<quint16>(record, 4);
    qint64 declaredOffset = littleEndian<quint32>(record, 16);
    const qint64 commentSize = littleEndian<quint16>(record, 20);
    directory.quirks.setFlag(Quirk::ArchiveComment, commentSize > 0);
    directory.quirks.setFlag(Quirk::TrailingBytes,
                             position + endRecordSize + commentSize < content.size());

    constexpr qint64 locatorSize = 20;
    constexpr qint64 record64Size = 56;
    const QByteArray locator = content.read(position - locatorSize, locatorSize);
    if (locator.startsWith("PK\x06\x07")) {
        // The locator's offset is wrong after prepended bytes, so look right before it first.
        for (const qint64 start : { position - locatorSize - record64Size,
                                    bounded(littleEndian<quint64>(view(locator), 8)) }) {
            const QByteArray record64 = content.read(start, record64Size);
            if (!record64.startsWith("PK\x06\x06"))
                continue;
            volume = littleEndian<quint32>(view(record64), 16);
            directory.count = littleEndian<quint64>(view(record64), 32);
            directory.size = bounded(littleEndian<quint64>(view(record64), 40));
            declaredOffset = bounded(littleEndian<quint64>(view(record64), 48));
            directory.quirks |= Quirk::Zip64;
            position = start;
            break;
        }
    }

    if (volume > 0 && !startsWithFirstEntry(content, position - directory.size))
        return lastVolume(content, directory, position, record);
    if (directory.size == 0)
        return position == 0 ? std::optional(directory) : std::nullopt;
    if (declaredOffset > position - directory.size)
        return std::nullopt;
    for (const qint64 offset : { position - directory.size, declaredOffset }) {
        if (view(content.read(offset, 4)) == centralHeaderMark) {
            directory.offset = offset;
            directory.shift = offset - declaredOffset;
            return directory;
        }
    }
    return std::nullopt;
}

ArchiveEntry entryFrom(Bytes fields)
{
    ArchiveEntry entry;
    entry.isEncrypted = (littleEndian<quint16>(fields, 0) & encryptedFlag) != 0;
    entry.method = littleEndian<quint16>(fields, 2);
    entry.crc = littleEndian<quint32>(fields, 8);
    entry.storedSize = littleEndian<quint32>(fields, 12);
    entry.size = littleEndian<quint32>(fields, 16);
    return entry;
}

void applyZip64Field(Bytes extra, std::initializer_list<qint64 *> values)
{
    Bytes field = extraField(extra, 1);
    for (qint64 *value : values) {
        if (*value == seeZip64 && field.size() >= 8) {
            *value = bounded(littleEndian<quint64>(field, 0));
            field.remove_prefix(8);
        }
    }
}

Bytes unicodePath(Bytes name, Bytes extra)
{
    // The checksum shows that no other program has renamed the entry since (APPNOTE 4.6.9).
    const Bytes field = extraField(extra, 0x7075);
    const Bytes path = mid(field, 5);
    const bool isCurrent = !path.empty() && byteAt(field, 0) == 1
            && littleEndian<quint32>(field, 1) == crc32Of(name) && qtView(path).isValidUtf8();
    return isCurrent ? path : name;
}

} // namespace ReadiumMime

// Lists a RAR from its block headers, as RARLAB's technical notes describe them. libarchive stops
// after one entry of a solid RAR 4 and unpacks a solid RAR 5 to list it, so it only reads entries.

#include "archives/archivereader_p.h"

namespace ReadiumMime {
namespace {

constexpr Bytes rar4Mark = "Rar!\x1a\x07\x00"sv;
constexpr Bytes rar5Mark = "Rar!\x1a\x07\x01\x00"sv;

/// What ArchiveEntry::method holds.
enum RarStorage : quint16 { StoredWithCrc, ForLibarchive, AcrossVolumes };

RarStorage rarStorage(bool isAcrossVolumes, bool isStoredWithCrc)
{
    if (isAcrossVolumes)
        return AcrossVolumes;
    return isStoredWithCrc ? StoredWithCrc : ForLibarchive;
}

/// Takes a RAR 5 variable-length integer, cut to a size that sums cannot overflow.
quint64 takeNumber(Bytes &bytes)
{
    quint64 value = 0;
    for (unsigned shift = 0; !bytes.empty(); shift += 7) {
        const quint8 byte = byteAt(bytes, 0);
        bytes.remove_prefix(1);
        if (shift < 56)
            value |= quint64(byte & 0x7fU) << shift;
        if (byte < 0x80)
            break;
    }
    return value;
}

bool hasEncryptionRecord(Bytes extra)
{
    while (!extra.empty()) {
        const quint64 size = takeNumber(extra);
        if (byteAt(mid(extra, 0, size), 0) == 1)
            return true;
        extra = mid(extra, size);
    }
    return false;
}

class RarReader final : public ArchiveReader
{
public:
    explicit RarReader(ContentPtr content)
        : ArchiveReader(Kind::Rar),
          m_content(std::move(content)),
          m_isVersion5(m_content->head().starts_with(rar5Mark)),
          m_position(qint64(m_isVersion5 ? rar5Mark.size() : rar4Mark.size())),
          m_unpacker(makeUnpacker(m_content, Kind::Rar))
    {
    }

    qint64 position() const override { return m_position; }

    bool mayHaveAnotherAppended() override
    {
        const QByteArray rest = m_content->read(m_position, Limits::KiB);
        return has(view(rest), rar4Mark) || has(view(rest), rar5Mark);
    }

private:
    using Problem = Inspection::Problem;

    EntryStreamPtr unpack(const ArchiveEntry &entry, qint64 /*wanted*/) override
    {
        if (entry.method == AcrossVolumes)
            return failedStream(EntryFault::Split);
        if (entry.method == ForLibarchive)
            return m_unpacker(entry.ordinal);
        EntryStreamPtr stream = storedStream(m_content, entry.offset, entry.storedSize);
        stream->expectCrc(entry.crc);
        return stream;
    }

    bool listMore() override
    {
        // Only RAR 4 may go without an end block.
        if (m_position == m_content->size() && !m_isVersion5 && m_blocks > 0)
            return false;
        if (m_position >= m_content->size())
            return stop(Problem::Truncated);
        if (++m_blocks > 2 * Limits::Entries)
            return stop(Problem::TooLarge);
        if (m_content->isRemote() && listed() >= Limits::RemoteEntries)
            return stopAtSample();
        return m_isVersion5 ? readBlock5() : readBlock4();
    }

    bool readBlock4()
    {
        enum : quint8 { MainBlock = 0x73, FileBlock = 0x74, ServiceBlock = 0x7a, EndBlock = 0x7b };
        const QByteArray start = m_content->read(m_position, 7);
        const qint64 size = littleEndian<quint16>(view(start), 5);
        const QByteArray bytes = m_content->read(m_position, size);
        if (start.size() < 7 || bytes.size() < size)
            return stop(Problem::Truncated);
        const Bytes header = view(bytes);
        const quint8 type = byteAt(header, 2);
        const auto flags = littleEndian<quint16>(header, 3);
        if (type < MainBlock || type > EndBlock || size < 7)
            return stop(Problem::Corrupt);
        if (type == EndBlock)
            return false;
        if (type == MainBlock && (flags & 0x01) != 0)
            stop(Problem::Split);
        if (type == MainBlock && (flags & 0x80) != 0) {
            notePassword();
            return false;
        }

        const bool isFileLike = type == FileBlock || type == ServiceBlock;
        const bool isLarge = isFileLike && (flags & 0x100) != 0;
        // The checksum of a header with an old-style comment covers only a part of it.
        if (type == FileBlock && (flags & 0x08) == 0
            && quint16(crc32Of(header.substr(2))) != littleEndian<quint16>(header, 0))
            return stop(Problem::Corrupt);
        m_position += size;
        const qint64 data = m_position;
        if (isFileLike || (flags & 0x8000) != 0)
            m_position += littleEndian<quint32>(header, 7);
        if (isLarge)
            m_position += qint64(littleEndian<quint32>(header, 32) & 0xffffffU) << 32;
        if (type != FileBlock)
            return true;

        // A Unicode name follows the plain one after a NUL. The plain one has the same extension.
        const Bytes name = mid(header, isLarge ? 40 : 32, littleEndian<quint16>(header, 26));
        const qint64 highSize = isLarge ? littleEndian<quint32>(header, 36) & 0xffffffU : 0;
        const bool isFolder = (flags & 0xe0) == 0xe0;
        add({ .name = isFolder ? Bytes() : keepName(name.substr(0, name.find('\0'))),
              .size = highSize << 32 | littleEndian<quint32>(header, 11),
              .storedSize = m_position - data,
              .offset = data,
              .crc = littleEndian<quint32>(header, 16),
              .method = rarStorage((flags & 0x03) != 0, byteAt(header, 25) == 0x30),
              .isEncrypted = (flags & 0x04) != 0 });
        return true;
    }

    bool readBlock5()
    {
        enum : quint8 { MainBlock = 1, FileBlock = 2, EncryptionBlock = 4, EndBlock = 5 };
        const QByteArray start = m_content->read(m_position, 7);
        Bytes sizeField = mid(view(start), 4);
        const auto bodySize = qint64(takeNumber(sizeField));
        const qint64 size = start.size() - qint64(sizeField.size()) + bodySize;
        const QByteArray bytes = m_content->read(m_position, size);
        if (start.size() < 7 || bytes.size() < size)
            return stop(Problem::Truncated);
        if (crc32Of(mid(view(bytes), 4)) != littleEndian<quint32>(view(bytes), 0))
            return stop(Problem::Corrupt);

        Bytes body = view(bytes).substr(size_t(size - bodySize));
        const quint64 type = takeNumber(body);
        const quint64 flags = takeNumber(body);
        const quint64 extraSize = (flags & 1) != 0 ? takeNumber(body) : 0;
        const qint64 data = m_position + size;
        m_position = data + qint64((flags & 2) != 0 ? takeNumber(body) : 0);
        if (type == MainBlock && (takeNumber(body) & 1) != 0)
            stop(Problem::Split);
        if (type == EncryptionBlock)
            notePassword();
        if (type != FileBlock)
            return type != EndBlock && type != EncryptionBlock;

        const Bytes extra = mid(body, body.size() - std::min<quint64>(extraSize, body.size()));
        const quint64 fileFlags = takeNumber(body);
        const quint64 unpackedSize = takeNumber(body);
        takeNumber(body); // attributes
        body = mid(body, (fileFlags & 2) != 0 ? 4U : 0U); // time
        const bool hasCrc = (fileFlags & 4) != 0;
        const auto crc = littleEndian<quint32>(body, 0);
        body = mid(body, hasCrc ? 4U : 0U);
        const bool isStored = (takeNumber(body) >> 7 & 7) == 0;
        takeNumber(body); // host system
        const quint64 nameSize = takeNumber(body);
        add({ .name = (fileFlags & 1) != 0 ? Bytes() : keepName(mid(body, 0, nameSize)),
              .size = qint64(unpackedSize),
              .storedSize = m_position - data,
              .offset = data,
              .crc = crc,
              .method = rarStorage((flags & 0x18) != 0, isStored && hasCrc && m_position > data),
              .isEncrypted = hasEncryptionRecord(extra) });
        return true;
    }

    Bytes keepName(Bytes name) { return keep(qtView(name).toByteArray()); }

    ContentPtr m_content;
    bool m_isVersion5;
    qint64 m_position;
    Unpacker m_unpacker;
    size_t m_blocks = 0;
};

} // namespace

ArchiveReaderPtr openRar(const ContentPtr &content)
{
    const Bytes head = content->head();
    if (!head.starts_with(rar4Mark) && !head.starts_with(rar5Mark))
        return nullptr;
    return std::make_shared<RarReader>(content);
}

} // namespace ReadiumMime

// Indexes a ZIP as PKWARE's APPNOTE describes it. QuaZip reads the central directory in thousands
// of small reads and misses several ordinary shapes.

#include "archives/archivereader_p.h"
#include "archives/zipentry_p.h"

namespace ReadiumMime {
namespace {

using Problem = Inspection::Problem;

constexpr Bytes centralHeaderMark = "PK\x01\x02";
constexpr Bytes endRecordMark = "PK\x05\x06";
constexpr qint64 endRecordSize = 22;
constexpr size_t centralHeaderSize = 46;
constexpr size_t longestCentralHeader = centralHeaderSize + size_t(3) * 0xffff;
constexpr qint64 directoryPiece = 4 * Limits::MiB;
constexpr quint32 seeZip64 = 0xffffffff;
constexpr quint16 encryptedFlag = 1U << 0;
constexpr quint16 descriptorFlag = 1U << 3;

/// Where the central directory lies.
struct Directory
{
    qint64 offset = 0;
    qint64 size = 0;
    qint64 shift = 0; ///< The bytes put ahead of the archive, which its offsets do not count.
    quint64 count = 0;
    Quirks quirks = {};
};

/// Keeps a number from a file small enough to add to others.
qint64 bounded(quint64 value)
{
    return qint64(std::min(value, quint64(1) << 60));
}

std::optional<Directory> directoryEndingAt(Content &content, qint64 position, Bytes record)
{
    Directory directory;
    directory.count = littleEndian<quint16>(record, 10);
    directory.size = littleEndian<quint32>(record, 12);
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
            directory.count = littleEndian<quint64>(view(record64), 32);
            directory.size = bounded(littleEndian<quint64>(view(record64), 40));
            declaredOffset = bounded(littleEndian<quint64>(view(record64), 48));
            directory.quirks |= Quirk::Zip64;
            position = start;
            break;
        }
    }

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

void applyZip64Field(Bytes extra, std::initializer_list<qint64 *> values)
{
    while (extra.size() >= 4) {
        const size_t size = littleEndian<quint16>(extra, 2);
        if (littleEndian<quint16>(extra, 0) == 1) {
            Bytes field = mid(extra, 4, size);
            for (qint64 *value : values) {
                if (*value == seeZip64 && field.size() >= 8) {
                    *value = bounded(littleEndian<quint64>(field, 0));
                    field.remove_prefix(8);
                }
            }
            return;
        }
        extra = mid(extra, 4 + size);
    }
}

/// Reads the fields that local and central headers share, from the flags on.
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

class ZipReader final : public ArchiveReader
{
public:
    explicit ZipReader(ContentPtr content) : ArchiveReader(Kind::Zip), m_content(std::move(content))
    {
    }

    /// Returns false if this is no ZIP at all.
    bool index()
    {
        const Bytes head = m_content->head();
        // A one-part "split" archive starts with a marker ahead of its first header.
        const bool hasMarker = head.starts_with("PK\x07\x08") || head.starts_with("PK00");
        const qint64 start = hasMarker ? 4 : 0;
        const bool startsAsZip = hasAt(head, size_t(start), localHeaderMark);

        std::optional<Directory> directory;
        if (!m_content->isPartial())
            directory = findDirectory(startsAsZip || has(head, localHeaderMark));
        // An end record that leaves the first header out belongs to a ZIP stored inside this one.
        if (directory && startsAsZip && directory->shift > start) {
            directory.reset();
            m_sawEndRecord = false;
        }
        if (directory && readDirectory(*directory))
            return true;
        if (!startsAsZip)
            return false;

        reset(0);
        m_nextLocalHeader = start;
        if (!m_content->isPartial())
            stop(m_sawEndRecord ? Problem::Corrupt : Problem::Truncated);
        return true;
    }

private:
    EntryStreamPtr unpack(const ArchiveEntry &entry, qint64 wanted) override
    {
        return streamZipEntry(m_content, entry, wanted);
    }

    std::optional<Directory> findDirectory(bool searchFar)
    {
        if (auto directory = findDirectoryIn(m_content->tail()))
            return directory;
        if (!searchFar || m_content->size() <= Limits::Block)
            return std::nullopt;
        // The longest comment, and as much padding again.
        return findDirectoryIn(view(m_content->readLast(2 * Limits::Window)));
    }

    std::optional<Directory> findDirectoryIn(Bytes tail)
    {
        if (!has(tail, endRecordMark)) // Far faster than the search from the end.
            return std::nullopt;
        const qint64 tailOffset = m_content->size() - qint64(tail.size());
        // A comment may hold the mark, so go on to earlier ones; but not through thousands.
        int tries = 16;
        for (size_t at = tail.rfind(endRecordMark); at != npos && tries-- > 0;
             at = at == 0 ? npos : tail.rfind(endRecordMark, at - 1)) {
            if (qint64(tail.size() - at) < endRecordSize)
                continue;
            m_sawEndRecord = true;
            if (auto found =
                        directoryEndingAt(*m_content, tailOffset + qint64(at), tail.substr(at)))
                return found;
        }
        return std::nullopt;
    }

    bool readDirectory(const Directory &directory)
    {
        const bool countFits = directory.count <= quint64(directory.size) / centralHeaderSize;
        if (directory.size > Limits::Directory || (countFits && directory.count > Limits::Entries))
            return !stop(Problem::TooLarge);

        reset(countFits ? directory.count : 0);
        // Only the names are kept. They never outgrow this room, so views of them stay valid.
        m_directoryNames.reserve(size_t(directory.size));
        QByteArray piece;
        Bytes rest;
        // The count wraps at 65,536 in some writers, so the directory's size decides.
        for (qint64 count = 0, left = directory.size;; ++count) {
            if (rest.size() < longestCentralHeader && std::ssize(rest) < left) {
                piece.clear();
                piece = m_content->read(directory.offset + directory.size - left,
                                        std::min(left, directoryPiece));
                rest = view(piece);
            }
            if (!rest.starts_with(centralHeaderMark))
                break;
            if (count == qint64(Limits::Entries)) {
                reset(0);
                return !stop(Problem::TooLarge);
            }
            const size_t nameSize = littleEndian<quint16>(rest, 28);
            const size_t extraSize = littleEndian<quint16>(rest, 30);
            const size_t total =
                    centralHeaderSize + nameSize + extraSize + littleEndian<quint16>(rest, 32);
            if (total > rest.size())
                return false;
            ArchiveEntry entry = entryFrom(rest.substr(8));
            m_directoryNames += rest.substr(centralHeaderSize, nameSize);
            entry.name = Bytes(m_directoryNames).substr(m_directoryNames.size() - nameSize);
            entry.offset = littleEndian<quint32>(rest, 42);
            applyZip64Field(rest.substr(centralHeaderSize + nameSize, extraSize),
                            { &entry.size, &entry.storedSize, &entry.offset });
            entry.offset += directory.shift;
            if (entry.offset + entry.storedSize > directory.offset)
                stop(Problem::Corrupt);
            if ((littleEndian<quint16>(rest, 8) & descriptorFlag) != 0)
                note(Quirk::DataDescriptors);
            add(entry);
            rest.remove_prefix(total);
            left -= qint64(total);
        }
        note(directory.quirks);
        if (!m_content->head().starts_with("PK"))
            note(Quirk::LeadingBytes);
        // Only a digital signature may follow the headers.
        return rest.empty() || rest.starts_with("PK\x05\x05");
    }

    /// Without a directory, walks the local headers.
    bool listMore() override
    {
        constexpr int maxLocalHeaders = 10'000;
        if (m_nextLocalHeader < 0 || ++m_localHeaders > maxLocalHeaders
            || (m_content->isRemote() && listed() >= Limits::RemoteEntries)) {
            return false;
        }
        const QByteArray header = m_content->read(m_nextLocalHeader, localHeaderSize);
        if (header.size() < localHeaderSize || !view(header).starts_with(localHeaderMark))
            return false;
        const size_t nameSize = littleEndian<quint16>(view(header), 26);
        const auto variableSize = qint64(nameSize) + littleEndian<quint16>(view(header), 28);
        const QByteArray variable =
                m_content->read(m_nextLocalHeader + localHeaderSize, variableSize);
        if (variable.size() < variableSize)
            return false;

        ArchiveEntry entry = entryFrom(view(header).substr(6));
        entry.name = keep(variable.first(qsizetype(nameSize)));
        entry.offset = m_nextLocalHeader;
        applyZip64Field(view(variable).substr(nameSize), { &entry.size, &entry.storedSize });
        const qint64 data = entry.offset + localHeaderSize + variableSize;
        m_nextLocalHeader = data + entry.storedSize;
        if ((littleEndian<quint16>(view(header), 6) & descriptorFlag) != 0) {
            m_nextLocalHeader = searchLocalHeader(m_nextLocalHeader);
            entry.isSizeKnown = false;
            entry.storedSize =
                    (m_nextLocalHeader < 0 ? m_content->size() : m_nextLocalHeader) - data;
        }
        add(entry);
        return true;
    }

    /// An entry with a data descriptor does not say ahead how long it is.
    qint64 searchLocalHeader(qint64 from)
    {
        const qint64 budget = m_content->isRemote() ? Limits::Window : Limits::StreamInput;
        for (; m_searched < budget; from += Limits::Block) {
            const QByteArray block = m_content->read(from, Limits::Block + 3);
            m_searched += block.size();
            if (const size_t at = view(block).find(localHeaderMark); at != npos)
                return from + qint64(at);
            if (block.size() <= Limits::Block)
                break;
        }
        return -1;
    }

    ContentPtr m_content;
    std::string m_directoryNames;
    qint64 m_nextLocalHeader = -1;
    qint64 m_searched = 0;
    int m_localHeaders = 0;
    bool m_sawEndRecord = false;
};

} // namespace

ArchiveReaderPtr openZip(const ContentPtr &content)
{
    auto reader = std::make_shared<ZipReader>(content);
    return reader->index() ? reader : nullptr;
}

} // namespace ReadiumMime

// Indexes a ZIP as PKWARE's APPNOTE describes it. QuaZip reads the central directory in thousands
// of small reads and misses several ordinary shapes.

#include "archives/zipentry_p.h"
#include "archives/zipheaders_p.h"

namespace ReadiumMime {
namespace {

using Problem = Inspection::Problem;

constexpr size_t centralHeaderSize = 46;
constexpr size_t longestCentralHeader = centralHeaderSize + size_t(3) * 0xffff;
constexpr qint64 directoryPiece = 4 * Limits::MiB;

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

        std::optional<ZipDirectory> directory;
        if (!m_content->isPartial())
            directory = findDirectory(startsAsZip || has(head, localHeaderMark));
        // An end record that leaves the first header out belongs to a ZIP stored inside this one.
        if (directory && startsAsZip && directory->shift > start) {
            directory.reset();
            m_sawEndRecord = false;
        }
        m_isLastVolume = directory && directory->isLastVolume;
        // A first volume has the marker, and no directory.
        if (m_isLastVolume
            || (!directory && !m_content->isPartial() && head.starts_with("PK\x07\x08"))) {
            stop(Problem::Split);
        }
        if ((directory && readDirectory(*directory)) || m_isLastVolume)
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
        return m_isLastVolume ? failedStream(EntryFault::Split)
                              : streamZipEntry(m_content, entry, wanted);
    }

    std::optional<ZipDirectory> findDirectory(bool searchFar)
    {
        if (auto directory = findDirectoryIn(m_content->tail()))
            return directory;
        if (!searchFar || m_content->size() <= Limits::Block)
            return std::nullopt;
        // The longest comment, and as much padding again.
        return findDirectoryIn(view(m_content->readLast(2 * Limits::Window)));
    }

    std::optional<ZipDirectory> findDirectoryIn(Bytes tail)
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

    bool readDirectory(const ZipDirectory &directory)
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
            const Bytes extra = rest.substr(centralHeaderSize + nameSize, extraSize);
            const Bytes name = unicodePath(rest.substr(centralHeaderSize, nameSize), extra);
            m_directoryNames += name;
            entry.name = Bytes(m_directoryNames).substr(m_directoryNames.size() - name.size());
            entry.offset = littleEndian<quint32>(rest, 42);
            applyZip64Field(extra, { &entry.size, &entry.storedSize, &entry.offset });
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
        entry.name = keep(qtView(unicodePath(view(variable).substr(0, nameSize),
                                             view(variable).substr(nameSize)))
                                  .toByteArray());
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
    bool m_isLastVolume = false;
};

} // namespace

ArchiveReaderPtr openZip(const ContentPtr &content)
{
    auto reader = std::make_shared<ZipReader>(content);
    return reader->index() ? reader : nullptr;
}

} // namespace ReadiumMime

// Lists and reads 7z and tar through libarchive, within a budget.

#include "archives/libarchive_p.h"

namespace ReadiumMime {
namespace {

class StreamedReader final : public ArchiveReader
{
public:
    StreamedReader(ContentPtr content, Kind kind)
        : ArchiveReader(kind),
          m_content(std::move(content)),
          m_inputBudget(m_content->isRemote() ? Limits::MiB : Limits::StreamInput),
          m_archive(*m_content, kind, m_inputBudget)
    {
    }

    bool isOpen() const { return m_archive.isOpen(); }

    EntryData read(const ArchiveEntry &entry, qint64 maxSize) override
    {
        if (entry.isEncrypted)
            return {};
        return readStreamedEntry(*m_content, kind(), entry.ordinal, maxSize);
    }

private:
    using Problem = Inspection::Problem;

    bool listMore() override
    {
        if (kind() == Kind::SevenZip && isCutSevenZip())
            return stop(Problem::Truncated);
        // Getting past an entry of a compressed stream means unpacking it.
        if (m_archive.isCompressed() && m_sizeToSkip > Limits::StreamOutput - m_archive.output())
            return stopAtBudget();
        if (kind() == Kind::Tar && !m_archive.isCompressed()) {
            if (m_content->isRemote() && listed() >= Limits::RemoteEntries)
                return stopAtSample();
            m_archive.setInputBudget(m_archive.input() + m_inputBudget);
        }

        archive_entry *record = m_archive.next();
        if (!record)
            return m_archive.hasFailed() && stopAtFailure();
        // A 7z is listed from its header. Only a link's target makes libarchive unpack anything.
        if (kind() == Kind::SevenZip && !std::exchange(m_hasHeader, true))
            m_archive.setInputBudget(m_archive.input() + Limits::Block);

        m_sizeToSkip = std::max<qint64>(0, archive_entry_size(record));
        const bool isFile =
                archive_entry_filetype(record) == AE_IFREG || archive_entry_hardlink(record);
        add({ .name = isFile ? keep(m_archive.name()) : Bytes(),
              .size = m_sizeToSkip,
              .isEncrypted = archive_entry_is_encrypted(record) != 0 });
        return true;
    }

    /// The signature header says where the real header lies, at the end.
    bool isCutSevenZip() const
    {
        constexpr quint64 signatureSize = 32;
        const auto size = quint64(m_content->size());
        const auto offset = littleEndian<quint64>(m_content->head(), 12);
        const auto length = littleEndian<quint64>(m_content->head(), 20);
        return offset > size || length > size || signatureSize + offset + length > size;
    }

    bool stopAtFailure()
    {
        if (m_archive.isOverBudget())
            return stopAtBudget();
        if (m_archive.isEncrypted()) {
            notePassword();
            return false;
        }
        return stop(m_archive.ranOut() && kind() == Kind::Tar ? Problem::Truncated
                                                              : Problem::Corrupt);
    }

    /// Pages hardly compress. A few of them that fill the budget are a fair sample of a large
    /// comic, whereas a stream that swells fifty-fold is not.
    bool stopAtBudget()
    {
        constexpr size_t fairSample = 3;
        constexpr qint64 fairRatio = 50;
        const bool isFair =
                m_archive.output() / fairRatio + m_sizeToSkip / fairRatio < m_archive.input();
        return listed() >= fairSample && isFair ? stopAtSample() : stop(Problem::TooLarge);
    }

    ContentPtr m_content;
    qint64 m_inputBudget;
    LibArchive m_archive;
    qint64 m_sizeToSkip = 0;
    bool m_hasHeader = false;
};

} // namespace

ArchiveReaderPtr openStreamedArchive(const ContentPtr &content, ArchiveReader::Kind kind)
{
    auto reader = std::make_shared<StreamedReader>(content, kind);
    // A compressed stream that does not open as a tar is just a compressed file.
    return reader->isOpen() || kind == ArchiveReader::Kind::SevenZip ? reader : nullptr;
}

EntryData readStreamedEntry(Content &content, ArchiveReader::Kind kind, quint32 ordinal,
                            qint64 maxSize)
{
    // In a solid archive all that lies ahead of the entry has to be unpacked too.
    constexpr qint64 skipBudget = 1024 * Limits::MiB;
    LibArchive archive(content, kind, skipBudget + maxSize);
    qint64 skipped = 0;
    for (quint32 index = 0; archive_entry *record = archive.next(); ++index) {
        if (index == ordinal)
            return archive.data(maxSize);
        skipped += std::clamp<qint64>(archive_entry_size(record), 0, skipBudget);
        if (skipped >= skipBudget)
            break;
    }
    return {};
}

} // namespace ReadiumMime

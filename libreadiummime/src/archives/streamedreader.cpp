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
          m_archive(*m_content, kind, m_inputBudget),
          m_unpacker(makeUnpacker(m_content, kind))
    {
    }

    bool isOpen() const { return m_archive.isOpen(); }

    void listWithoutBudget() override
    {
        m_isSampling = false;
        m_outputBudget = Limits::unpackedFrom(m_content->size());
        if (m_archive.isCompressed())
            m_archive.setInputBudget(everything);
    }

    void limitUnpacking(qint64 size) override { m_outputBudget = std::min(m_outputBudget, size); }

    qint64 position() const override
    {
        return kind() == Kind::Tar && !m_archive.isCompressed() ? m_archive.headerPosition() : -1;
    }

    bool mayHaveAnotherAppended() override
    {
        if (kind() == Kind::SevenZip)
            return m_content->read(endOfSevenZip(), 6) == "7z\xbc\xaf\x27\x1c";
        if (!m_mayHaveMoreHeaders)
            m_mayHaveMoreHeaders = searchBehindEndOfTar();
        return *m_mayHaveMoreHeaders;
    }

private:
    using Problem = Inspection::Problem;

    EntryStreamPtr unpack(const ArchiveEntry &entry, qint64 /*wanted*/) override
    {
        return m_unpacker(entry.dataOrdinal);
    }

    bool listMore() override
    {
        if (kind() == Kind::SevenZip && endOfSevenZip() > m_content->size())
            return stop(Problem::Truncated);
        // Getting past an entry of a compressed stream means unpacking it.
        if (m_archive.isCompressed() && m_sizeToSkip > m_outputBudget - m_archive.output())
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
            m_archive.setInputBudget(m_isSampling ? m_archive.input() + Limits::Block : everything);

        m_sizeToSkip = std::max<qint64>(0, archive_entry_size(record));
        const char *target = archive_entry_hardlink(record);
        ArchiveEntry entry = { .size = m_sizeToSkip,
                               .dataOrdinal = m_archive.records() - 1,
                               .isEncrypted = archive_entry_is_encrypted(record) != 0 };
        if (position() >= 0 && archive_entry_sparse_count(record) == 0) {
            entry.offset = m_archive.output();
            entry.storedSize = std::min(entry.size, everything);
        }
        // A tar stores the bytes of hard links once, under the first of their names.
        if (target && m_sizeToSkip == 0)
            entry = m_filesByName.value(target, entry);
        if (target || archive_entry_filetype(record) == AE_IFREG) {
            entry.name = keep(m_archive.name());
            if (kind() == Kind::Tar)
                m_filesByName.insert(m_archive.name(), entry);
        }
        add(entry);
        return true;
    }

    /// The signature header says where the real header lies, at the end.
    qint64 endOfSevenZip() const
    {
        constexpr qint64 signatureSize = 32;
        const auto numberAt = [this](size_t at) {
            return qint64(
                    std::min<quint64>(littleEndian<quint64>(m_content->head(), at), everything));
        };
        return signatureSize + numberAt(12) + numberAt(20);
    }

    /// Returns false if no header follows. libarchive's `read_concatenated_archives` would take
    /// stray bytes for damage, pass over a hole in silence, and unpack zeros without a limit.
    bool searchBehindEndOfTar() const
    {
        constexpr size_t blockSize = 512;
        constexpr size_t magicOffset = 257;
        const qint64 end = m_archive.output();
        const EntryStreamPtr rest = m_archive.isCompressed()
                ? decompressedStream(m_content)
                : storedStream(m_content, end, m_content->size() - end);
        if (m_archive.isCompressed())
            rest->skip(end);
        QByteArray piece(Limits::Window, Qt::Uninitialized);
        for (qint64 searched = 0; searched < Limits::StreamOutput; searched += piece.size()) {
            piece.truncate(rest->read(piece.data(), piece.size()));
            if (piece.isEmpty())
                return rest->fault() != EntryFault::None;
            for (size_t at = magicOffset; at < size_t(piece.size()); at += blockSize) {
                if (hasAt(view(piece), at, "ustar"))
                    return true;
            }
        }
        return true;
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
        return m_isSampling && listed() >= fairSample && isFair ? stopAtSample()
                                                                : stop(Problem::TooLarge);
    }

    ContentPtr m_content;
    qint64 m_inputBudget;
    qint64 m_outputBudget = Limits::StreamOutput;
    LibArchive m_archive;
    Unpacker m_unpacker;
    QHash<QByteArray, ArchiveEntry> m_filesByName;
    qint64 m_sizeToSkip = 0;
    std::optional<bool> m_mayHaveMoreHeaders;
    bool m_isSampling = true;
    bool m_hasHeader = false;
};

} // namespace

ArchiveReaderPtr openStreamedArchive(const ContentPtr &content, ArchiveReader::Kind kind)
{
    auto reader = std::make_shared<StreamedReader>(content, kind);
    // A compressed stream that does not open as a tar is just a compressed file.
    return reader->isOpen() || kind == ArchiveReader::Kind::SevenZip ? reader : nullptr;
}

} // namespace ReadiumMime

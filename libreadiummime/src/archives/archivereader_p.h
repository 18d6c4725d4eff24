#pragma once

#include "archives/entrystream_p.h"
#include "content/quirks_p.h"

#include <ReadiumMime/archive.h>
#include <ReadiumMime/inspection.h>

#include <vector>

namespace ReadiumMime {

/// A file in an archive. Its name is normalised but not decoded, and lives as long as its reader.
struct ArchiveEntry
{
    Bytes name = {};
    qint64 size = 0; ///< As declared, so never a reason to allocate.
    qint64 storedSize = 0;
    /// Its header in a ZIP; its data in a RAR, or in a tar that is not compressed.
    qint64 offset = 0;
    quint32 ordinal = 0; ///< Its place among all records, folders included.
    quint32 dataOrdinal = 0; ///< In a 7z or tar, the record that has its bytes.
    quint32 crc = 0;
    quint16 method = 0;
    bool isEncrypted = false;
    bool isSizeKnown = true;
};

/// The bytes of an entry, or why they are not all there.
struct EntryData
{
    enum class Status { Whole, TooLong, Damaged, Unsupported };
    Status status = Status::Unsupported;
    QByteArray bytes = {};
};

/// Lists an archive on demand, so that a rule can stop at the first entry that refutes it.
class ArchiveReader
{
public:
    enum class Kind { Zip, Folder, Rar, SevenZip, Tar };

    /// More bytes than any entry has, and few enough to calculate with.
    static constexpr qint64 everything = qint64(1) << 60;

    explicit ArchiveReader(Kind kind) : m_kind(kind) { }
    virtual ~ArchiveReader() = default;
    Q_DISABLE_COPY_MOVE(ArchiveReader)

    Kind kind() const { return m_kind; }
    /// The file at \a index; none past the end, or past where damage or a limit ends the listing.
    std::optional<ArchiveEntry> at(size_t index);
    virtual std::optional<ArchiveEntry> find(Bytes name);
    /// The first \a maxSize bytes of \a entry. The status is TooLong if it has more.
    EntryData read(const ArchiveEntry &entry, qint64 maxSize);
    /// The bytes of \a entry, of which the caller reads at most one more than \a wanted.
    EntryStreamPtr stream(const ArchiveEntry &entry, qint64 wanted = everything);
    /// A random-access device, where the entry is a file of its own.
    virtual std::unique_ptr<QIODevice> openDirectly(const ArchiveEntry & /*entry*/)
    {
        return nullptr;
    }
    /// Why the system does not give an entry that is a file of its own.
    virtual QString systemError(const ArchiveEntry & /*entry*/) { return {}; }
    /// Makes a listing that has not begun go on where sniffing would settle for a sample.
    virtual void listWithoutBudget() { }
    /// Makes it end where more than \a size bytes would have to be unpacked.
    virtual void limitUnpacking(qint64 /*size*/) { }
    /// The offset that the listing has reached in a RAR or an uncompressed tar; else -1.
    virtual qint64 position() const { return -1; }
    /// Whether another archive may lie behind the end that a whole listing has reached, as after
    /// `cat a.tar b.tar`. Padding and stray bytes do not count. It may read all of the content.
    virtual bool mayHaveAnotherAppended() { return false; }
    QString decodedName(Bytes name) const;

    /// What the listing has met so far.
    Inspection::Problem problem() const { return m_problem; }
    Quirks quirks() const { return m_quirks; }
    bool hasPassword() const { return m_hasPassword; }
    const std::vector<Bytes> &leftOut() const { return m_leftOut; }
    /// The folder that holds the package's own files: empty unless it was zipped with its folder.
    Bytes packageRoot();

protected:
    virtual EntryStreamPtr unpack(const ArchiveEntry &entry, qint64 wanted) = 0;
    /// Lists at least one more record. Returns false at the end.
    virtual bool listMore() = 0;
    /// Adds \a entry unless it is a folder. Its name must outlive the reader: see keep().
    void add(ArchiveEntry entry);
    Bytes keep(QByteArray name);
    void leaveOut(Bytes name) { m_leftOut.push_back(name); }
    /// Records why the listing ends, and returns false.
    bool stop(Inspection::Problem problem);
    /// Ends a listing that would cost too much: the entries so far stand for the rest.
    bool stopAtSample();
    void note(Quirks quirks) { m_quirks |= quirks; }
    void notePassword() { m_hasPassword = true; }
    size_t listed() const { return m_entries.size(); }
    void reset(size_t expectedEntries);

private:
    Bytes normalised(Bytes name);

    Kind m_kind;
    std::vector<ArchiveEntry> m_entries;
    std::vector<QByteArray> m_names;
    std::vector<Bytes> m_leftOut;
    qint64 m_nameBytes = 0;
    quint32 m_records = 0;
    std::optional<Bytes> m_packageRoot;
    Inspection::Problem m_problem = Inspection::Problem::None;
    Quirks m_quirks;
    bool m_hasPassword = false;
    bool m_isListed = false;
};

using ArchiveReaderPtr = std::shared_ptr<ArchiveReader>;

/// Each of these gives null if the content is not of its kind.
ArchiveReaderPtr openZip(const ContentPtr &content);
ArchiveReaderPtr openFolder(const QString &path);
ArchiveReaderPtr openRar(const ContentPtr &content);
/// 7z and tar, compressed or not. Null without libarchive.
ArchiveReaderPtr openStreamedArchive(const ContentPtr &content, ArchiveReader::Kind kind);

/// Streams the record at an ordinal of a RAR, 7z or tar, going on from the last one if it can.
using Unpacker = std::function<EntryStreamPtr(quint32 ordinal)>;
/// The streams of these three are Unsupported without libarchive.
Unpacker makeUnpacker(const ContentPtr &content, ArchiveReader::Kind kind);
/// All that a bzip2, XZ or Zstandard stream holds, checked as far as it has checksums.
EntryStreamPtr decompressedStream(const ContentPtr &content);
/// An entry in bzip2, LZMA, XZ, Zstandard or PPMd, whose data start at \a offset.
EntryStreamPtr streamRareZipMethod(const ContentPtr &content, qint64 offset,
                                   const ArchiveEntry &entry);

/// \a stream, of a size that is not known, as an open device.
std::unique_ptr<QIODevice> deviceOf(EntryStreamPtr stream);

/// A sentence that names \a entry and its \a fault.
QString faultText(ArchiveReader &reader, const ArchiveEntry &entry, EntryFault fault);
/// The specification's ignore rule, on the last part of the name, and `__MACOSX/`.
bool isIgnoredEntry(Bytes name);
Bytes baseName(Bytes name);

/// What the public Archive adds to a reader: decoded names.
class ArchivePrivate
{
public:
    /// Which of the files with one name is listed.
    enum class Repeated { First, Last };

    static Archive wrap(ArchiveReaderPtr reader, Repeated listed = Repeated::First);
    /// An invalid archive that knows the \a cause.
    static Archive failed(const QString &cause);
    const QStringList &names();
    std::optional<ArchiveEntry> find(const QString &name);

    ArchiveReaderPtr reader;
    QStringList repeatedNames;

private:
    Repeated m_listed = Repeated::First;
    std::optional<QStringList> m_names;
    QHash<QString, size_t> m_indexes;
};

} // namespace ReadiumMime

#pragma once

#include "content/content_p.h"
#include "content/quirks_p.h"

#include <ReadiumMime/archive.h>
#include <ReadiumMime/inspection.h>

#include <deque>
#include <vector>

namespace ReadiumMime {

/// A file in an archive. Its name is normalised but not decoded, and lives as long as its reader.
struct ArchiveEntry
{
    Bytes name;
    qint64 size = 0; ///< As declared, so never a reason to allocate.
    qint64 storedSize = 0;
    qint64 offset = 0; ///< Of its header in a ZIP.
    quint32 ordinal = 0; ///< Its place among all records, folders included.
    quint32 crc = 0;
    quint16 method = 0;
    bool isEncrypted = false;
    bool isSizeKnown = true;
};

/// The bytes of an entry, or why they are not all there.
struct EntryData
{
    enum class Status { Whole, Cut, Damaged, Unsupported };
    Status status = Status::Unsupported;
    QByteArray bytes = {};
};

/// Lists an archive on demand, so that a rule can stop at the first entry that refutes it.
class ArchiveReader
{
public:
    enum class Kind { Zip, Folder, Rar, SevenZip, Tar };

    explicit ArchiveReader(Kind kind) : m_kind(kind) { }
    virtual ~ArchiveReader() = default;
    Q_DISABLE_COPY_MOVE(ArchiveReader)

    Kind kind() const { return m_kind; }
    /// The file at \a index; none past the end, or past where damage or a limit ends the listing.
    std::optional<ArchiveEntry> at(size_t index);
    virtual std::optional<ArchiveEntry> find(Bytes name);
    /// The first \a maxSize bytes of \a entry. They are Cut if it has more.
    virtual EntryData read(const ArchiveEntry &entry, qint64 maxSize) = 0;
    virtual std::unique_ptr<QIODevice> open(const ArchiveEntry &entry);

    /// What the listing has met so far.
    Inspection::Problem problem() const { return m_problem; }
    Quirks quirks() const { return m_quirks; }
    bool hasPassword() const { return m_hasPassword; }
    /// The folder that holds the package's own files: empty unless it was zipped with its folder.
    Bytes packageRoot();

protected:
    /// Lists at least one more record. Returns false at the end.
    virtual bool listMore() = 0;
    /// Adds \a entry unless it is a folder. Its name must outlive the reader: see keep().
    void add(ArchiveEntry entry);
    Bytes keep(QByteArray name);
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
/// Unpacks the record at \a ordinal of a RAR, 7z or tar. Unsupported without libarchive.
EntryData readStreamedEntry(Content &content, ArchiveReader::Kind kind, quint32 ordinal,
                            qint64 maxSize);

/// The specification's ignore rule, on the last part of the name, and `__MACOSX/`.
bool isIgnoredEntry(Bytes name);
Bytes baseName(Bytes name);

/// What the public Archive adds to a reader: decoded names.
class ArchivePrivate
{
public:
    static Archive wrap(ArchiveReaderPtr reader);
    const QStringList &names();
    std::optional<ArchiveEntry> find(const QString &name);

    ArchiveReaderPtr reader;

private:
    std::optional<QStringList> m_names;
    QHash<QString, size_t> m_indexes;
};

} // namespace ReadiumMime

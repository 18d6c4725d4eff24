#pragma once

#include <ReadiumMime/export.h>
#include <ReadiumMime/progress.h>

#include <QtCore/QIODevice>
#include <QtCore/QStringList>

#include <memory>
#include <optional>

namespace ReadiumMime {

class ArchivePrivate;

/// The files in a ZIP, RAR, 7z or tar archive, or in a folder. It never writes.
///
/// Names use `/` and have no leading `./`. Folders are not listed. In a folder, links that stay
/// inside it are followed, but not on Windows, and a name that is not UTF-8 comes as decodePath()
/// gives it. Names come from the archive and may hold `..`: do not use one as a path without a
/// check. Copies share one open file: use them, and their devices, on one thread at a time.
class READIUMMIME_EXPORT Archive
{
public:
    /// An invalid archive.
    Archive() = default;
    /// Opens a file or a folder; invalid if it is no archive or cannot be read.
    [[nodiscard]] static Archive open(const QString &path);
    /// The same. \a progress is kept, and called whenever the file is read. Once it has returned
    /// false, listing ends and reads fail. Listing a compressed tar reads all of it.
    [[nodiscard]] static Archive open(const QString &path, const Progress &progress);
    /// Opens \a device, which the caller keeps alive. Of a sequential device, only the first
    /// 32 MiB that have arrived are seen.
    [[nodiscard]] static Archive open(QIODevice *device, const Progress &progress = {});
    /// Opens a file to unpack all of it. Of files with one name the last is listed, as `tar` and
    /// `unzip` leave it. The listing of a compressed tar ends, with isOverLimit(), rather than
    /// unpack more than \a maxSize bytes.
    [[nodiscard]] static Archive openToUnpack(const QString &path, qint64 maxSize,
                                              const Progress &progress = {});
    /// An open, sequential device on what a gzip, bzip2, XZ or Zstandard file holds; null for any
    /// other file. Damage makes a read return -1, and sets the device's error string.
    [[nodiscard]] static std::unique_ptr<QIODevice> openCompressed(const QString &path);
    /// Whether publications ignore the entry \a name: dot files, `Thumbs.db` and `__MACOSX/`.
    [[nodiscard]] static bool isIgnored(QStringView name);

    /// Whether an archive is open.
    [[nodiscard]] bool isValid() const noexcept { return d != nullptr; }
    /// Why open() gave an invalid archive, for people; else empty.
    [[nodiscard]] QString errorString() const;
    /// The names of the files, in the archive's order.
    [[nodiscard]] QStringList entryNames() const;
    /// What a folder holds that is not listed: links that leave it, loop or lead nowhere, pipes
    /// and devices, and, with a final `/`, folders that cannot be read.
    [[nodiscard]] QStringList leftOutNames() const;
    /// Whether entryNames() is all that the archive holds: false after damage or a limit, and if
    /// another archive was appended to it. To tell that, it unpacks a compressed tar once more.
    [[nodiscard]] bool isComplete() const;
    /// Whether a limit has ended the listing.
    [[nodiscard]] bool isOverLimit() const;
    /// The names that more than one file has. Each is among entryNames() once.
    [[nodiscard]] QStringList repeatedNames() const;
    /// Whether a file has exactly this \a name.
    [[nodiscard]] bool contains(const QString &name) const;
    /// The size that a file is declared to have when unpacked; -1 if it is missing or has none.
    [[nodiscard]] qint64 entrySize(const QString &name) const;
    /// Whether a file needs a password.
    [[nodiscard]] bool isEncrypted(const QString &name) const;
    /// The folder, with its final `/`, that a package was zipped inside; normally empty.
    [[nodiscard]] QString packageRoot() const;
    /// The bytes of a file; none if it is missing, encrypted, damaged or over \a maxSize.
    [[nodiscard]] std::optional<QByteArray> read(const QString &name,
                                                 qint64 maxSize = qint64(32) << 20) const;
    /// An open device on a file of any size, or null. It may be sequential. Damage makes a read
    /// return -1, and sets the device's error string. Files that are read one after another, in
    /// the order of entryNames(), take one pass over the archive.
    [[nodiscard]] std::unique_ptr<QIODevice> openEntry(const QString &name) const;
    /// A sentence that names a file and tells why openEntry() cannot give all of it; empty if it
    /// can. It may read the whole file to find out.
    [[nodiscard]] QString whyUnreadable(const QString &name) const;

private:
    friend class ArchivePrivate;
    std::shared_ptr<ArchivePrivate> d;
};

} // namespace ReadiumMime

#pragma once

#include <ReadiumMime/export.h>

#include <QtCore/QIODevice>
#include <QtCore/QStringList>

#include <memory>
#include <optional>

namespace ReadiumMime {

class ArchivePrivate;

/// The files in a ZIP, RAR, 7z or tar archive, or in a folder. It never writes.
///
/// Names use `/` and have no leading `./`. Folders, and links that leave a folder, are not listed.
/// Names come from the archive and may hold `..`: do not use one as a path without a check.
/// Copies share one open file: use them, and their devices, on one thread at a time.
class READIUMMIME_EXPORT Archive
{
public:
    /// An invalid archive.
    Archive() = default;
    /// Opens a file or a folder; invalid if it is no archive or cannot be read.
    [[nodiscard]] static Archive open(const QString &path);
    /// Whether publications ignore the entry \a name: dot files, `Thumbs.db` and `__MACOSX/`.
    [[nodiscard]] static bool isIgnored(QStringView name);

    /// Whether an archive is open.
    [[nodiscard]] bool isValid() const noexcept { return d != nullptr; }
    /// The names of the files, in the archive's order.
    [[nodiscard]] QStringList entryNames() const;
    /// Whether entryNames() is all that the archive holds: false after damage or a limit.
    [[nodiscard]] bool isComplete() const;
    /// Whether a file has exactly this \a name.
    [[nodiscard]] bool contains(const QString &name) const;
    /// The folder, with its final `/`, that a package was zipped inside; normally empty.
    [[nodiscard]] QString packageRoot() const;
    /// The bytes of a file; none if it is missing, encrypted, damaged or over \a maxSize.
    [[nodiscard]] std::optional<QByteArray> read(const QString &name,
                                                 qint64 maxSize = qint64(32) << 20) const;
    /// An open device on a file of any size in a ZIP or a folder, or on one that read() can give in
    /// other archives; else null. It may be sequential. Damage makes a read return -1.
    [[nodiscard]] std::unique_ptr<QIODevice> openEntry(const QString &name) const;

private:
    friend class ArchivePrivate;
    std::shared_ptr<ArchivePrivate> d;
};

} // namespace ReadiumMime

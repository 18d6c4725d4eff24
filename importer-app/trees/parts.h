#pragma once

// Reads a part of a book, be it a file or an entry at any depth. No name from an archive ever
// becomes a path. Every function blocks, and is thread-safe.

#include "disk/files.h"
#include "part.h"
#include "scratch.h"

#include <functional>

namespace Importer {

/// A file that has the bytes of a part for as long as this value lives.
struct LocalCopy
{
    QString path = {};
    QString error = {};
    ScratchPath scratch = {};
};

struct ArchiveListing
{
    struct Entry
    {
        QString name = {};
        qint64 size = 0;
        bool isEncrypted = false;
    };

    QList<Entry> entries = {};
    QStringList repeatedNames = {}; ///< Of each, the last entry is listed.
    bool isComplete = false;
    bool isOverLimit = false;
    bool isOneFile = false; ///< Whether it is only a compressed file, and no archive.
    /// Whether its entries are best read in their order, as not all fit in the scratch space.
    bool needsOrder = false;
    QString error = {};
    std::shared_ptr<const void> keeper = {}; ///< The archive stays open while this is held.
};

/// Reads \a device, which may be sequential and has \a size bytes. It returns the cause of a
/// failure, and must not ask for another part meanwhile.
using PartReader = std::function<QString(QIODevice &device, qint64 size)>;

/// Hands \a part to \a reader. Returns the cause of a failure, or nothing.
[[nodiscard]] QString readPart(const BookPart &part, const CancelFlag *cancelled,
                               const PartReader &reader);
/// Up to \a most bytes from the start of \a part; none if it cannot be read.
[[nodiscard]] QByteArray startOfPart(const BookPart &part, qint64 most,
                                     const CancelFlag *cancelled);
/// The type of the entry \a part, if its start shows that it cannot matter to a book. This spares
/// unpacking all of it.
[[nodiscard]] std::optional<ReadiumMime::MediaType> foreignTypeOf(const BookPart &part,
                                                                  const CancelFlag *cancelled);
/// The file itself, or a scratch copy of an entry.
[[nodiscard]] LocalCopy localCopyOf(const BookPart &part, const CancelFlag *cancelled);
/// What the archive that \a part is holds.
[[nodiscard]] ArchiveListing listArchive(const BookPart &part, const CancelFlag *cancelled);

} // namespace Importer

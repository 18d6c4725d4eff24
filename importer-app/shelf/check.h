#pragma once

#include "disk/files.h"
#include "shelf.h"

namespace Importer {

struct Difference
{
    QString kind; ///< `missing`, `changed`, `missing-cover`, `stray` or `database`.
    QString path;
    qint64 bookId = 0;
    QString reason;
    Digest digest = {}; ///< Of a file that has changed.
};

/// Hears how many books are done. It is called on any thread.
using ShelfProgress = std::function<void(int done, int total)>;

/// Compares the database with the files, byte for byte. A shelf that is not there is a difference.
[[nodiscard]] QList<Difference> checkShelf(Shelf &shelf, const CancelFlag *cancelled = nullptr,
                                           const ShelfProgress &progress = {});

/// The stored paths of the files and unpacked publications in a shelf, but for hidden ones, those
/// in `Removed` and the database.
[[nodiscard]] QStringList filesIn(const Layout &layout);
/// Compares \a books with \a files. A file at the top of the shelf is no stray.
[[nodiscard]] QList<Difference> compareWithFiles(const QList<Book> &books, const QStringList &files,
                                                 const Layout &layout, const CancelFlag *cancelled,
                                                 const ShelfProgress &progress);

} // namespace Importer

#pragma once

// Changes to books that are on the shelf. None of them touches a book's bytes.

#include "covers.h"
#include "disk/files.h"

namespace Importer {

/// What its owner wants of one book.
struct Edit
{
    qint64 id = 0;
    Correction correction = {};
    bool resets = false; ///< Whether its earlier corrections go first.
    bool separates = false; ///< Whether it leaves its work, for good.
    qint64 versionOf = 0; ///< A book whose work it joins, for good.
    QString partKey = {}; ///< Books that separate with the same key stay one work.
};

/// Makes \a edits in one transaction. A copy is renamed to match, and each book joins the work that
/// it now belongs to. An id that no book has gets no change.
QList<Change> editBooks(Shelf &shelf, const QList<Edit> &edits);

/// The cover that \a book has if its thumbnail is drawn again. It reads the book or its picture.
/// It is empty if there is none, and has no value if a worker failed to tell.
[[nodiscard]] std::optional<QByteArray> redrawThumbnail(const Book &book, const Layout &layout,
                                                        const CancelFlag *cancelled = nullptr);
/// Gives books, by id, the thumbnails that were drawn again; an empty one means that it has none.
QList<Change> setThumbnails(Shelf &shelf, const QList<std::pair<qint64, QByteArray>> &thumbnails);

/// Takes back what editBooks() has returned.
QList<Change> takeBackEdits(Shelf &shelf, const QList<Change> &edits);

/// The thumbnail of \a book; empty if it has none.
[[nodiscard]] QByteArray coverBytesOf(const Book &book, const Layout &layout);

} // namespace Importer

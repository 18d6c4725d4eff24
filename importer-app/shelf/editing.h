#pragma once

// Changes to books that are on the shelf. None of them touches a book's bytes.

#include "books/correction.h"
#include "shelf.h"

namespace Importer {

/// Corrects books, by id, in one transaction. A copy is renamed to match, and each book joins
/// the work that it now belongs to. An id that no book has gets no change.
QList<Change> editBooks(Shelf &shelf, const QList<std::pair<qint64, Correction>> &corrections);

/// Gives books, by id, the thumbnails that were drawn for them; an empty one means that it has
/// none.
QList<Change> setThumbnails(Shelf &shelf, const QList<std::pair<qint64, QByteArray>> &thumbnails);

/// Takes back what editBooks() has returned.
QList<Change> takeBackEdits(Shelf &shelf, const QList<Change> &edits);

/// The file of the cover of \a book; empty if it has none.
[[nodiscard]] QByteArray coverBytesOf(const Book &book, const Layout &layout);

} // namespace Importer

#pragma once

#include "shelf.h"

namespace Importer {

enum class Removal {
    /// A copy is deleted if it and its originals still have the bytes that were imported, and goes
    /// to the trash otherwise.
    Final,
    /// Every copy goes to the trash, from which restoreBooks() can fetch it.
    Reversible,
    /// As Final; but the rows that the books replaced come back, and so do the originals that
    /// the import moved to the trash. Adopted files stay.
    Undo,
};

/// Takes \a books off the shelf. A book in place is not touched, and neither is a file that another
/// row names. A book whose copy cannot be taken away keeps its row, and gets an error.
QList<Change> removeBooks(Shelf &shelf, const QList<Book> &books, Removal removal);

} // namespace Importer

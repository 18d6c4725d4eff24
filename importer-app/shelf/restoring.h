#pragma once

// Brings back what was corrected, removed or lost.

#include "shelf.h"

namespace Importer {

/// Takes back what editBooks(), or removeBooks() with Removal::Reversible, has returned.
QList<Change> restoreBooks(Shelf &shelf, const QList<Change> &changes);

/// Tells the shelf that the missing file of the book \a id is at \a path. It must have the same
/// bytes. A file outside the shelf is copied back, unless the book is in place.
Change locateBook(Shelf &shelf, qint64 id, const QString &path);

} // namespace Importer

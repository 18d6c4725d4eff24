#pragma once

// What the other books in a book's folder, and the folder itself, say of it.

#include "candidates/candidate.h"
#include "metadata/metadata.h"

namespace Importer {

/// The same for "Title.epub", "Title.kepub.epub" and "Title.fb2.zip".
[[nodiscard]] QString bookStemOf(const QString &name);

/// The description of \a book, of which \a own is what it says by itself, with what its neighbours
/// add. Other books are read only if it lacks a title or an author. Blocking and thread-safe.
[[nodiscard]] Description withNeighbours(const LocalBook &book, const BookMetadata &own,
                                         const CancelFlag *cancelled);

} // namespace Importer

#pragma once

// Where a book on the shelf came from.

#include "candidates/candidate.h"
#include "disk/disposal.h"
#include "layout.h"

namespace Importer {

/// What Book::sourceParts holds for \a candidate: a JSON array with an array for each part, of its
/// path and its entries. Empty for a book that is one file.
[[nodiscard]] QString sourcePartsOf(const Candidate &candidate);

/// The name that the file, folder or entry of \a book had before it was imported.
[[nodiscard]] QString originalNameOf(const Book &book);

/// Its path, with the names of its entries if it lay in an archive; empty if it was no one file.
[[nodiscard]] QString originalPathOf(const Book &book);
/// The files, or the entries, that \a book was made of.
[[nodiscard]] QList<BookPart> originalPartsOf(const Book &book);

/// Whether \a whole is what \a start would have been, had its source been complete: its file goes
/// on from those bytes, or it has all those tracks.
[[nodiscard]] bool isStartOf(const Book &start, const Book &whole, const Layout &layout);

/// Reads the copy of \a book and its originals. The check holds if all are as they were imported.
[[nodiscard]] SameContentCheck compareWithOriginals(const Book &book, const Layout &layout);
/// The same for the picture that lay beside it.
[[nodiscard]] SameContentCheck compareWithSidecarCover(const Book &book, const Layout &layout);

} // namespace Importer

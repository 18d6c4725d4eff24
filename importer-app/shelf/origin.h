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

/// Reads the copy of \a book and its originals. The check holds if all are as they were imported.
[[nodiscard]] SameContentCheck compareWithOriginals(const Book &book, const Layout &layout);

} // namespace Importer

#pragma once

// `shelf-corrections.jsonl`, from which corrections are restored when the database is lost.
//
// It has a line of JSON with the row of each book of which the shelf says more than its file does.
// Lines are appended, so that one edit costs the same on any shelf. The last line with a digest
// counts, and one with nothing else withdraws the earlier ones.

#include "database.h"
#include "layout.h"

namespace Importer {

/// The books that the file has, oldest first. A line that cannot be read is passed over.
[[nodiscard]] QList<Book> readCorrectionsFile(const Layout &layout);

/// Notes what \a database now says of the books with \a digests, and waits for the disk. The caller
/// holds the write lock. Returns the cause of a failure, or nothing.
[[nodiscard]] QString appendToCorrectionsFile(Database &database, const Layout &layout,
                                              const QStringList &digests);

/// The same for all books, in a new file. It does nothing if the file is right already.
[[nodiscard]] QString renewCorrectionsFile(Database &database, const Layout &layout);

} // namespace Importer

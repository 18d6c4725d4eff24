#pragma once

#include "books/works.h"
#include "database.h"

namespace Importer {

[[nodiscard]] WorkFacts workFactsOf(const Book &book);

/// Stores the keys by which the versions of \a book find it, and links nothing.
void indexWorkKeys(Database &database, const Book &book);

/// Keeps `version_of` true, in which all books of a work name its first. Call it within a
/// transaction, after the rows \a changed were written, and while those that are \a leaving may
/// still be there.
///
/// Each changed book joins the works that it is a version of. What is left of a work gets a new
/// first book, and falls apart if only these held it together. Each work is read once.
void regroupWorks(Database &database, const QList<qint64> &changed,
                  const QList<qint64> &leaving = {});

/// The books of the work that has, or had, the book \a id.
[[nodiscard]] QList<Book> versionsOf(Database &database, qint64 id);

} // namespace Importer

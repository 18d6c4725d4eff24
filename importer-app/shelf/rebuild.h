#pragma once

// What a repair does about a database that is lost or damaged.

#include "shelf.h"

namespace Importer {

/// The rows that a damaged database still gives. It writes nothing.
[[nodiscard]] QList<Book> salvageBooks(const Layout &layout);

/// Moves the damaged database aside, if there is one, and gives \a shelf a new one with \a books.
/// \a asidePath receives where the damaged one went. Returns the cause of a failure, or nothing.
[[nodiscard]] QString rebuildDatabase(Shelf &shelf, const QList<Book> &books, QString &asidePath);

} // namespace Importer

#pragma once

// What is done about a database that is lost or damaged.

#include "shelf.h"

namespace Importer {

struct Salvage
{
    QList<Book> books = {};
    QSet<qint64> fromCorrections = {}; ///< The ids of those that only the corrections file had.
};

/// The rows that a damaged database still gives, and the others that the corrections file has. It
/// writes nothing.
[[nodiscard]] Salvage salvageBooks(const Layout &layout);

/// Writes a database with \a books at \a draftPath. Returns the cause of a failure, or nothing.
[[nodiscard]] QString draftDatabase(const QString &draftPath, const QList<Book> &books);

/// Gives \a shelf a new database with \a books. The damaged one, if there is one, stays until that
/// is whole, and is then kept at \a asidePath. Returns the cause of a failure, or nothing.
[[nodiscard]] QString rebuildDatabase(Shelf &shelf, const QList<Book> &books, QString &asidePath);

} // namespace Importer

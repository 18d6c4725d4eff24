#pragma once

#include "shelf.h"

namespace Importer {

struct Difference
{
    QString kind; ///< `missing`, `changed`, `missing-cover`, `stray` or `database`.
    QString path;
    qint64 bookId = 0;
    QString reason;
};

/// Compares the database with the files, byte for byte.
[[nodiscard]] QList<Difference> checkShelf(Shelf &shelf);

} // namespace Importer

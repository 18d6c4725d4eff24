#pragma once

// The one table of the columns of `books` and `replaced`. docs/bookshelf.md explains each.

#include "book.h"

#include <span>

namespace Importer {

struct Column
{
    const char *name;
    int version; ///< Of the format that brought it.
    /// A value that JSON can hold; invalid for NULL. \a shown is the description of \a book.
    QVariant (*read)(const Book &book, const Description &shown);
    /// Takes that value, or its form in SQL. Columns are written in their order.
    void (*write)(Book &book, const QVariant &value);
};

[[nodiscard]] std::span<const Column> bookColumns();

/// \a value as SQLite holds it: a list as lines, and a map as JSON.
[[nodiscard]] QVariant toSqlValue(const QVariant &value);

} // namespace Importer

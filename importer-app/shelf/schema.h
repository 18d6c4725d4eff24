#pragma once

// The versions of the database's format. docs/bookshelf.md explains each column.

namespace Importer {

class Database;

inline constexpr int shelfFormatVersion = 3;
inline constexpr int shelfApplicationId = 0x52534846; // "RSHF"

/// Brings a database of \a version to the present one, within the caller's transaction. A new
/// database has version 0, and takes every step.
void migrate(Database &database, int version);

} // namespace Importer

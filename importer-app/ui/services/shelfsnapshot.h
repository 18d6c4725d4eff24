#pragma once

#include "shelf/inventory.h"

namespace Importer {

/// A shelf at one moment, with what the interface needs worked out off its thread.
struct ShelfSnapshot : ShelfIndex
{
    Layout layout{ {} };
    Inventory inventory;
    QString error;
    bool needsRepair = false;
    bool exists = false; ///< Whether there is a database that opened.
};
using SnapshotPtr = std::shared_ptr<const ShelfSnapshot>;

/// Reads the shelf at \a root, and does not make one. What has not changed since \a earlier is
/// shared with it, as both are in memory for a while.
[[nodiscard]] SnapshotPtr takeSnapshot(const QString &root, const ShelfSnapshot &earlier);
/// \a earlier, with what a change to the books \a ids of \a shelf has made of it.
[[nodiscard]] SnapshotPtr patchSnapshot(const ShelfSnapshot &earlier, Shelf &shelf,
                                        const QList<qint64> &ids);

} // namespace Importer

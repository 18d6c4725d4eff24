#include "shelfsnapshot.h"

#include <QtCore/QThreadPool>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace Importer {
namespace {

/// The next snapshot may be made in another of glibc's arenas, which cannot use this one's room.
/// One whose rows live on has little room, and the next correction needs just that.
void release(const ShelfSnapshot *snapshot)
{
    const auto isOwn = [](const auto &book) { return book.use_count() == 1; };
    [[maybe_unused]] const bool freesRows = std::ranges::count_if(snapshot->books, isOwn) > 1000;
    delete snapshot;
#ifdef __GLIBC__
    if (freesRows)
        malloc_trim(0);
#endif
}

/// Freeing a large shelf would stall the GUI thread, which is usually the last to hold it.
void deleteElsewhere(const ShelfSnapshot *snapshot)
{
    if (QThreadPool *pool = QCoreApplication::instance() ? QThreadPool::globalInstance() : nullptr)
        pool->start([snapshot] { release(snapshot); });
    else
        delete snapshot;
}

} // namespace

SnapshotPtr takeSnapshot(const QString &root, const ShelfSnapshot &earlier)
{
    const std::shared_ptr<ShelfSnapshot> snapshot(new ShelfSnapshot, deleteElsewhere);
    Shelf shelf(root);
    snapshot->layout = shelf.layout();
    if (shelf.open(Shelf::Mode::Existing))
        snapshot->read(shelf, earlier.books);
    snapshot->error = shelf.error();
    snapshot->needsRepair = shelf.needsRepair();
    snapshot->exists = shelf.exists();
    snapshot->inventory = Inventory(shelf.layout(), snapshot->books);
    return snapshot;
}

SnapshotPtr patchSnapshot(const ShelfSnapshot &earlier, Shelf &shelf, const QList<qint64> &ids)
{
    const std::shared_ptr<ShelfSnapshot> snapshot(new ShelfSnapshot(earlier), deleteElsewhere);
    if (const std::optional<QList<int>> places = snapshot->patch(shelf, ids))
        snapshot->inventory.update(snapshot->books, *places);
    else
        snapshot->inventory = Inventory(shelf.layout(), snapshot->books);
    return snapshot;
}

} // namespace Importer

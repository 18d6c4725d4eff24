// What ShelfService does to books that are on the shelf, and how it takes that back.

#include "shelf/editing.h"
#include "shelf/removing.h"
#include "shelf/restoring.h"
#include "shelfservice.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Has \a make change \a items a batch at a time, and keeps what is needed to take that back.
/// Thumbnails beyond a budget are let go: a repair draws them again.
template<typename Item, typename Make>
QList<Change> changeInBatches(Shelf &shelf, ShelfHistory::Record &record, const QList<Item> &items,
                              const Make &make)
{
    constexpr qsizetype batchSize = 500;
    qsizetype budget = qsizetype(32) << 20;
    record.afterImport = shelf.imports().value(0).id;
    QList<Change> changes;
    for (qsizetype start = 0; start < items.size(); start += batchSize) {
        for (Change change : make(items.mid(start, batchSize))) {
            budget -= change.coverBefore.size();
            if (budget < 0 && Layout::isThumbnail(change.before.value_or(change.book).coverPath))
                change.coverBefore.clear();
            changes.append(change);
        }
    }
    record.changes = changes;
    record.changes.removeIf([](const Change &change) { return !change.error.isEmpty(); });
    return changes;
}

QString causeOfFailures(const QList<Change> &changes)
{
    constexpr qsizetype mostCauses = 5;
    QStringList causes;
    int more = 0;
    for (const Change &change : changes) {
        if (change.error.isEmpty())
            continue;
        if (causes.size() == mostCauses)
            ++more;
        else if (change.book.title().isEmpty())
            causes.append(change.error);
        else //: A book's title, and what went wrong with it.
            causes.append(ShelfService::tr("“%1”: %2").arg(change.book.title(), change.error));
    }
    if (more > 0)
        causes.append(ShelfService::tr("And %Ln more.", nullptr, more));
    return causes.join(u'\n');
}

} // namespace

void ShelfService::change(const Changer &make,
                          const std::function<void(const QList<Change> &)> &done)
{
    // A file that is being renamed is not missing.
    ++m_search;
    ++m_queuedChanges;
    count(m_unshownChanges, 1);
    m_worker.start([this, make, done, root = m_root] {
        Shelf shelf(root);
        QList<Change> changes = shelf.open(Shelf::Mode::Existing) ? make(shelf) : QList<Change>();
        const QString cause = changes.isEmpty() ? shelf.error() : causeOfFailures(changes);
        changes.removeIf([](const Change &one) { return !one.error.isEmpty(); });
        --m_queuedChanges;
        load(root, false);
        post([this, done, changes, cause] {
            done(changes);
            count(m_unshownChanges, -1);
            if (!cause.isEmpty())
                Q_EMIT failed(cause);
        });
    });
}

void ShelfService::reportRemoval(const QList<Change> &changes)
{
    if (!changes.isEmpty())
        Q_EMIT removed(int(changes.size()),
                       int(std::ranges::count(changes, true, &Change::isTrashed)));
}

void ShelfService::undo(qint64 importId)
{
    const auto emptied = std::make_shared<QList<ShelfHistory::RecordPtr>>();
    ++m_unshownImports;
    change(
            [importId, emptied, records = m_history.records()](Shelf &shelf) {
                for (const ShelfHistory::RecordPtr &record : records) {
                    record->changes.removeIf(
                            [&](const Change &one) { return one.book.importId == importId; });
                    if (record->changes.isEmpty())
                        emptied->append(record);
                }
                return removeBooks(shelf, shelf.booksOfImport(importId), Removal::Undo);
            },
            [this, emptied](const QList<Change> &changes) {
                --m_unshownImports;
                for (const ShelfHistory::RecordPtr &record : std::as_const(*emptied))
                    m_history.drop(record);
                reportRemoval(changes);
            });
}

void ShelfService::correct(const QList<Edit> &edits)
{
    const ShelfHistory::RecordPtr record = m_history.add(UndoStep::Kind::Correction);
    change(
            [record, edits](Shelf &shelf) {
                return changeInBatches(shelf, *record, edits,
                                       [&](const auto &batch) { return editBooks(shelf, batch); });
            },
            [this, record](const QList<Change> &changes) {
                if (changes.isEmpty())
                    m_history.drop(record);
            });
}

void ShelfService::remove(const QList<qint64> &ids)
{
    const ShelfHistory::RecordPtr record = m_history.add(UndoStep::Kind::Removal);
    change(
            [record, ids](Shelf &shelf) {
                return changeInBatches(shelf, *record, ids, [&](const QList<qint64> &batch) {
                    return removeBooks(shelf, shelf.booksWithIds(batch), Removal::Reversible);
                });
            },
            [this, record](const QList<Change> &changes) {
                if (changes.isEmpty())
                    m_history.drop(record);
                reportRemoval(changes);
            });
}

UndoStep ShelfService::nextUndo() const
{
    const UndoStep step = m_history.next(m_snapshot->imports.value(0));
    // Which import is the latest is known only from a snapshot that is up to date.
    const bool isUnsure =
            m_unshownImports > 0 || (step.kind == UndoStep::Kind::Import && m_unshownChanges > 0);
    return isUnsure ? UndoStep() : step;
}

void ShelfService::takeBack()
{
    const ShelfHistory::RecordPtr record = m_history.takeLast();
    if (!record)
        return;
    change([record](Shelf &shelf) { return restoreBooks(shelf, record->changes); },
           [this, kind = record->kind](const QList<Change> &changes) {
               QList<qint64> ids;
               for (const Change &one : changes)
                   ids.append(one.book.id);
               if (!ids.isEmpty())
                   Q_EMIT restored(ids, kind);
           });
}

void ShelfService::locate(qint64 id, const QString &path)
{
    change(
            [id, path](Shelf &shelf) {
                // A file dialog cannot choose the folder of an unpacked publication.
                const QFileInfo file(path);
                const bool isPart =
                        file.fileName() == "mimetype"_L1 || file.fileName() == "manifest.json"_L1;
                Change found = locateBook(shelf, id, path);
                if (isPart && !found.error.isEmpty())
                    found = locateBook(shelf, id, file.path());
                return QList{ found };
            },
            [this](const QList<Change> &changes) {
                if (!changes.isEmpty())
                    Q_EMIT located(changes.first().book.title());
            });
}

} // namespace Importer

#include "shelfservice.h"

#include "shelf/editing.h"
#include "shelf/removing.h"
#include "shelf/restoring.h"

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
        else if (change.book.title.isEmpty())
            causes.append(change.error);
        else //: A book's title, and what went wrong with it.
            causes.append(ShelfService::tr("“%1”: %2").arg(change.book.title, change.error));
    }
    if (more > 0)
        causes.append(ShelfService::tr("And %Ln more.", nullptr, more));
    return causes.join(u'\n');
}

} // namespace

ShelfService::ShelfService(QObject *parent) : QObject(parent)
{
    for (QThreadPool *pool : { &m_worker, &m_reader, &m_searcher })
        pool->setMaxThreadCount(1);
}

ShelfService::~ShelfService()
{
    ++m_queuedChanges; // Nobody is left to look at a snapshot.
    ++m_search;
    cancelImports();
    cancelCheck();
    for (QThreadPool *pool : { &m_worker, &m_reader, &m_searcher })
        pool->waitForDone();
}

void ShelfService::post(const std::function<void()> &call)
{
    QMetaObject::invokeMethod(this, call, Qt::QueuedConnection);
}

void ShelfService::count(int &jobs, int step)
{
    jobs += step;
    Q_EMIT nextUndoChanged();
}

void ShelfService::open(const QString &root)
{
    m_root = root;
    m_history.clear();
    ++m_search;
    if (!std::exchange(m_missing, {}).isEmpty())
        Q_EMIT missingChanged({});
    count(m_unshownImports, 1);
    m_worker.start([this, root] {
        load(root, false);
        post([this] { count(m_unshownImports, -1); });
    });
}

void ShelfService::refresh()
{
    m_worker.start([this, root = m_root] { load(root, true); });
}

void ShelfService::load(const QString &root, bool onlyIfChanged)
{
    if (m_queuedChanges > 0)
        return;
    const QByteArray stamp = stampOf(Layout(root).absolute(Layout::databaseName));
    if (std::exchange(m_stamp, stamp) == stamp && onlyIfChanged)
        post([this] { findMissing(); });
    else
        post([this, snapshot = takeSnapshot(root)] { publish(snapshot); });
}

void ShelfService::publish(const SnapshotPtr &snapshot)
{
    // It would put old text back into a field that has just been corrected.
    if (m_queuedChanges > 0)
        return;
    m_snapshot = snapshot;
    Q_EMIT changed(snapshot);
    Q_EMIT nextUndoChanged();
    findMissing();
}

void ShelfService::findMissing()
{
    m_searcher.clear();
    m_searcher.start([this, shelf = m_snapshot, search = ++m_search] {
        QSet<qint64> missing;
        for (const Book &book : shelf->books) {
            if (search != m_search)
                return;
            if (book.path.isEmpty())
                continue;
            const FileFacts::Kind kind = factsOf(shelf->layout.absolute(book.path)).kind;
            if (kind == FileFacts::Kind::Missing || kind == FileFacts::Kind::Unreachable)
                missing.insert(book.id);
        }
        post([this, missing, search] {
            if (search == m_search && std::exchange(m_missing, missing) != missing)
                Q_EMIT missingChanged(missing);
        });
    });
}

void ShelfService::read(const QList<qint64> &ids,
                        const std::function<void(const QList<Book> &)> &done)
{
    m_reader.clear();
    m_reader.start([this, ids, done, root = m_root] {
        Shelf shelf(root);
        shelf.open(Shelf::Mode::Untouched);
        post([done, books = shelf.booksWithIds(ids)] { done(books); });
    });
}

void ShelfService::import(const QList<Candidate> &candidates, const ImportOptions &options,
                          const ImportDone &done)
{
    const auto total = int(candidates.size());
    ++m_imports;
    count(m_unshownImports, 1);
    Q_EMIT importingChanged();
    Q_EMIT importProgress(0, total);
    m_worker.start([this, candidates, options, done, total, root = m_root, stop = m_cancelled] {
        QList<ImportResult> results;
        int ready = 0;
        importCandidates(root, candidates, options, *stop, [&](const QList<ImportResult> &batch) {
            results += batch;
            ready += int(std::ranges::count(batch, true, &ImportResult::isLast));
            post([this, ready, total] { Q_EMIT importProgress(ready, total); });
        });
        post([this, done, results] {
            --m_imports;
            done(results);
            Q_EMIT importingChanged();
        });
        load(root, false);
        post([this] { count(m_unshownImports, -1); });
    });
}

void ShelfService::cancelImports()
{
    *std::exchange(m_cancelled, std::make_shared<CancelFlag>()) = true;
}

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

void ShelfService::correct(const QList<std::pair<qint64, Correction>> &corrections)
{
    const ShelfHistory::RecordPtr record = m_history.add(UndoStep::Kind::Correction);
    change(
            [record, corrections](Shelf &shelf) {
                return changeInBatches(shelf, *record, corrections,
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
                    Q_EMIT located(changes.first().book.title);
            });
}

ShelfProgress ShelfService::checkReporter()
{
    return [this](int done, int total) {
        constexpr int steps = 200;
        if (done % (total / steps + 1) == 0 || done == total)
            post([this, done, total] { Q_EMIT checkProgress(done, total); });
    };
}

void ShelfService::check()
{
    m_worker.start([this, root = m_root, stop = m_checkCancelled] {
        Shelf shelf(root);
        shelf.open(Shelf::Mode::Existing);
        post([this, stop, differences = checkShelf(shelf, stop.get(), checkReporter())] {
            if (!*stop)
                Q_EMIT checked(differences);
        });
        load(root, true);
    });
}

void ShelfService::repair()
{
    count(m_unshownImports, 1);
    m_worker.start([this, root = m_root, stop = m_checkCancelled] {
        const RepairReport report = repairShelf(root, false, stop.get(), checkReporter());
        load(root, false);
        post([this, report] {
            // A database that is made anew gives its ids to other books.
            if (std::ranges::count(report.repairs, u"rebuilt"_s, &Repair::action) > 0)
                m_history.clear();
            count(m_unshownImports, -1);
            Q_EMIT repaired(report);
        });
    });
}

void ShelfService::cancelCheck()
{
    *std::exchange(m_checkCancelled, std::make_shared<CancelFlag>()) = true;
}

} // namespace Importer

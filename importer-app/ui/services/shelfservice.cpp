#include "shelfservice.h"

using namespace Qt::StringLiterals;

namespace Importer {

ShelfService::ShelfService(QObject *parent) : QObject(parent)
{
    for (QThreadPool *pool : { &m_worker, &m_reader, &m_searcher })
        pool->setMaxThreadCount(1);
    m_undoStack.setUndoLimit(100);
    connect(&m_undoStack, &QUndoStack::indexChanged, this, &ShelfService::dropObsoleteCommands,
            Qt::QueuedConnection);
}

ShelfService::~ShelfService()
{
    ++m_queuedChanges; // Nobody is left to look at a snapshot.
    ++m_search;
    cancelImports();
    cancelTask();
    for (QThreadPool *pool : { &m_worker, &m_reader, &m_searcher })
        pool->waitForDone();
}

void ShelfService::post(const std::function<void()> &call)
{
    QMetaObject::invokeMethod(this, call, Qt::QueuedConnection);
}

void ShelfService::open(const QString &root)
{
    m_root = root;
    m_undoStack.clear();
    ++m_search;
    if (!std::exchange(m_missing, {}).isEmpty())
        Q_EMIT missingChanged({});
    m_worker.start([this, root] { load(root, false); });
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
    if (std::exchange(m_stamp, stamp) == stamp && onlyIfChanged) {
        post([this] { findMissing(); });
        return;
    }
    m_lastTaken = takeSnapshot(root, *m_lastTaken);
    post([this, snapshot = m_lastTaken] { publish(snapshot, std::nullopt); });
}

void ShelfService::publish(const SnapshotPtr &snapshot, const std::optional<QList<qint64>> &touched)
{
    m_touched = m_touched && touched ? std::optional(*m_touched + *touched) : std::nullopt;
    // It would put old text back into a field that has just been corrected.
    if (m_queuedChanges > 0)
        return;
    m_snapshot = snapshot;
    const auto all = std::exchange(m_touched, QList<qint64>());
    Q_EMIT changed(snapshot, all);
    // A search that is cut short here starts again.
    findMissing(m_isSearching ? std::nullopt : all);
}

void ShelfService::findMissing(const std::optional<QList<qint64>> &among)
{
    const auto ids = among ? QSet<qint64>(among->begin(), among->end()) : QSet<qint64>();
    m_isSearching = true;
    m_searcher.clear();
    m_searcher.start([this, shelf = m_snapshot, search = ++m_search, ids, isWhole = !among,
                      missing = among ? m_missing - ids : QSet<qint64>()]() mutable {
        for (const auto &book : shelf->books) {
            if (search != m_search)
                return;
            if ((!isWhole && !ids.contains(book->id)) || book->path.isEmpty())
                continue;
            const FileFacts::Kind kind = factsOf(shelf->layout.absolute(book->path)).kind;
            if (kind == FileFacts::Kind::Missing || kind == FileFacts::Kind::Unreachable)
                missing.insert(book->id);
        }
        post([this, missing, search] {
            if (search != m_search)
                return;
            m_isSearching = false;
            if (std::exchange(m_missing, missing) != missing)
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

ShelfProgress ShelfService::taskReporter()
{
    return [this](int done, int total) {
        constexpr int steps = 200;
        if (done % (total / steps + 1) == 0 || done == total)
            post([this, done, total] { Q_EMIT taskProgress(done, total); });
    };
}

void ShelfService::check()
{
    m_worker.start([this, root = m_root, stop = m_taskCancelled] {
        Shelf shelf(root);
        shelf.open(Shelf::Mode::Existing);
        post([this, stop, differences = checkShelf(shelf, stop.get(), taskReporter())] {
            if (!*stop)
                Q_EMIT checked(differences);
        });
        load(root, true);
    });
}

void ShelfService::repair()
{
    m_worker.start([this, root = m_root, stop = m_taskCancelled] {
        const RepairReport report = repairShelf(root, false, stop.get(), taskReporter());
        load(root, false);
        post([this, report] {
            // A database that is made anew gives its ids to other books.
            if (std::ranges::count(report.repairs, u"rebuilt"_s, &Repair::action) > 0)
                m_undoStack.clear();
            Q_EMIT repaired(report);
        });
    });
}

void ShelfService::exportTo(const QList<qint64> &ids, const ExportOptions &options)
{
    m_worker.start([this, ids, options, root = m_root, stop = m_taskCancelled] {
        Shelf shelf(root);
        QList<ExportResult> results;
        QString error = shelf.open(Shelf::Mode::Existing) ? QString() : shelf.error();
        // To make it would fill the disk beneath the mount point of a device that is unplugged.
        if (!QFileInfo(options.folder).isDir())
            error = tr("The folder %1 is not there. Is the device connected?")
                            .arg(QDir::toNativeSeparators(options.folder));
        if (error.isEmpty())
            error = exportBooks(
                    shelf, shelf.booksWithIds(ids), options,
                    [&results](const ExportResult &result) { results.append(result); },
                    [&ids, report = taskReporter()](int done) { report(done, int(ids.size())); },
                    stop.get());
        post([this, results, error] { Q_EMIT exported(results, error); });
    });
}

void ShelfService::cancelTask()
{
    *std::exchange(m_taskCancelled, std::make_shared<CancelFlag>()) = true;
}

} // namespace Importer

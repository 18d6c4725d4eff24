#include "shelfservice.h"

#include "metadata/textkeys.h"

#include <QtConcurrent/QtConcurrentMap>

namespace Importer {

ShelfService::ShelfService(QObject *parent) : QObject(parent)
{
    m_worker.setMaxThreadCount(1);
}

ShelfService::~ShelfService()
{
    cancelImports();
    m_worker.waitForDone();
}

void ShelfService::open(const QString &root)
{
    m_root = root;
    m_worker.start([this, root] { load(root, false); });
}

void ShelfService::refresh()
{
    m_worker.start([this, root = m_root] { load(root, true); });
}

void ShelfService::load(const QString &root, bool onlyIfChanged)
{
    Shelf shelf(root);
    const QByteArray stamp = stampOf(shelf.layout().absolute(Layout::databaseName));
    if (std::exchange(m_stamp, stamp) == stamp && onlyIfChanged)
        return;
    auto snapshot = std::make_shared<ShelfSnapshot>();
    snapshot->layout = shelf.layout();
    if (shelf.open(Shelf::Mode::Existing))
        snapshot->books = shelf.books();
    snapshot->error = shelf.error();
    snapshot->keys =
            QtConcurrent::blockingMapped(std::as_const(snapshot->books), [](const Book &book) {
                return ShelfSnapshot::Keys{ searchKey(book), sortKey(book.title),
                                            sortKey(book.authors.value(0)) };
            });
    snapshot->inventory = Inventory(shelf.layout(), snapshot->books);
    QMetaObject::invokeMethod(this, [this, snapshot] { Q_EMIT changed(snapshot); });
}

void ShelfService::import(const QList<ImportItem> &items, const ImportOptions &options,
                          const ImportDone &done)
{
    ++m_imports;
    Q_EMIT importingChanged();
    Q_EMIT importProgress(0, int(items.size()));
    m_worker.start([this, items, options, done, root = m_root, cancelled = m_cancelled] {
        QList<ImportResult> results;
        importItems(root, items, options, *cancelled, [&](const QList<ImportResult> &batch) {
            results += batch;
            QMetaObject::invokeMethod(this, [this, count = results.size(), total = items.size()] {
                Q_EMIT importProgress(int(count), int(total));
            });
        });
        QMetaObject::invokeMethod(this, [this, done, results] {
            --m_imports;
            done(results);
            Q_EMIT importingChanged();
        });
        load(root, false);
    });
}

void ShelfService::cancelImports()
{
    *std::exchange(m_cancelled, std::make_shared<CancelFlag>()) = true;
}

void ShelfService::undo(qint64 importId)
{
    takeOff([importId](Shelf &shelf) { return shelf.booksOfImport(importId); });
}

void ShelfService::remove(const QList<qint64> &ids)
{
    takeOff([ids](Shelf &shelf) { return shelf.booksWithIds(ids); });
}

void ShelfService::takeOff(const std::function<QList<Book>(Shelf &)> &choose)
{
    m_worker.start([this, choose, root = m_root] {
        Shelf shelf(root);
        const QList<Change> changes =
                shelf.open(Shelf::Mode::Existing) ? shelf.remove(choose(shelf)) : QList<Change>();
        QString error = shelf.error();
        int trashed = 0;
        for (const Change &change : changes) {
            trashed += change.isTrashed ? 1 : 0;
            if (error.isEmpty())
                error = change.error;
        }
        load(root, false);
        QMetaObject::invokeMethod(this, [this, error, trashed, count = int(changes.size())] {
            if (error.isEmpty())
                Q_EMIT removed(count, trashed);
            else
                Q_EMIT failed(error);
        });
    });
}

} // namespace Importer

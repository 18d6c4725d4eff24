#include "content/content_p.h"

#include <ReadiumMime/filescanner.h>
#include <ReadiumMime/filewalker.h>
#include <ReadiumMime/path.h>

#include <QtCore/QDir>
#include <QtCore/QElapsedTimer>
#include <QtCore/QMutex>
#include <QtCore/QSet>
#include <QtCore/QThreadPool>
#include <QtCore/QTimer>

#include <atomic>

namespace ReadiumMime {

/// What the workers of one scan share. A cancelled scan is simply let go of.
struct Scan
{
    std::atomic<bool> isCancelled = false;
    std::atomic<int> found = 0;
    std::atomic<int> walks = 0;
    QMutex mutex;
    QList<Inspection> ready;

    void inspect(const QStringList &paths)
    {
        const SnifferList sniffers = MediaType::sniffers();
        for (const QString &path : paths) {
            if (isCancelled)
                return;
            Inspection inspection = inspectFile(path, {}, sniffers);
            const QMutexLocker lock(&mutex);
            ready.append(std::move(inspection));
        }
    }

    QList<Inspection> take(qsizetype most)
    {
        const QMutexLocker lock(&mutex);
        QList<Inspection> batch = ready.mid(0, most);
        ready.remove(0, batch.size());
        return batch;
    }
};

namespace {

void walkInto(const std::shared_ptr<Scan> &scan, const QStringList &roots, QThreadPool &inspectors)
{
    constexpr qsizetype batchSize = 32;
    constexpr qint64 longestWaitMs = 20;
    QStringList batch;
    QElapsedTimer waited;
    waited.start();
    const auto flush = [&] {
        inspectors.start([scan, paths = std::exchange(batch, {})] { scan->inspect(paths); });
        waited.restart();
    };
    const auto visit = [&](const QString &path) {
        ++scan->found;
        batch.append(path);
        if (batch.size() == batchSize || waited.hasExpired(longestWaitMs))
            flush();
        return !scan->isCancelled;
    };
    for (const QString &root : roots) {
        std::error_code ignored;
        const QString path = isVirtualPath(root)
                ? root
                : decodePath(std::filesystem::absolute(encodePath(root), ignored));
        if (!walkFiles(QDir::cleanPath(path), visit))
            break;
    }
    flush();
    --scan->walks;
}

} // namespace

class FileScannerPrivate
{
public:
    /// One batch a tick, so that the event loop gets its turn in between.
    void deliver(FileScanner &scanner)
    {
        constexpr qsizetype largestBatch = 512;
        const std::shared_ptr<Scan> current = scan;
        const bool isWalked = current->walks == 0;
        QList<Inspection> batch = current->take(largestBatch);
        timer.setInterval(batch.size() == largestBatch ? 1 : tickMs);
        done += int(batch.size());
        found = current->found;
        batch.removeIf([this](const Inspection &inspection) {
            const qsizetype before = delivered.size();
            delivered.insert(inspection.path());
            return delivered.size() == before;
        });

        if (!batch.isEmpty())
            Q_EMIT scanner.inspected(batch);
        Q_EMIT scanner.progressChanged();
        // A slot may have cancelled the scan, or added to it.
        if (scan == current && isWalked && current->walks == 0 && done == current->found)
            scanner.cancel();
    }

    static constexpr int tickMs = 25;
    std::shared_ptr<Scan> scan;
    QSet<QString> delivered;
    int found = 0;
    int done = 0;
    QTimer timer;
    QThreadPool inspectors;
    QThreadPool walker; ///< Last, so that it ends before the pool that it feeds.
};

FileScanner::FileScanner(QObject *parent)
    : QObject(parent), d(std::make_unique<FileScannerPrivate>())
{
    d->walker.setMaxThreadCount(1);
    d->inspectors.setThreadPriority(QThread::LowPriority);
    d->timer.setParent(this);
    connect(&d->timer, &QTimer::timeout, this, [this] { d->deliver(*this); });
}

FileScanner::~FileScanner()
{
    if (d->scan)
        d->scan->isCancelled = true;
}

void FileScanner::scan(const QStringList &paths)
{
    const bool wasBusy = isBusy();
    if (!wasBusy) {
        d->scan = std::make_shared<Scan>();
        d->found = 0;
        d->done = 0;
        d->timer.start(FileScannerPrivate::tickMs);
    }
    ++d->scan->walks;
    d->walker.start([scan = d->scan, paths, inspectors = &d->inspectors] {
        walkInto(scan, paths, *inspectors);
    });
    if (!wasBusy)
        Q_EMIT busyChanged();
}

void FileScanner::rescan(const QStringList &paths)
{
    d->delivered.clear();
    scan(paths);
}

void FileScanner::cancel()
{
    if (!isBusy())
        return;
    std::exchange(d->scan, nullptr)->isCancelled = true;
    d->timer.stop();
    Q_EMIT busyChanged();
}

void FileScanner::forget()
{
    d->delivered.clear();
    cancel();
}

bool FileScanner::isBusy() const
{
    return d->scan != nullptr;
}

int FileScanner::found() const
{
    return d->found;
}

int FileScanner::done() const
{
    return d->done;
}

} // namespace ReadiumMime

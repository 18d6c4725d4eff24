#include "reading_p.h"

#include <ReadiumMime/publicationreader.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QFileInfo>
#include <QtCore/QPromise>
#include <QtCore/QThreadPool>

#include <atomic>

#ifdef WORKER_FOLDER_FROM_LIBRARY
#include <dlfcn.h>
#endif

using namespace Qt::StringLiterals;

namespace ReadiumMime {

struct PublicationReaderPrivate
{
    [[nodiscard]] QString findWorker() const;
    [[nodiscard]] Internal::WorkerOptions options() const { return { findWorker(), coverSize }; }

    QString workerFolder = {};
    QString workerPath = {};
    QSize coverSize = Internal::coverSize;
};

namespace {

/// Where the worker lies, seen from this shared library: installed, and in our own build folder.
QStringList foldersNearLibrary()
{
#ifdef WORKER_FOLDER_FROM_LIBRARY
    Dl_info library = {};
    if (dladdr(reinterpret_cast<void *>(&foldersNearLibrary), &library) != 0) {
        const QString folder = QFileInfo(QFile::decodeName(library.dli_fname)).canonicalPath();
        return { folder + u'/' + QStringLiteral(WORKER_FOLDER_FROM_LIBRARY),
                 folder + "/../bin"_L1 };
    }
#endif
    return {};
}

/// Threads of its own, because they only wait for workers, and would starve the global pool.
class ReadingThreads
{
public:
    static ReadingThreads &instance()
    {
        static ReadingThreads threads;
        return threads;
    }

    void start(const std::function<void()> &work, int priority)
    {
        if (!m_isInUse.exchange(true))
            qAddPostRoutine([] { instance().stop(); });
        m_pool.start(work, priority);
    }

    [[nodiscard]] bool isStopping() const { return m_isStopping; }

private:
    ReadingThreads()
    {
        m_pool.setMaxThreadCount(std::clamp(2 * QThread::idealThreadCount(), 4, 16));
    }

    /// An app that quits does not wait for its books.
    void stop()
    {
        m_isStopping = true;
        m_pool.waitForDone();
        m_isStopping = m_isInUse = false;
    }

    std::atomic<bool> m_isInUse = false;
    std::atomic<bool> m_isStopping = false;
    QThreadPool m_pool;
};

/// One call of readAsync(). Its future is finished when the last of its books lets go of it.
class Batch
{
public:
    Batch(PublicationReaderPrivate reader, int count) : m_reader(std::move(reader))
    {
        m_promise.start();
        m_promise.setProgressRange(0, count);
    }
    Q_DISABLE_COPY_MOVE(Batch)
    ~Batch() { m_promise.finish(); }

    [[nodiscard]] QFuture<Publication> future() const { return m_promise.future(); }

    void read(const QString &path, int index)
    {
        if (isCancelled())
            return;
        Internal::WorkerOptions options = m_reader.options();
        options.isCancelled = [this] { return isCancelled(); };
        // A cancelled promise takes no result.
        m_promise.addResult(readPublication(path, options), index);
        m_promise.setProgressValue(++m_done);
    }

private:
    [[nodiscard]] bool isCancelled() const
    {
        if (ReadingThreads::instance().isStopping())
            future().cancel();
        return m_promise.isCanceled();
    }

    PublicationReaderPrivate m_reader;
    QPromise<Publication> m_promise;
    std::atomic<int> m_done = 0;
};

} // namespace

QString PublicationReaderPrivate::findWorker() const
{
    static const QStringList nearLibrary = foldersNearLibrary();
    if (!workerPath.isEmpty())
        return workerPath;
    return Internal::findWorker(workerFolder.isEmpty() ? nearLibrary
                                                       : nearLibrary + QStringList(workerFolder));
}

PublicationReader::PublicationReader(const QString &workerFolder)
    : d(std::make_shared<PublicationReaderPrivate>(PublicationReaderPrivate{ workerFolder }))
{
}

PublicationReader::Features PublicationReader::features()
{
    Features features;
#ifdef READIUMMIME_HAS_QTPDF
    features |= Feature::QtPdf;
#endif
#ifdef READIUMMIME_HAS_QPDF
    features |= Feature::Qpdf;
#endif
#ifdef READIUMMIME_HAS_TAGLIB
    features |= Feature::TagLib;
#endif
#ifdef READIUMMIME_HAS_UCHARDET
    features |= Feature::Uchardet;
#endif
    return features;
}

QSize PublicationReader::coverSize() const
{
    return d->coverSize;
}

void PublicationReader::setCoverSize(QSize size)
{
    constexpr QSize largest(4096, 4096);
    auto changed = std::make_shared<PublicationReaderPrivate>(*d);
    changed->coverSize = size.boundedTo(largest);
    d = std::move(changed);
}

QString PublicationReader::workerPath() const
{
    return d->findWorker();
}

void PublicationReader::setWorkerPath(const QString &path)
{
    auto changed = std::make_shared<PublicationReaderPrivate>(*d);
    // Absolute, so that a bare name is not looked for in the PATH.
    changed->workerPath = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    d = std::move(changed);
}

Publication PublicationReader::read(const QString &path) const
{
    return readPublication(path, d->options());
}

Publication PublicationReader::read(QIODevice *device, const QString &fileName) const
{
    return readPublication(device, fileName, d->options());
}

QFuture<Publication> PublicationReader::readAsync(const QString &path) const
{
    return readAsync(QStringList(path));
}

QFuture<Publication> PublicationReader::readAsync(const QStringList &paths) const
{
    const auto batch = std::make_shared<Batch>(*d, int(paths.size()));
    // One book, such as the one that was clicked, goes ahead of a whole library.
    const int priority = paths.size() == 1 ? 1 : 0;
    for (int index = 0; index < paths.size(); ++index) {
        ReadingThreads::instance().start(
                [batch, path = paths[index], index] { batch->read(path, index); }, priority);
    }
    return batch->future();
}

} // namespace ReadiumMime

#include <ReadiumMime/inspection.h>

#include <QtConcurrent/QtConcurrentMap>
#include <QtConcurrent/QtConcurrentRun>

namespace ReadiumMime {
namespace {

QThreadPool *orGlobal(QThreadPool *pool)
{
    return pool ? pool : QThreadPool::globalInstance();
}

} // namespace

QFuture<MediaType> MediaType::ofFileAsync(const QString &path, const Hints &hints,
                                          const SnifferList &sniffers, QThreadPool *pool)
{
    return QtConcurrent::run(orGlobal(pool), [=] { return ofFile(path, hints, sniffers); });
}

QFuture<MediaType> MediaType::ofBytesAsync(const QByteArray &bytes, const Hints &hints,
                                           const SnifferList &sniffers, QThreadPool *pool)
{
    return QtConcurrent::run(orGlobal(pool), [=] { return ofBytes(bytes, hints, sniffers); });
}

QFuture<MediaType> MediaType::ofFilesAsync(const QStringList &paths, const Hints &hints,
                                           const SnifferList &sniffers, QThreadPool *pool)
{
    return QtConcurrent::mapped(orGlobal(pool), paths,
                                [=](const QString &path) { return ofFile(path, hints, sniffers); });
}

QFuture<Inspection> inspectFileAsync(const QString &path, const Hints &hints,
                                     const SnifferList &sniffers, QThreadPool *pool)
{
    return QtConcurrent::run(orGlobal(pool), [=] { return inspectFile(path, hints, sniffers); });
}

QFuture<Inspection> inspectBytesAsync(const QByteArray &bytes, const Hints &hints,
                                      const SnifferList &sniffers, QThreadPool *pool)
{
    return QtConcurrent::run(orGlobal(pool), [=] { return inspectBytes(bytes, hints, sniffers); });
}

QFuture<Inspection> inspectFilesAsync(const QStringList &paths, const Hints &hints,
                                      const SnifferList &sniffers, QThreadPool *pool)
{
    return QtConcurrent::mapped(orGlobal(pool), paths, [=](const QString &path) {
        return inspectFile(path, hints, sniffers);
    });
}

QFuture<Inspection> inspectFiles(const QStringList &paths, const Hints &hints,
                                 const SnifferList &sniffers, QThreadPool *pool)
{
    return inspectFilesAsync(paths, hints, sniffers, pool);
}

} // namespace ReadiumMime

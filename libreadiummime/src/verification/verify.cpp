// Inspects first, and then reads every byte.

#include "inspection/inspection_p.h"

#include <QtConcurrent/QtConcurrentRun>

namespace ReadiumMime {
namespace {

Inspection verified(const ContentPtr &content, const QString &path, const Hints &hints,
                    const SnifferList &sniffers, const Progress &progress)
{
    content->watch(progress);
    SnifferContext context = Subject::context(content, hints, path);
    InspectionPrivate data = inspectContext(context, sniffers);
    data.path = path;
    return content->mayGoOn() ? InspectionPrivate::wrap(std::move(data)) : Inspection();
}

} // namespace

Inspection verifyFile(const QString &path, const Hints &hints, const SnifferList &sniffers,
                      const Progress &progress)
{
    return verified(fileContent(path), path, hints, sniffers, progress);
}

Inspection verifyDevice(QIODevice *device, const Hints &hints, const SnifferList &sniffers,
                        const Progress &progress)
{
    return verified(deviceContent(device), {}, hints, sniffers, progress);
}

QFuture<Inspection> verifyFileAsync(const QString &path, const Hints &hints,
                                    const SnifferList &sniffers, QThreadPool *pool)
{
    const auto work = [=](QPromise<Inspection> &promise) {
        constexpr int steps = 1000;
        promise.setProgressRange(0, steps);
        const Inspection inspection =
                verifyFile(path, hints, sniffers, [&promise](qint64 done, qint64 total) {
                    promise.setProgressValue(int(done * steps / std::max<qint64>(total, 1)));
                    return !promise.isCanceled();
                });
        if (inspection.isValid()) {
            promise.setProgressValue(steps);
            promise.addResult(inspection);
        }
    };
    return QtConcurrent::run(pool ? pool : QThreadPool::globalInstance(), work);
}

} // namespace ReadiumMime

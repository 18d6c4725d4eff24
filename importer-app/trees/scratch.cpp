#include "scratch.h"

#include "disk/disposal.h"

#include <QtCore/QLockFile>
#include <QtCore/QMutex>
#include <QtCore/QTemporaryDir>

#include <filesystem>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr auto scratchPrefix = "readium-unpacked-"_L1;
constexpr auto scratchLock = "/in-use.lock"_L1;

/// Only a folder with our lock in it is ours, and only the lock of a dead process can be taken.
void eraseAbandonedScratch()
{
    const QFileInfoList folders =
            QDir::temp().entryInfoList({ scratchPrefix + u'*' }, QDir::Dirs | QDir::NoSymLinks);
    for (const QFileInfo &folder : folders) {
        QLockFile lock(folder.filePath() + scratchLock);
        lock.setStaleLockTime(0);
        if (QFileInfo::exists(lock.fileName()) && lock.tryLock()) {
            lock.unlock();
            eraseScratch(folder.filePath());
        }
    }
}

struct ScratchFolder
{
    QTemporaryDir folder{ QDir::temp().filePath(scratchPrefix + "XXXXXX"_L1) };
    QLockFile lock{ folder.path() + scratchLock };
    quint64 files = 0;
};

} // namespace

void sweepAbandonedScratch()
{
    [[maybe_unused]] static const bool isSwept = (eraseAbandonedScratch(), true);
}

ScratchPath newScratchPath()
{
    static QMutex mutex;
    static std::weak_ptr<ScratchFolder> current;
    sweepAbandonedScratch();

    const QMutexLocker locker(&mutex);
    std::shared_ptr<ScratchFolder> scratch = current.lock();
    if (!scratch) {
        scratch = std::make_shared<ScratchFolder>();
        if (!scratch->folder.isValid() || !scratch->lock.tryLock())
            return nullptr;
        current = scratch;
    }
    return { new QString(scratch->folder.filePath(QString::number(++scratch->files))),
             [scratch](const QString *path) {
                 eraseScratch(*path);
                 delete path;
             } };
}

qint64 scratchRoom()
{
    std::error_code error;
    const auto space = std::filesystem::space(QDir::temp().filesystemPath(), error);
    return error || space.capacity == 0 ? -1 : qint64(space.available);
}

} // namespace Importer

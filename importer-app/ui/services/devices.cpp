#include "devices.h"

#include <QtCore/QDir>
#include <QtCore/QRegularExpression>
#include <QtCore/QStorageInfo>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// A Kindle lists only what lies in "documents".
Device deviceAt(const QString &name, const QDir &root)
{
    const bool isKindle = root.exists(u"documents"_s) && root.exists(u"system"_s);
    return { name, isKindle ? root.filePath(u"documents"_s) : root.path() };
}

} // namespace

QList<Device> mountedDevices()
{
    static const QRegularExpression removable(u"^/(media|run/media|Volumes)/"_s);
    static const QRegularExpression fat(u"fat|msdos"_s, QRegularExpression::CaseInsensitiveOption);
    QList<Device> devices;
    for (const QStorageInfo &volume : QStorageInfo::mountedVolumes()) {
        const QString root = volume.rootPath();
        // The EFI partition is FAT too, and only the administrator may write to it.
        if (volume.isReady() && !volume.isReadOnly() && !volume.isRoot()
            && !root.startsWith("/boot"_L1)
            && (root.contains(removable)
                || QString::fromLatin1(volume.fileSystemType()).contains(fat))
            && QFileInfo(root).isWritable())
            devices.append(deviceAt(volume.name().isEmpty() ? root : volume.name(), root));
    }
    // GVfs shows each storage of an MTP device as a folder, such as "mtp:host=Maker_Model/Storage".
    const QDir gvfs(qEnvironmentVariable("XDG_RUNTIME_DIR") + "/gvfs"_L1);
    for (const QFileInfo &host : gvfs.entryInfoList({ u"mtp:host=*"_s }, QDir::Dirs)) {
        const QString name = host.fileName().section(u'=', 1).replace(u'_', u' ');
        for (const QFileInfo &storage :
             QDir(host.filePath()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
            devices.append(deviceAt(name + ", "_L1 + storage.fileName(), storage.filePath()));
    }
    return devices;
}

} // namespace Importer

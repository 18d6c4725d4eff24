#include "stage.h"

#include "disk/files.h"

#include <QtCore/QUuid>

using namespace Qt::StringLiterals;

namespace Importer {

Stage::Stage(const Layout &layout)
    : m_folder(layout.absolute(Layout::incomingFolder) + u'/'
               + QUuid::createUuid().toString(QUuid::Id128)),
      m_lock(m_folder + "/lock"_L1)
{
    m_lock.setStaleLockTime(0);
    if (!QDir().mkpath(m_folder) || !m_lock.tryLock())
        m_error = cannotWrite(qt_error_string(errno));
    for (const QString &folder : { layout.absolute(Layout::incomingFolder), layout.root() }) {
        if (m_error.isEmpty())
            m_error = syncFolder(folder);
    }
}

void Stage::sweep(const Layout &layout)
{
    const QString incoming = layout.absolute(Layout::incomingFolder);
    if (QFileInfo(incoming).isSymLink())
        return;
    for (const QFileInfo &stage :
         QDir(incoming).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks)) {
        // The system refuses to remove a lock that a living process holds.
        const QString lock = stage.filePath() + "/lock"_L1;
        if (!QFileInfo::exists(lock) || QLockFile(lock).removeStaleLockFile())
            QDir(stage.filePath()).removeRecursively();
    }
    QDir().rmdir(incoming);
}

} // namespace Importer

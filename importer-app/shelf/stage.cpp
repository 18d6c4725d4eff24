#include "stage.h"

#include "content/errnotext_p.h"
#include "disk/disposal.h"
#include "disk/files.h"

#include <QtCore/QRegularExpression>
#include <QtCore/QUuid>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

bool isOurStage(const QFileInfo &folder)
{
    static const QRegularExpression stageName(u"^[0-9a-f]{12}4[0-9a-f]{3}[89ab][0-9a-f]{15}$"_s);
    static const QRegularExpression fileName(uR"(^(lock|\d+)(\..+)?$)"_s);
    if (!stageName.match(folder.fileName()).hasMatch())
        return false;
    const QStringList names = QDir(folder.filePath())
                                      .entryList(QDir::AllEntries | QDir::Hidden | QDir::System
                                                 | QDir::NoDotAndDotDot);
    return names.filter(fileName).size() == names.size();
}

} // namespace

Stage::Stage(const Layout &layout)
    : m_folder(layout.absolute(Layout::incomingFolder) + u'/'
               + QUuid::createUuid().toString(QUuid::Id128)),
      m_lock(m_folder + "/lock"_L1)
{
    m_lock.setStaleLockTime(0);
    if (!QDir().mkpath(m_folder) || !m_lock.tryLock())
        m_error = cannotWrite(errnoText(errno));
    for (const QString &folder : { layout.absolute(Layout::incomingFolder), layout.root() }) {
        if (m_error.isEmpty())
            m_error = syncFolder(folder);
    }
}

QString Stage::pathIn(const QString &folder, qsizetype number)
{
    return folder + u'/' + QString::number(number);
}

QString Stage::draftPath(const Layout &layout)
{
    return layout.absolute(u".shelf-%1.draft"_s.arg(QUuid::createUuid().toString(QUuid::Id128)));
}

void Stage::sweep(const Layout &layout)
{
    const QString drafts = u".shelf-%1.draft"_s.arg(u"[0-9a-f]"_s.repeated(32));
    for (const QString &draft :
         QDir(layout.root()).entryList({ drafts }, QDir::Files | QDir::Hidden))
        eraseScratch(layout.absolute(draft));

    const QString incoming = layout.absolute(Layout::incomingFolder);
    if (QFileInfo(incoming).isSymLink())
        return;
    for (const QFileInfo &stage :
         QDir(incoming).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks)) {
        // The system refuses to remove a lock that a living process holds.
        const QString lock = stage.filePath() + "/lock"_L1;
        if (isOurStage(stage)
            && (!QFileInfo::exists(lock) || QLockFile(lock).removeStaleLockFile()))
            eraseScratch(stage.filePath());
    }
    QDir().rmdir(incoming);
}

} // namespace Importer

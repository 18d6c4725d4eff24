#include "folderwatcher.h"

#include "disk/files.h"

#include <ReadiumMime/FileWalker>

#include <QtCore/QDir>
#include <QtCore/QSet>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Browsers and download managers use such a name until the end, or put one beside the file.
bool isPartialDownload(const QString &name, const QSet<QString> &neighbours)
{
    constexpr std::array endings = { ".part"_L1,     ".partial"_L1,    ".crdownload"_L1,
                                     ".download"_L1, ".opdownload"_L1, ".tmp"_L1,
                                     ".aria2"_L1,    ".!qB"_L1,        ".!ut"_L1,
                                     ".filepart"_L1 };
    return std::ranges::any_of(endings, [&](QLatin1StringView ending) {
        return name.endsWith(ending, Qt::CaseInsensitive) || neighbours.contains(name + ending);
    });
}

} // namespace

struct FolderWatcher::State
{
    static constexpr int looksUntilComplete = 3;

    struct Sighting
    {
        QByteArray stamp;
        int looks = 0;
    };

    QStringList look()
    {
        const QDir directory(folder);
        // A drive that is away for a while does not make its files new.
        if (!directory.exists())
            return {};
        const QFileInfoList entries = directory.entryInfoList(
                QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name);
        QSet<QString> names;
        for (const QFileInfo &entry : entries)
            names.insert(entry.fileName());

        QStringList complete;
        QHash<QString, Sighting> current;
        for (const QFileInfo &entry : entries) {
            const QString name = entry.fileName();
            if (isPartialDownload(name, names) || (entry.isFile() && entry.size() == 0))
                continue;
            Sighting sighting = sightings.value(name);
            // A folder costs a walk, so only a new one is followed, and only until it is complete.
            if (entry.isFile() || (hasBaseline && sighting.looks < looksUntilComplete))
                update(sighting, entry);
            if (!hasBaseline)
                sighting.looks = looksUntilComplete;
            if (++sighting.looks == looksUntilComplete
                && (entry.isFile() || ReadiumMime::isUnpackedPublication(entry.filePath())))
                complete.append(entry.filePath());
            sighting.looks = std::min(sighting.looks, looksUntilComplete);
            current.insert(name, sighting);
        }
        sightings = current;
        hasBaseline = true;
        return complete;
    }

    static void update(Sighting &sighting, const QFileInfo &entry)
    {
        // A change of permissions does not make a file new.
        const QByteArray stamp = entry.isDir() ? stampOf(entry.filePath())
                                               : QByteArray::number(entry.size()) + ' '
                        + QByteArray::number(entry.lastModified().toMSecsSinceEpoch());
        if (stamp != sighting.stamp)
            sighting = { stamp, 0 };
    }

    QString folder;
    QHash<QString, Sighting> sightings;
    bool hasBaseline = false;
};

FolderWatcher::FolderWatcher(QObject *parent) : QObject(parent)
{
    m_worker.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    m_timer.setInterval(1500);
    m_timer.callOnTimeout(this, &FolderWatcher::look);
}

void FolderWatcher::watch(const QString &folder)
{
    m_timer.stop();
    m_state.reset();
    if (folder.isEmpty())
        return;
    m_state = std::make_shared<State>();
    m_state->folder = folder;
    look();
}

void FolderWatcher::look()
{
    m_worker.start([this, state = m_state] {
        const bool hadBaseline = state->hasBaseline;
        const QStringList paths = state->look();
        QMetaObject::invokeMethod(
                this, [this, state, paths, isFirst = state->hasBaseline != hadBaseline] {
                    if (state != m_state)
                        return;
                    m_timer.start();
                    if (isFirst)
                        Q_EMIT started();
                    if (!paths.isEmpty())
                        Q_EMIT arrived(paths);
                });
    });
}

} // namespace Importer

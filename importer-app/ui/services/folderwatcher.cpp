#include "folderwatcher.h"

#include "watch/arrivals.h"

#include <QtCore/QDeadlineTimer>
#include <QtCore/QDir>
#include <QtCore/QElapsedTimer>
#include <QtCore/QSaveFile>

namespace Importer {

struct FolderWatcher::State
{
    State(const QString &folder, QString path) : arrivals(folder), recordPath(std::move(path)) { }

    QStringList look()
    {
        const bool isFull = nextFullLook.hasExpired();
        if (!isFull && !arrivals.hasChanged())
            return arrivals.lookAgain(&cancelled);
        if (!isFull && !nextLookAtChanges.hasExpired())
            return {};
        QElapsedTimer clock;
        clock.start();
        const QStringList paths =
                isFull ? arrivals.look(&cancelled) : arrivals.lookAtChanges(&cancelled);
        // A large or slow tree is left in peace for most of the time. It is still read now and
        // then, as not every drive tells that a folder has changed.
        const qint64 cost = paths.isEmpty() ? clock.elapsed() : 0;
        if (isFull)
            nextFullLook.setRemainingTime(30 * cost);
        else
            nextLookAtChanges.setRemainingTime(2 * cost);
        return paths;
    }

    void saveRecord()
    {
        const std::optional<QByteArray> record = arrivals.takeRecord();
        QSaveFile file(recordPath);
        if (record && !recordPath.isEmpty() && QFileInfo(recordPath).dir().mkpath(QChar(u'.'))
            && file.open(QIODevice::WriteOnly)) {
            file.write(*record);
            file.commit();
        }
    }

    Arrivals arrivals;
    QString recordPath;
    QDeadlineTimer nextLookAtChanges;
    QDeadlineTimer nextFullLook;
    CancelFlag cancelled = false;
};

FolderWatcher::FolderWatcher(QString recordPath, QObject *parent)
    : QObject(parent), m_recordPath(std::move(recordPath))
{
    m_worker.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, &FolderWatcher::look);
}

FolderWatcher::~FolderWatcher()
{
    if (m_state)
        m_state->cancelled = true;
    m_worker.waitForDone();
}

void FolderWatcher::watch(const QString &folder, Start start)
{
    m_timer.stop();
    m_awaitsImport = false;
    if (m_state)
        m_state->cancelled = true;
    if (std::exchange(m_isMissing, false))
        Q_EMIT missingChanged(false);
    m_state = folder.isEmpty() ? nullptr : std::make_shared<State>(folder, m_recordPath);
    if (start == Start::Afresh && !m_recordPath.isEmpty())
        m_worker.start([path = m_recordPath] { QFile::remove(path); });
    if (!m_state)
        return;
    m_worker.start([state = m_state, folder] {
        QFile record(state->recordPath);
        if (!state->recordPath.isEmpty() && record.open(QIODevice::ReadOnly))
            state->arrivals = Arrivals(folder, record.readAll());
    });
    look();
}

void FolderWatcher::resume()
{
    if (!std::exchange(m_awaitsImport, false))
        return;
    m_worker.start([state = m_state] { state->saveRecord(); });
    m_timer.start(m_interval);
}

void FolderWatcher::look()
{
    m_worker.start([this, state = m_state] {
        const bool hadBegun = state->arrivals.hasBegun();
        const QStringList paths = state->look();
        const bool isFirst = state->arrivals.hasBegun() != hadBegun;
        const bool isMissing = state->arrivals.isMissing();
        if (paths.isEmpty())
            state->saveRecord();
        QMetaObject::invokeMethod(this, [this, state, paths, isFirst, isMissing] {
            if (state != m_state)
                return;
            if (std::exchange(m_isMissing, isMissing) != isMissing)
                Q_EMIT missingChanged(isMissing);
            if (isFirst)
                Q_EMIT started();
            m_awaitsImport = !paths.isEmpty();
            if (m_awaitsImport)
                Q_EMIT arrived(paths);
            else
                m_timer.start(m_interval);
        });
    });
}

} // namespace Importer

#include "folderwatcher.h"

#include "watch/arrivals.h"

#include <QtCore/QElapsedTimer>

namespace Importer {

struct FolderWatcher::State
{
    explicit State(const QString &folder) : arrivals(folder) { }

    Arrivals arrivals;
    CancelFlag cancelled = false;
};

FolderWatcher::FolderWatcher(QObject *parent) : QObject(parent)
{
    m_worker.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, &FolderWatcher::look);
}

FolderWatcher::~FolderWatcher()
{
    watch({});
    m_worker.waitForDone();
}

void FolderWatcher::watch(const QString &folder)
{
    m_timer.stop();
    if (m_state)
        m_state->cancelled = true;
    m_state = folder.isEmpty() ? nullptr : std::make_shared<State>(folder);
    if (m_state)
        look();
}

void FolderWatcher::look()
{
    m_worker.start([this, state = m_state] {
        QElapsedTimer clock;
        clock.start();
        const bool hadBegun = state->arrivals.hasBegun();
        const QStringList paths = state->arrivals.look(&state->cancelled);
        const bool isFirst = state->arrivals.hasBegun() != hadBegun;
        // A large or slow tree is left in peace for nine tenths of the time.
        const std::chrono::milliseconds rest(paths.isEmpty() ? 9 * clock.elapsed() : 0);
        QMetaObject::invokeMethod(this, [this, state, paths, isFirst, rest] {
            if (state != m_state)
                return;
            m_timer.start(std::max(m_interval, rest));
            if (isFirst)
                Q_EMIT started();
            if (!paths.isEmpty())
                Q_EMIT arrived(paths);
        });
    });
}

} // namespace Importer

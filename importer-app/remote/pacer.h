#pragma once

#include "disk/files.h"

#include <QtCore/QDeadlineTimer>
#include <QtCore/QHash>
#include <QtCore/QMutex>
#include <QtCore/QUrl>
#include <QtCore/QWaitCondition>

#include <chrono>
#include <functional>
#include <optional>

namespace Importer {

/// Holds back all requests to a server that has said that it is busy, and then lets them go one at
/// a time for a while. Thread-safe.
class Pacer
{
public:
    using Duration = std::chrono::milliseconds;
    /// Hears now and then, on the thread of a request, that \a origin is being waited for.
    using Observer = std::function<void(const QUrl &origin, Duration left)>;

    /// One request, through all of its tries.
    class Turn
    {
    public:
        /// What \a isOptional gives up sooner, and never makes the others give up.
        Turn(Pacer &pacer, QUrl origin, bool isOptional);
        ~Turn();
        Q_DISABLE_COPY_MOVE(Turn)

        /// Waits until the next try may go. Returns false if it is given up or cancelled.
        [[nodiscard]] bool await(const CancelFlag *cancelled);
        /// After a redirect, \a origin may be another than the request's.
        void noteBusy(const QUrl &origin, std::optional<Duration> retryAfter);
        void noteServed();
        [[nodiscard]] QUrl origin() const { return m_origin; }

    private:
        Pacer &m_pacer;
        QUrl m_origin;
        bool m_isOptional;
        bool m_isGivenUp = false;
        int m_refusals = 0;
        QDeadlineTimer m_patience{ QDeadlineTimer::Forever };
    };

    /// A server that stays busy is given up after \a patience. All other times are parts of it.
    Pacer(Duration patience, Observer observer);

    /// Gives the servers that were given up another chance.
    void startAfresh();

private:
    struct Server
    {
        QList<const Turn *> queue;
        QDeadlineTimer pause;
        QDeadlineTimer slowness;
        QDeadlineTimer nextNotice;
        QDeadlineTimer patience{ QDeadlineTimer::Forever }; ///< Runs while it serves nothing.
        bool refusesOptional = false;
    };

    Duration m_patience;
    Duration m_shortestPause;
    Observer m_observer;
    QMutex m_mutex;
    QWaitCondition m_queueChanged;
    QHash<QUrl, Server> m_servers;
};

} // namespace Importer

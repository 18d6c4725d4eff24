#pragma once

#include <QtCore/QTimer>

#include <chrono>

namespace ReadiumMime {

/// Measures silence in ticks, so that the time for which its thread is blocked counts as one.
class StallClock : public QTimer
{
public:
    /// Calls \a onStall after a whole timeout in which \a isExcused was never true.
    template<typename IsExcused, typename OnStall>
    StallClock(QObject *parent, IsExcused isExcused, OnStall onStall) : QTimer(parent)
    {
        const auto tick = [this, isExcused, onStall] {
            if (!isActive() || isExcused())
                rewind();
            else if (++m_silentTicks > ticks)
                onStall();
        };
        // Queued behind any activity: a nested loop can run timers while older events still wait.
        connect(this, &QTimer::timeout, this, tick, Qt::QueuedConnection);
    }

    /// Starts anew; or stops, if \a limit is zero.
    void run(std::chrono::milliseconds limit)
    {
        rewind();
        if (limit.count() > 0)
            start(int(
                    std::clamp<qint64>(limit.count() / ticks, 1, std::numeric_limits<int>::max())));
        else
            stop();
    }

    void rewind() { m_silentTicks = 0; }

private:
    static constexpr int ticks = 8;
    int m_silentTicks = 0;
};

} // namespace ReadiumMime

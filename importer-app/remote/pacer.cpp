#include "pacer.h"

using namespace std::chrono_literals;

namespace Importer {
namespace {

QDeadlineTimer deadlineIn(Pacer::Duration duration)
{
    return QDeadlineTimer(duration, Qt::PreciseTimer);
}

} // namespace

Pacer::Pacer(Duration patience, Observer observer)
    : m_patience(patience), m_shortestPause(patience / 150), m_observer(std::move(observer))
{
}

void Pacer::startAfresh()
{
    const QMutexLocker lock(&m_mutex);
    for (Server &server : m_servers) {
        if (server.pause > std::min(server.patience, deadlineIn(m_patience)))
            server.pause = {};
        server.patience = QDeadlineTimer::Forever;
    }
}

Pacer::Turn::Turn(Pacer &pacer, QUrl origin, bool isOptional)
    : m_pacer(pacer), m_origin(std::move(origin)), m_isOptional(isOptional)
{
    const QMutexLocker lock(&m_pacer.m_mutex);
    m_pacer.m_servers[m_origin].queue.append(this);
}

Pacer::Turn::~Turn()
{
    const QMutexLocker lock(&m_pacer.m_mutex);
    m_pacer.m_servers[m_origin].queue.removeOne(this);
    m_pacer.m_queueChanged.wakeAll();
}

bool Pacer::Turn::await(const CancelFlag *cancelled)
{
    QMutexLocker lock(&m_pacer.m_mutex);
    while (!m_isGivenUp && !(cancelled && *cancelled)) {
        Server &server = m_pacer.m_servers[m_origin];
        if (server.pause.hasExpired()) {
            if (server.slowness.hasExpired() || server.queue.first() == this)
                return true;
        } else if (server.pause
                   > std::min({ m_patience, server.patience, deadlineIn(m_pacer.m_patience) })) {
            return false;
        } else if (server.nextNotice.hasExpired()) {
            server.nextNotice = deadlineIn(8 * m_pacer.m_shortestPause);
            const Duration left(server.pause.remainingTime());
            lock.unlock();
            m_pacer.m_observer(m_origin, left);
            lock.relock();
        }
        m_pacer.m_queueChanged.wait(&m_pacer.m_mutex, QDeadlineTimer(20ms));
    }
    return false;
}

void Pacer::Turn::noteBusy(const QUrl &origin, std::optional<Duration> retryAfter)
{
    constexpr int mostDoublings = 4;
    const QMutexLocker lock(&m_pacer.m_mutex);
    // It keeps its place for the try after its own pause. Then the others get theirs, since the
    // trouble may be with this one file.
    ++m_refusals;
    if ((m_refusals % 2 == 0 && !m_isOptional) || origin != m_origin) {
        m_pacer.m_servers[std::exchange(m_origin, origin)].queue.removeOne(this);
        m_pacer.m_servers[m_origin].queue.append(this);
    }
    Server &server = m_pacer.m_servers[m_origin];
    if (m_isOptional && (server.refusesOptional || m_refusals > mostDoublings)) {
        server.refusesOptional = m_isGivenUp = true;
        return;
    }
    const Duration shortest = m_pacer.m_shortestPause;
    const Duration backOff = shortest * (1 << std::min(m_refusals - 1, mostDoublings));
    const Duration pause = std::clamp<Duration>(retryAfter.value_or(backOff), shortest, 24h);
    server.pause = std::max(server.pause, deadlineIn(pause));
    server.slowness = server.pause + 30 * shortest;
    m_patience = std::min(m_patience, deadlineIn(m_pacer.m_patience));
    if (!m_isOptional)
        server.patience = std::min(server.patience, deadlineIn(m_pacer.m_patience));
}

void Pacer::Turn::noteServed()
{
    const QMutexLocker lock(&m_pacer.m_mutex);
    Server &server = m_pacer.m_servers[m_origin];
    if (m_isOptional)
        server.refusesOptional = false;
    else
        server.patience = QDeadlineTimer::Forever;
}

} // namespace Importer

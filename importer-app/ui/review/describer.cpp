#include "describer.h"

namespace Importer {

struct Describer::Round
{
    void add(Finding finding)
    {
        const QMutexLocker lock(&mutex);
        ready.append(std::move(finding));
    }

    CancelFlag isCancelled = false;
    QMutex mutex;
    QList<Finding> ready;
};

Describer::Describer(QObject *parent) : QObject(parent), m_round(std::make_shared<Round>())
{
    // One core stays free for the scan and the interface.
    m_pool.setMaxThreadCount(std::clamp(QThread::idealThreadCount() - 1, 1, 4));
    m_pool.setThreadPriority(QThread::LowestPriority);
    m_timer.setInterval(40);
    m_timer.callOnTimeout(this, &Describer::deliver);
}

Describer::~Describer()
{
    reset();
}

std::function<QImage()> Describer::reader(int id, const Entry &entry, Cover cover)
{
    return [id, cover, round = m_round, path = entry.item.path, type = entry.inspection.mediaType(),
            name = entry.fileName] {
        const BookMetadata book = readMetadata(path, type, name, cover);
        round->add({ .entry = id, .description = book });
        return book.cover;
    };
}

std::function<QImage()> Describer::coverReader(int id, const Entry &entry)
{
    return reader(id, entry, Cover::Read);
}

void Describer::describe(int id, const Entry &entry)
{
    m_pool.start([read = reader(id, entry, Cover::Skip)] { read(); });
    if (!m_timer.isActive())
        m_timer.start();
}

void Describer::hash(int id, const Entry &entry)
{
    m_pool.start([id, round = m_round, path = entry.item.path] {
        round->add({ .entry = id, .sha256 = digestOf(path, &round->isCancelled).sha256 });
    });
    if (!m_timer.isActive())
        m_timer.start();
}

void Describer::reset()
{
    std::exchange(m_round, std::make_shared<Round>())->isCancelled = true;
    m_pool.clear();
}

bool Describer::isIdle() const
{
    return !m_timer.isActive();
}

void Describer::deliver()
{
    constexpr qsizetype largestBatch = 2000;
    const bool wasIdle = m_pool.activeThreadCount() == 0;
    QMutexLocker lock(&m_round->mutex);
    const QList<Finding> batch = m_round->ready.mid(0, largestBatch);
    m_round->ready.remove(0, batch.size());
    if (wasIdle && m_round->ready.isEmpty())
        m_timer.stop();
    lock.unlock();
    Q_EMIT found(batch);
}

} // namespace Importer

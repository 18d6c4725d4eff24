#include "describer.h"

#include "naming/describe.h"
#include "packing/produce.h"
#include "ui/services/remotecovers.h"

#include <QtCore/QMutex>

namespace Importer {

struct Describer::Round
{
    void add(Finding finding)
    {
        const QMutexLocker lock(&mutex);
        ready.append(std::move(finding));
    }

    Thumbnail read(int id, const Candidate &candidate, Cover cover)
    {
        BookMetadata book = Importer::describe(candidate, cover, &isCancelled);
        Thumbnail picture = std::exchange(book.cover, {});
        // Those of 50,000 books would outweigh all else.
        book.summary.clear();
        add({ .entry = id, .book = book, .workKeys = workFactsOf(candidate, book).keys() });
        return picture;
    }

    CancelFlag isCancelled = false;
    std::atomic<int> jobs = 0;
    QMutex mutex;
    QList<Finding> ready;
    RemoteCovers remote;
};

Describer::Describer(QObject *parent) : QObject(parent), m_round(std::make_shared<Round>())
{
    m_pool.setMaxThreadCount(1);
    m_pool.setThreadPriority(QThread::LowestPriority);
    m_timer.setInterval(40);
    m_timer.callOnTimeout(this, &Describer::deliver);
}

Describer::~Describer()
{
    reset();
}

void Describer::start(const std::function<void(Round &)> &job, int priority)
{
    ++m_round->jobs;
    m_pool.start(
            [job, round = m_round] {
                job(*round);
                --round->jobs;
            },
            priority);
    if (!m_timer.isActive())
        m_timer.start();
}

void Describer::describe(int id, const Entry &entry)
{
    start([id, book = entry.candidate](Round &round) { round.read(id, *book, Cover::Skip); }, 1);
}

void Describer::hash(int id, const Entry &entry)
{
    start(
            [id, book = entry.candidate](Round &round) {
                round.add({ .entry = id,
                            .sha256 = digestOfSource(*book, &round.isCancelled).sha256 });
            },
            0);
}

void Describer::lookOnShelf(int id, const Entry &entry, const SnapshotPtr &shelf)
{
    start(
            [id, shelf, sha256 = entry.sha256](Round &round) {
                Shelved shelved = Shelved::No;
                if (const ListedBook *book = shelf->inventory.find(sha256, &round.isCancelled))
                    shelved = book->isInPlace ? Shelved::InPlace : Shelved::AsCopy;
                round.add({ .entry = id, .shelved = shelved });
            },
            1);
}

std::function<QImage()> Describer::coverReader(int id, const Entry &entry)
{
    return [id, round = m_round, session = m_session, book = entry.candidate,
            chosen = entry.correction.coverFile] {
        if (!chosen.isEmpty())
            return decodePicture(chosen, &round->isCancelled).toImage();
        if (!book->remote.thumbnailUrl.isEmpty())
            return round->remote.cover({ *session, &round->isCancelled }, book->remote.thumbnailUrl)
                    .toImage();
        return round->read(id, *book, Cover::Read).toImage();
    };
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
    constexpr qsizetype largestBatch = 1000;
    // One core stays free for the scan while that brings more.
    const int spared = std::exchange(m_hasNewWork, false) ? 1 : 0;
    m_pool.setMaxThreadCount(std::clamp(QThread::idealThreadCount() - spared, 1, 4));
    const bool wasIdle = m_round->jobs == 0;
    QMutexLocker lock(&m_round->mutex);
    const QList<Finding> batch = m_round->ready.mid(0, largestBatch);
    m_round->ready.remove(0, batch.size());
    if (wasIdle && m_round->ready.isEmpty())
        m_timer.stop();
    lock.unlock();
    if (!batch.isEmpty())
        Q_EMIT found(batch);
}

} // namespace Importer

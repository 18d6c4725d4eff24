#include "describer.h"

#include "naming/describe.h"
#include "packing/produce.h"
#include "ui/services/remotecovers.h"

#include <QtCore/QCache>
#include <QtCore/QMutex>

using namespace std::chrono_literals;

namespace Importer {
namespace {

constexpr int manyJobs = 500;

} // namespace

struct Describer::Round
{
    void add(Finding finding)
    {
        const QMutexLocker lock(&mutex);
        ready.append(std::move(finding));
    }

    std::optional<Findings> recentFindingsOf(int id)
    {
        const QMutexLocker lock(&mutex);
        const Findings *findings = recentFindings.object(id);
        return findings ? std::optional(*findings) : std::nullopt;
    }

    Thumbnail read(int id, const Candidate &candidate, Cover cover, int original)
    {
        const auto known = cover == Cover::Skip ? recentFindingsOf(original) : std::nullopt;
        BookMetadata book = Importer::describe(candidate, cover, &isCancelled, {}, known);
        if (!known && book.wasRead && book.failure == WorkerFailure::None) {
            const QMutexLocker lock(&mutex);
            recentFindings.insert(original, new Findings(book.evidence.embedded));
        }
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
    QCache<int, Findings> recentFindings{ 500 }; ///< By the id of an original.
    RemoteCovers remote;
};

Describer::Describer(QObject *parent) : QObject(parent), m_round(std::make_shared<Round>())
{
    m_pool.setThreadPriority(QThread::LowestPriority);
    m_timer.callOnTimeout(this, &Describer::deliver);
}

Describer::~Describer()
{
    reset();
}

void Describer::start(const std::function<void(Round &)> &job, int priority)
{
    ++m_round->jobs;
    m_waiting.append({ job, priority });
    if (!m_timer.isActive())
        m_timer.start(0ms);
}

void Describer::noteScan(int count)
{
    m_scanning.setRemainingTime(count > manyJobs ? 300ms : 0ms);
}

/// All rows come before the titles of those that are out of view, so a large scan keeps two cores.
void Describer::startWaitingJobs()
{
    const int cores = QThread::idealThreadCount() - (m_scanning.hasExpired() ? 0 : 2);
    if (cores < 1)
        return;
    m_pool.setMaxThreadCount(std::clamp(cores + 1, 2, 4));
    const qsizetype count = std::min<qsizetype>(m_waiting.size(), 10 * manyJobs);
    for (const auto &[job, priority] : m_waiting.first(count)) {
        m_pool.start(
                [job = job, round = m_round] {
                    job(*round);
                    --round->jobs;
                },
                priority);
    }
    m_waiting.remove(0, count);
}

void Describer::describe(int id, const Entry &entry, int original)
{
    start([=,
           book = entry.candidate](Round &round) { round.read(id, *book, Cover::Skip, original); },
          1);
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
        return round->read(id, *book, Cover::Read, id).toImage();
    };
}

void Describer::reset()
{
    std::exchange(m_round, std::make_shared<Round>())->isCancelled = true;
    m_waiting.clear();
    m_pool.clear();
}

bool Describer::isIdle() const
{
    return !m_timer.isActive();
}

void Describer::deliver()
{
    constexpr qsizetype largestBatch = 1000;
    startWaitingJobs();
    const bool wasIdle = m_round->jobs == 0;
    QMutexLocker lock(&m_round->mutex);
    const QList<Finding> batch = m_round->ready.mid(0, largestBatch);
    m_round->ready.remove(0, batch.size());
    if (wasIdle && m_round->ready.isEmpty())
        m_timer.stop();
    else // Each batch has the list counted and painted.
        m_timer.start(m_round->jobs > manyJobs ? 100ms : 40ms);
    lock.unlock();
    if (!batch.isEmpty())
        Q_EMIT found(batch);
}

} // namespace Importer

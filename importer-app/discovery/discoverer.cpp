#include "discoverer.h"

#include <QtCore/QMutex>

#include <deque>

namespace Importer {
namespace {

QString deliveryKeyOf(const Candidate &candidate)
{
    BookPart first = candidate.parts.value(0);
    if (candidate.facts.obstacle == BookFacts::Obstacle::Replaced)
        first.entries.append(QString());
    if (first.entries.isEmpty() && candidate.parts.size() == 1)
        return first.path;
    return (QStringList{ first.path, QString::number(candidate.parts.size()) } + first.entries)
            .join(QChar::Null);
}

} // namespace

struct Discoverer::Scan
{
    CancelFlag cancelled = false;
    std::atomic<int> running = 0;
    QMutex mutex;
    std::deque<Candidate> waiting;
};

Discoverer::Discoverer(QObject *parent) : QObject(parent)
{
    m_worker.setMaxThreadCount(1);
    m_timer.setInterval(15);
    m_timer.callOnTimeout(this, &Discoverer::deliver);
}

Discoverer::~Discoverer()
{
    if (m_scan)
        m_scan->cancelled = true;
    m_worker.waitForDone();
}

void Discoverer::scan(const QStringList &paths, const DiscoveryOptions &options)
{
    start([paths, options](const CancelFlag *cancelled, const CandidateSink &sink) {
        discover(paths, options, cancelled, sink);
    });
}

void Discoverer::scanDownload(const QString &path, const ReadiumMime::Inspection &verdict)
{
    start([path, verdict](const CancelFlag *cancelled, const CandidateSink &sink) {
        sink(discoverDownload(path, verdict, false, {}, cancelled), Place::end());
    });
}

void Discoverer::start(const std::function<void(const CancelFlag *, const CandidateSink &)> &search)
{
    const bool wasBusy = isBusy();
    if (!wasBusy) {
        m_scan = std::make_shared<Scan>();
        m_found = m_done = 0;
        m_timer.start();
    }
    ++m_scan->running;
    m_worker.start([scan = m_scan, search] {
        search(&scan->cancelled, [&scan](const QList<Candidate> &batch, const Place &) {
            const QMutexLocker lock(&scan->mutex);
            scan->waiting.insert(scan->waiting.end(), batch.begin(), batch.end());
        });
        --scan->running;
    });
    if (!wasBusy)
        Q_EMIT busyChanged();
}

void Discoverer::cancel()
{
    if (!m_scan)
        return;
    m_scan->cancelled = true;
    m_scan.reset();
    m_timer.stop();
    Q_EMIT busyChanged();
}

void Discoverer::forget()
{
    m_delivered.clear();
    cancel();
}

void Discoverer::forget(const Candidate &candidate)
{
    m_delivered.remove(deliveryKeyOf(candidate));
}

void Discoverer::deliver()
{
    constexpr int largestBatch = 400;
    const std::shared_ptr<Scan> scan = m_scan;
    const bool hasEnded = scan->running == 0;
    const int doneBefore = m_done;
    QList<Candidate> batch;
    {
        const QMutexLocker lock(&scan->mutex);
        m_found = m_done + int(scan->waiting.size());
        for (; !scan->waiting.empty() && m_done < doneBefore + largestBatch; ++m_done) {
            const qsizetype known = m_delivered.size();
            m_delivered.insert(deliveryKeyOf(scan->waiting.front()));
            if (m_delivered.size() > known)
                batch.append(std::move(scan->waiting.front()));
            scan->waiting.pop_front();
        }
    }
    if (!batch.isEmpty())
        Q_EMIT discovered(batch);
    if (m_done != doneBefore)
        Q_EMIT progressChanged();
    // A receiver may have cancelled, or added to the scan.
    if (m_scan == scan && hasEnded && scan->running == 0 && m_done == m_found) {
        QMutexLocker lock(&scan->mutex);
        const bool isDrained = scan->waiting.empty();
        lock.unlock();
        if (isDrained)
            cancel();
    }
}

} // namespace Importer

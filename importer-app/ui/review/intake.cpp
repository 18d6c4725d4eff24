#include "intake.h"

#include "ui/common/inputs.h"
#include "ui/common/words.h"

namespace Importer {

Intake::Intake(const std::shared_ptr<Session> &session, QObject *parent)
    : QObject(parent), m_downloader(session)
{
    connect(&m_discoverer, &Discoverer::discovered, this, &Intake::takeDiscovered);
    connect(&m_downloader, &LinkDownloader::finished, this, &Intake::takeDownload);
    connect(&m_downloader, &LinkDownloader::catalogueFound, this,
            [this](const QUrl &url, const Listing &listing) {
                m_downloading.remove(url);
                Q_EMIT catalogueFound(url, listing);
            });
    connect(&m_discoverer, &Discoverer::progressChanged, this, &Intake::progressChanged);
    connect(&m_discoverer, &Discoverer::busyChanged, this, &Intake::progressChanged);
    connect(&m_downloader, &LinkDownloader::progressChanged, this, &Intake::progressChanged);
}

void Intake::add(const QStringList &inputs)
{
    QStringList paths;
    for (const QString &input : inputs) {
        if (!isLink(input)) {
            paths.append(input);
        } else if (const QUrl url(input);
                   !m_downloaded.contains(url) && !m_downloading.contains(url)) {
            m_downloading.insert(url);
            m_downloader.download(url);
        }
    }
    if (!paths.isEmpty())
        m_discoverer.scan(paths);
}

QStringList Intake::release(const QList<Candidate> &candidates)
{
    QStringList inputs;
    for (const Candidate &candidate : candidates) {
        if (candidate.remote.url.isEmpty()) {
            m_discoverer.forget(candidate);
            inputs += inputsOf(candidate);
        } else {
            m_downloaded.remove(candidate.remote.url);
            inputs.append(candidate.remote.url.toString(QUrl::FullyEncoded));
        }
    }
    inputs.removeDuplicates();
    return inputs;
}

void Intake::takeDownload(const QUrl &url, const FetchedBook &fetched)
{
    const QString &path = fetched.path;
    m_downloading.remove(url);
    if (m_guessed.remove(url) && fetched.lacksHttps) {
        Q_EMIT guessFailed(url);
        return;
    }
    if (path.isEmpty()) {
        Candidate candidate = candidateOf(fetched.inspection);
        candidate.kind = Candidate::Kind::Link;
        candidate.remote.url = url;
        candidate.name = withoutSecrets(url).toString();
        candidate.parts.clear();
        Q_EMIT found({ obstructed(candidate, BookFacts::Obstacle::Unreadable, fetched.error) });
        return;
    }
    m_downloaded.insert(url);
    m_links.insert(path, url);
    m_discoverer.scanDownload(path, fetched.inspection);
}

void Intake::takeDiscovered(QList<Candidate> candidates)
{
    for (qsizetype number = 0; !m_links.isEmpty() && number < candidates.size(); ++number) {
        Candidate &candidate = candidates[number];
        candidate.remote.url = m_links.value(candidate.parts.value(0).path);
        if (!candidate.remote.url.isEmpty() && candidate.kind == Candidate::Kind::File)
            candidate.kind = Candidate::Kind::Link;
    }
    Q_EMIT found(candidates);
}

void Intake::cancel()
{
    m_downloading.clear();
    m_downloader.cancel();
    m_discoverer.cancel();
}

void Intake::forget()
{
    cancel();
    m_downloaded.clear();
    m_links.clear();
    m_discoverer.forget();
}

bool Intake::isBusy() const
{
    return m_discoverer.isBusy() || m_downloader.pending() > 0;
}

QString Intake::progressText() const
{
    if (m_discoverer.isBusy())
        return tr("Looking at files: %L1 found").arg(m_discoverer.found());
    return joinWithDots({ tr("Downloading %Ln link(s)", nullptr, m_downloader.pending()),
                          sizeText(m_downloader.received()) });
}

double Intake::progress() const
{
    if (m_discoverer.isBusy() || m_downloader.total() <= 0)
        return -1;
    return double(m_downloader.received()) / double(m_downloader.total());
}

} // namespace Importer

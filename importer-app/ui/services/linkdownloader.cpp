#include "linkdownloader.h"

#include <ReadiumMime/Download>

#include <QtCore/QStandardPaths>
#include <QtCore/QTemporaryDir>
#include <QtNetwork/QNetworkAccessManager>

using namespace Qt::StringLiterals;
using ReadiumMime::Download;

namespace Importer {

/// Lives on the downloader's thread.
class LinkDownloader::Worker : public QObject
{
public:
    explicit Worker(LinkDownloader *owner) : m_owner(owner) { }
    ~Worker() override { cancel(); }
    Q_DISABLE_COPY_MOVE(Worker)

    void add(const QUrl &url, int round)
    {
        m_round = round;
        m_waiting.append(url);
        startNext();
    }

    void cancel()
    {
        m_waiting.clear();
        qDeleteAll(std::exchange(m_running, {}).keys());
    }

private:
    /// In the cache folder, since the temporary one may be in memory.
    QString folder()
    {
        const QString cache = QStandardPaths::writableLocation(QStandardPaths::CacheLocation);
        if (!m_folder && QDir().mkpath(cache))
            m_folder.emplace(cache + "/downloads-XXXXXX"_L1);
        if (!m_folder || !m_folder->isValid())
            m_folder.emplace();
        return m_folder->path();
    }

    void tell(const std::function<void(LinkDownloader &)> &news)
    {
        QMetaObject::invokeMethod(m_owner, [owner = m_owner, round = m_round, news] {
            if (round != owner->m_round)
                return;
            news(*owner);
            Q_EMIT owner->progressChanged();
        });
    }

    void tellProgress()
    {
        qint64 received = 0;
        qint64 total = 0;
        for (const auto &[done, size] : std::as_const(m_running)) {
            received += done;
            total = total < 0 || size < 0 ? -1 : total + size;
        }
        tell([received, total](LinkDownloader &owner) {
            owner.m_received = received;
            owner.m_total = total;
        });
    }

    void startNext()
    {
        constexpr qsizetype mostAtOnce = 3;
        if (m_waiting.isEmpty() || m_running.size() == mostAtOnce)
            return;
        if (!m_manager)
            m_manager = new QNetworkAccessManager(this);
        const QUrl url = m_waiting.takeFirst();
        auto *download = new Download(m_manager, QNetworkRequest(url), folder(), this);
        m_running.insert(download, { 0, -1 });
        connect(download, &Download::progress, this, [this, download](qint64 done, qint64 size) {
            m_running.insert(download, { done, size });
            tellProgress();
        });
        connect(download, &Download::finished, this, [this, download, url] {
            tell([url, path = download->file().path(),
                  verdict = download->inspection()](LinkDownloader &owner) {
                --owner.m_pending;
                Q_EMIT owner.finished(url, path, verdict);
            });
            m_running.remove(download);
            download->deleteLater();
            startNext();
        });
        download->start();
    }

    LinkDownloader *m_owner;
    QNetworkAccessManager *m_manager = nullptr;
    std::optional<QTemporaryDir> m_folder;
    QList<QUrl> m_waiting;
    QHash<Download *, std::pair<qint64, qint64>> m_running;
    int m_round = 0;
};

LinkDownloader::LinkDownloader(QObject *parent) : QObject(parent), m_worker(new Worker(this))
{
    m_worker->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_worker, &QObject::deleteLater);
    m_thread.start();
}

LinkDownloader::~LinkDownloader()
{
    m_thread.quit();
    m_thread.wait();
}

void LinkDownloader::download(const QUrl &url)
{
    if (m_pending++ == 0) {
        m_received = 0;
        m_total = -1;
    }
    QMetaObject::invokeMethod(
            m_worker, [worker = m_worker, url, round = m_round] { worker->add(url, round); });
    Q_EMIT progressChanged();
}

void LinkDownloader::cancel()
{
    ++m_round;
    m_pending = 0;
    QMetaObject::invokeMethod(m_worker, [worker = m_worker] { worker->cancel(); });
    Q_EMIT progressChanged();
}

} // namespace Importer

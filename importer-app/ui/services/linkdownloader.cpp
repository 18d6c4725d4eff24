#include "linkdownloader.h"

#include <QtCore/QStandardPaths>

using namespace Qt::StringLiterals;

namespace Importer {

LinkDownloader::LinkDownloader(std::shared_ptr<Session> session, QObject *parent)
    : QObject(parent), m_session(std::move(session))
{
    m_pool.setMaxThreadCount(3);
}

LinkDownloader::~LinkDownloader()
{
    *m_cancelled = true;
}

/// In the cache folder, since the temporary one may be in memory. Thread-safe.
QString LinkDownloader::folder()
{
    const QMutexLocker lock(&m_folderMutex);
    const QString cache = QStandardPaths::writableLocation(QStandardPaths::CacheLocation);
    if (!m_folder && QDir().mkpath(cache))
        m_folder.emplace(cache + "/downloads-XXXXXX"_L1);
    if (!m_folder || !m_folder->isValid())
        m_folder.emplace();
    return m_folder->path();
}

void LinkDownloader::download(const QUrl &url)
{
    if (m_downloads.isEmpty())
        m_session->startAfresh();
    const int number = ++m_lastNumber;
    m_downloads.insert(number, {});
    const auto tell = [this, number](const std::function<void()> &news) {
        QMetaObject::invokeMethod(this, [this, number, news] {
            if (!m_downloads.contains(number))
                return;
            news();
            Q_EMIT progressChanged();
        });
    };
    m_pool.start([this, url, number, tell, cancelled = m_cancelled] {
        const auto progress = [&](qint64 received, qint64 total) {
            tell([this, number, now = Progress{ received, total }] { m_downloads[number] = now; });
        };
        const Connection connection(*m_session, cancelled.get());
        FetchedBook fetched =
                connection.download({ .url = url, .folder = folder(), .progress = progress });
        const std::optional<Listing> listing = catalogueIn(connection, fetched, url);
        tell([this, url, number, fetched, listing] {
            m_downloads.remove(number);
            if (listing)
                Q_EMIT catalogueFound(url, *listing);
            else
                Q_EMIT finished(url, fetched);
        });
    });
    Q_EMIT progressChanged();
}

void LinkDownloader::cancel()
{
    *std::exchange(m_cancelled, std::make_shared<CancelFlag>(false)) = true;
    m_pool.clear();
    m_downloads.clear();
    Q_EMIT progressChanged();
}

qint64 LinkDownloader::received() const
{
    qint64 sum = 0;
    for (const Progress &progress : m_downloads)
        sum += progress.received;
    return sum;
}

qint64 LinkDownloader::total() const
{
    qint64 sum = 0;
    for (const Progress &progress : m_downloads) {
        if (progress.total < 0)
            return -1;
        sum += progress.total;
    }
    return sum;
}

} // namespace Importer

#include "downloadmonitor.h"

namespace Importer {

DownloadMonitor::DownloadPtr DownloadMonitor::begin(const QString &title)
{
    const auto download = std::make_shared<Download>();
    download->title = title;
    download->age.start();
    const QMutexLocker lock(&m_mutex);
    download->isStopped = m_isStopped;
    m_downloads.removeIf([](const std::weak_ptr<Download> &one) { return one.expired(); });
    m_downloads.append(download);
    return download;
}

DownloadMonitor::DownloadPtr DownloadMonitor::oldest() const
{
    const QMutexLocker lock(&m_mutex);
    for (const std::weak_ptr<Download> &one : m_downloads) {
        if (const DownloadPtr download = one.lock(); download && !download->isStopped)
            return download;
    }
    return nullptr;
}

void DownloadMonitor::stopAll()
{
    const QMutexLocker lock(&m_mutex);
    m_isStopped = true;
    for (const std::weak_ptr<Download> &one : std::as_const(m_downloads)) {
        if (const DownloadPtr download = one.lock())
            download->isStopped = true;
    }
}

} // namespace Importer

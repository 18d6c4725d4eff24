#pragma once

#include "metadata/cancelflag.h"

#include <QtCore/QElapsedTimer>
#include <QtCore/QList>
#include <QtCore/QMutex>

#include <memory>

namespace Importer {

/// The downloads that an import has under way, for a window to show and to skip. Thread-safe.
class DownloadMonitor
{
public:
    struct Download
    {
        QString title;
        QElapsedTimer age;
        std::atomic<qint64> received = 0;
        std::atomic<qint64> total = -1;
        CancelFlag isStopped = false;
    };
    using DownloadPtr = std::shared_ptr<Download>;

    /// It is under way while the result is held.
    [[nodiscard]] DownloadPtr begin(const QString &title);
    /// The one that has taken longest so far; null if there is none.
    [[nodiscard]] DownloadPtr oldest() const;
    /// Also stops those that begin later.
    void stopAll();

private:
    mutable QMutex m_mutex;
    QList<std::weak_ptr<Download>> m_downloads;
    bool m_isStopped = false;
};

} // namespace Importer

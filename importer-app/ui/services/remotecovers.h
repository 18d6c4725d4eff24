#pragma once

#include "metadata/thumbnail.h"
#include "remote/connection.h"

#include <QtCore/QCache>
#include <QtCore/QMutex>
#include <QtCore/QUrl>

#include <memory>

namespace Importer {

/// The latest covers from catalogues. A row, the details and the way back share one request.
class RemoteCovers
{
public:
    /// Null if it cannot be had. Blocking and thread-safe.
    [[nodiscard]] Thumbnail cover(const Connection &connection, const QUrl &url);

private:
    struct Slot
    {
        QMutex fetching;
        Thumbnail picture;
    };

    QMutex m_mutex;
    QCache<QUrl, std::shared_ptr<Slot>> m_slots{ 300 };
};

} // namespace Importer

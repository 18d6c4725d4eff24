#include "remotecovers.h"

#include "metadata/metadata.h"

namespace Importer {

Thumbnail RemoteCovers::cover(const Connection &connection, const QUrl &url)
{
    QMutexLocker lock(&m_mutex);
    if (!m_slots.contains(url))
        m_slots.insert(url, new std::shared_ptr(std::make_shared<Slot>()));
    const std::shared_ptr<Slot> slot = *m_slots.object(url);
    lock.unlock();

    const QMutexLocker turn(&slot->fetching);
    if (slot->picture.isNull()) {
        const QByteArray bytes = connection.read(url, Request::Need::Optional).bytes;
        if (!bytes.isEmpty())
            slot->picture = decodePicture(bytes, connection.cancelFlag());
    }
    return slot->picture;
}

} // namespace Importer

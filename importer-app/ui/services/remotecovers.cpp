#include "remotecovers.h"

#include "metadata/metadata.h"
#include "remote/fetch.h"

namespace Importer {

Thumbnail RemoteCovers::cover(const QUrl &url, const CancelFlag *cancelled)
{
    QMutexLocker lock(&m_mutex);
    if (!m_slots.contains(url))
        m_slots.insert(url, new std::shared_ptr(std::make_shared<Slot>()));
    const std::shared_ptr<Slot> slot = *m_slots.object(url);
    lock.unlock();

    const QMutexLocker turn(&slot->fetching);
    if (slot->picture.isNull()) {
        if (const QByteArray bytes = fetchPicture(url, cancelled); !bytes.isEmpty())
            slot->picture = decodePicture(bytes, cancelled);
    }
    return slot->picture;
}

} // namespace Importer

#include "covercache.h"

namespace Importer {

CoverCache::CoverCache(QObject *parent) : QObject(parent), m_pixmaps(qsizetype(32) << 20)
{
    m_pool.setMaxThreadCount(2);
}

QString CoverCache::keyOf(const QString &name, QSize size)
{
    return QString::number(size.width()) + u' ' + name;
}

bool CoverCache::isLoading(const QString &name, QSize size) const
{
    return !m_pixmaps.contains(keyOf(name, size));
}

QPixmap CoverCache::cover(const QString &name, QSize size, const Loader &load)
{
    // More than fit on a screen. The oldest have long been scrolled past.
    constexpr qsizetype mostWaiting = 400;
    const QString key = keyOf(name, size);
    const Loaded *loaded = m_pixmaps.object(key);
    if (loaded && loaded->generation == m_generation)
        return loaded->pixmap;
    if (!m_wanted.contains(key)) {
        m_wanted.insert(key);
        m_waiting.append({ key, size, load });
        if (m_waiting.size() > mostWaiting)
            m_wanted.remove(m_waiting.takeFirst().key);
        startNext();
    }
    return loaded ? loaded->pixmap : QPixmap();
}

void CoverCache::clear()
{
    m_pixmaps.clear();
    m_waiting.clear();
    m_wanted.clear();
}

void CoverCache::startNext()
{
    if (m_waiting.isEmpty() || m_running == m_pool.maxThreadCount())
        return;
    ++m_running;
    m_pool.start([this, request = m_waiting.takeLast(), generation = m_generation] {
        QImage image = request.load();
        if (image.width() > request.size.width() || image.height() > request.size.height())
            image = image.scaled(request.size, Qt::KeepAspectRatio, Qt::SmoothTransformation);
        QMetaObject::invokeMethod(this, [this, key = request.key, image, generation] {
            constexpr qsizetype overhead = 512;
            --m_running;
            if (m_wanted.remove(key))
                m_pixmaps.insert(key, new Loaded{ QPixmap::fromImage(image), generation },
                                 image.sizeInBytes() + overhead);
            startNext();
            Q_EMIT coverLoaded();
        });
    });
}

} // namespace Importer

#include "coverprovider.h"

using namespace Qt::StringLiterals;

namespace {

constexpr auto providerName = "readiummime-cover"_L1;

} // namespace

CoverProvider *CoverProvider::of(QQmlEngine *engine)
{
    if (!engine->imageProvider(providerName))
        engine->addImageProvider(providerName, new CoverProvider);
    return static_cast<CoverProvider *>(engine->imageProvider(providerName));
}

QUrl CoverProvider::offer(const ReadiumMime::Publication &book)
{
    const QMutexLocker lock(&m_mutex);
    const QString id = QString::number(++m_count);
    m_books.insert(id, book);
    return QUrl(u"image://%1/%2"_s.arg(providerName, id));
}

void CoverProvider::withdraw(const QUrl &url)
{
    const QMutexLocker lock(&m_mutex);
    m_books.remove(url.fileName());
}

QImage CoverProvider::requestImage(const QString &id, QSize *size, const QSize &requestedSize)
{
    QMutexLocker lock(&m_mutex);
    const ReadiumMime::Publication book = m_books.value(id);
    lock.unlock();

    const QImage cover = book.cover();
    *size = cover.size();
    // An Image may name one side alone.
    const QSize bounds(requestedSize.width() > 0 ? requestedSize.width() : cover.width(),
                       requestedSize.height() > 0 ? requestedSize.height() : cover.height());
    const bool fits = cover.width() <= bounds.width() && cover.height() <= bounds.height();
    return fits ? cover : cover.scaled(bounds, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

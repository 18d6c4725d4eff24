#include "thumbnail.h"

#include "plainfile.h"

#include <QtCore/QBuffer>
#include <QtGui/QImageReader>

namespace ReadiumMime::Internal {

QImage Thumbnail::toImage(QSize largest) const
{
    QBuffer buffer;
    buffer.setData(jpeg);
    QImageReader reader(&buffer, "jpeg");
    reader.setAutoDetectImageFormat(false);
    const int longest = std::max(largest.width(), largest.height());
    const QSize size = isNull() ? QSize() : reader.size();
    return size.isEmpty() || std::max(size.width(), size.height()) > longest ? QImage()
                                                                             : reader.read();
}

Thumbnail Thumbnail::load(const QString &path)
{
    constexpr qint64 largest = 1 << 20;
    QFile file;
    if (!openPlainFile(file, path).isEmpty() || file.size() > largest)
        return {};
    return { file.readAll() };
}

} // namespace ReadiumMime::Internal

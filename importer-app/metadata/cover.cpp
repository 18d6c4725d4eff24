#include "cover.h"

#include "metadata.h"

#include <QtCore/QBuffer>
#include <QtGui/QImageReader>
#include <QtGui/QPainter>

namespace Importer {

QImage decodeCover(const QByteArray &bytes)
{
    // A JPEG is scaled as it is decoded. The others are decoded whole, at four bytes a pixel.
    constexpr qint64 mostPixels = 25'000'000;
    constexpr qint64 mostJpegPixels = 100'000'000;

    // Naming the decoder keeps the bytes away from the plugins for SVG, PDF and the rest.
    const ReadiumMime::MediaType type = ReadiumMime::MediaType::ofBytes(bytes);
    if (!type.isBitmap())
        return {};
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, type.fileExtension().toLatin1());
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);

    const QSize size = reader.size();
    const bool isJpeg = type == ReadiumMime::MediaType::jpeg();
    if (size.isEmpty()
        || qint64(size.width()) * size.height() > (isJpeg ? mostJpegPixels : mostPixels))
        return {};
    if (isJpeg && (size.width() > coverSize.width() || size.height() > coverSize.height()))
        reader.setScaledSize(size.scaled(coverSize, Qt::KeepAspectRatio).expandedTo({ 1, 1 }));
    return thumbnailOf(reader.read());
}

QImage thumbnailOf(const QImage &image)
{
    if (image.isNull())
        return {};
    const bool fits = image.width() <= coverSize.width() && image.height() <= coverSize.height();
    const QImage scaled =
            fits ? image : image.scaled(coverSize, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    if (!scaled.hasAlphaChannel())
        return scaled.convertToFormat(QImage::Format_RGB32);
    QImage opaque(scaled.size(), QImage::Format_RGB32);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(opaque.rect(), scaled);
    return opaque;
}

} // namespace Importer

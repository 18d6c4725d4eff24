#include "cover.h"

#include "damage.h"
#include "parsers/jpegsegment_p.h"

#include <ReadiumMime/MediaType>

#include <QtCore/QBuffer>
#include <QtCore/QPluginLoader>
#include <QtGui/QImageIOPlugin>
#include <QtGui/QImageReader>
#include <QtGui/QPainter>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// Whether its frame is baseline or extended sequential (ITU T.81, table B.1).
bool isSequentialJpeg(const QByteArray &bytes)
{
    return !JpegSegment::find(view(bytes), JpegSegment::Baseline).empty()
            || !JpegSegment::find(view(bytes), JpegSegment::ExtendedSequential).empty();
}

} // namespace

QImage decodeCover(const QByteArray &bytes)
{
    // A sequential JPEG is scaled as it is decoded. The others are held whole, at up to six bytes
    // a pixel.
    constexpr qint64 mostPixels = 40'000'000;
    constexpr qint64 mostSequentialPixels = 200'000'000;

    // Naming the decoder keeps the bytes away from the plugins for SVG, PDF and the rest.
    const MediaType type = MediaType::ofBytes(bytes);
    if (!type.isBitmap())
        return {};
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, type.fileExtension().toLatin1());
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);

    const QSize size = reader.size();
    const bool isJpeg = type == MediaType::jpeg();
    if (size.isEmpty()) {
        // Else Qt has no plugin for it.
        hasMetDamage |= reader.error() != QImageReader::UnsupportedFormatError || isJpeg
                || type == MediaType::png();
        return {};
    }
    if (qint64(size.width()) * size.height()
        > (isJpeg && isSequentialJpeg(bytes) ? mostSequentialPixels : mostPixels))
        throw std::bad_alloc();
    if (isJpeg && (size.width() > largestCover.width() || size.height() > largestCover.height()))
        reader.setScaledSize(size.scaled(largestCover, Qt::KeepAspectRatio).expandedTo({ 1, 1 }));
    const QImage image = reader.read();
    hasMetDamage |= image.isNull();
    return thumbnailOf(image);
}

QImage thumbnailOf(const QImage &image)
{
    if (image.isNull())
        return {};
    const bool fits =
            image.width() <= largestCover.width() && image.height() <= largestCover.height();
    const QImage scaled = fits
            ? image
            : image.scaled(largestCover, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    if (!scaled.hasAlphaChannel())
        return scaled.convertToFormat(QImage::Format_RGB32);
    QImage opaque(scaled.size(), QImage::Format_RGB32);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(opaque.rect(), scaled);
    return opaque;
}

QByteArray encodeCover(const QImage &thumbnail)
{
    constexpr int quality = 85;
    if (thumbnail.isNull())
        return {};
    // QImageWriter would load every plugin, with the libraries of TIFF, SVG and the rest.
    static auto *const plugin =
            qobject_cast<QImageIOPlugin *>(QPluginLoader(u"imageformats/qjpeg"_s).instance());
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const std::unique_ptr<QImageIOHandler> writer(plugin ? plugin->create(&buffer, "jpeg")
                                                         : nullptr);
    if (writer)
        writer->setOption(QImageIOHandler::Quality, quality);
    const bool isWritten =
            writer ? writer->write(thumbnail) : thumbnail.save(&buffer, "jpeg", quality);
    return isWritten ? buffer.data() : QByteArray();
}

} // namespace ReadiumMime::Internal

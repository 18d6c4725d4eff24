#pragma once

#include <QtCore/QBuffer>
#include <QtGui/QImage>
#include <QtGui/QImageReader>

namespace ReadiumMime::Internal {

inline constexpr QSize coverSize(320, 480);

/// A picture that is opaque and no larger than coverSize, as the bytes of a JPEG file.
struct Thumbnail
{
    QByteArray jpeg = {};

    [[nodiscard]] bool isNull() const { return jpeg.isEmpty(); }
    /// Decodes it, on the calling thread. Null if it is no JPEG or is larger than \a largest.
    [[nodiscard]] QImage toImage(QSize largest = coverSize) const;
    operator QImage() const { return toImage(); }

    /// The thumbnail that was saved at \a path, as the shelf saves its covers.
    [[nodiscard]] static Thumbnail load(const QString &path);
};

// Inline, so that a program that shows no cover does not load Qt Gui.
inline QImage Thumbnail::toImage(QSize largest) const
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

} // namespace ReadiumMime::Internal

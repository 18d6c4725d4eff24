#pragma once

#include <QtGui/QImage>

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

} // namespace ReadiumMime::Internal

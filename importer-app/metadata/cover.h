#pragma once

#include <QtGui/QImage>

namespace Importer {

/// Decodes a bitmap into a thumbnail; null if it is no bitmap, is broken, or is over the limit.
[[nodiscard]] QImage decodeCover(const QByteArray &bytes);

/// Fits \a image into coverSize, on white.
[[nodiscard]] QImage thumbnailOf(const QImage &image);

} // namespace Importer

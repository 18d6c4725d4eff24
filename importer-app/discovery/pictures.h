#pragma once

#include "item.h"

namespace Importer {

[[nodiscard]] PictureHeader headerOfPicture(QByteArrayView bytes);

/// What the names of \a pictures and the headers of a few say: their size, and whether they come
/// from a camera or a screen.
[[nodiscard]] PictureFacts pictureFactsOf(const QList<BookPart> &pictures,
                                          const CancelFlag *cancelled);

} // namespace Importer

#pragma once

#include "description.h"

#include <ReadiumMime/MediaType>

#include <QtGui/QImage>

namespace Importer {

struct BookMetadata : Description
{
    QImage cover; ///< Opaque, and no larger than coverSize; null if the book has none.
};

inline constexpr QSize coverSize(320, 480);

enum class Cover { Read, Skip };

/// Reads the file or folder at \a path as \a type. It never fails: what is missing or broken stays
/// empty, and the title then comes from \a fileName. Thread-safe.
[[nodiscard]] BookMetadata readMetadata(const QString &path, const ReadiumMime::MediaType &type,
                                        const QString &fileName, Cover cover = Cover::Read);

/// \a fileName without its extension.
[[nodiscard]] QString titleFromFileName(const QString &fileName);

} // namespace Importer

#pragma once

#include "metadata/track.h"

#include <ReadiumMime/MediaType>

namespace Importer {

/// A file, or an entry of an archive, that a book is made of.
struct BookPart
{
    QString path = {}; ///< The file, or the outermost archive.
    QStringList entries = {}; ///< One name for each level of archive; none for a file.
    ReadiumMime::MediaType mediaType = {};
    qint64 size = 0;
    QString packedName = {}; ///< Of a file of a package.
    QString title = {}; ///< Of a track.
    double duration = 0; ///< Of a track, in seconds.
    QList<Chapter> chapters = {}; ///< Of a track.
};

/// The path of \a part and the names of its entries, joined by `/`.
[[nodiscard]] inline QString wholeNameOf(const BookPart &part)
{
    return (QStringList(part.path) + part.entries).join(u'/');
}

} // namespace Importer

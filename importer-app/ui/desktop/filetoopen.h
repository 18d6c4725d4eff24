#pragma once

// Files that another app can open, made from parts that it cannot. They lie in the cache folder and
// outlast the importer, as a player may; only the latest few books are kept. Each function blocks.

#include "trees/part.h"

namespace Importer {

struct OpenableFile
{
    QString path = {};
    QString error = {};
};

/// A file with the bytes of the one of \a parts, named for its format. For a packed audiobook,
/// and for several parts, a playlist of the tracks.
[[nodiscard]] OpenableFile fileToOpen(const QList<BookPart> &parts);

} // namespace Importer

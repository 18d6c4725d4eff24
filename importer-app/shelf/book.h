#pragma once

#include "metadata/metadata.h"

#include <ReadiumMime/Inspection>

namespace Importer {

/// A book's row in the database. Paths are relative to the shelf, unless they lie outside it.
struct Book : Description
{
    qint64 id = 0;
    qint64 importId = 0;
    ReadiumMime::MediaType mediaType;
    QString path; ///< Empty for a remote manifest.
    QString url; ///< Set for a remote manifest alone.
    bool isInPlace = false;
    QString coverPath;
    QString sha256;
    qint64 size = 0;
    QString protection; ///< As `readium-sniff --json` names it.
    QString source; ///< The path or URL that it was imported from.
    QString sourceSha256; ///< Differs from sha256 where the import packed the book.
    qint64 sourceSize = 0;
    qint64 versionOf = 0;
};

} // namespace Importer

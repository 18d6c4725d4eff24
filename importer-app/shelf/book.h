#pragma once

#include "metadata/description.h"

#include <ReadiumMime/MediaType>

#include <QtCore/QDateTime>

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
    bool isAdopted = false; ///< Whether its file was found in the shelf, and not copied there.
    QString coverPath;
    QString sha256;
    qint64 size = 0;
    QString protection; ///< As `readium-sniff --json` names it.
    QString source; ///< The path or URL that it was imported from.
    QString sourceSha256; ///< Differs from sha256 where the import packed the book.
    qint64 sourceSize = 0;
    QString sourceParts; ///< Of a book that was assembled or extracted; see origin.h.
    qint64 versionOf = 0;
    qint64 workId = 0; ///< The same for all versions of a work. Only Shelf::books() gives it.
    QDateTime added;

    bool operator==(const Book &) const = default;
};

/// The word for \a source in the database and in JSON; empty if it is unknown.
[[nodiscard]] QString keyOf(TitleSource source);

/// An import that still has books on the shelf.
struct PastImport
{
    qint64 id = 0;
    QDateTime started;
    int bookCount = 0;
};

} // namespace Importer

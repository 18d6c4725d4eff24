#pragma once

// What the shelf remembers of downloads, so that a server can be asked whether one has changed.

#include "shelf.h"

namespace Importer {

struct PastDownload
{
    QString address; ///< Without any password or key.
    QString validator; ///< What the server gave to tell its versions apart, such as an ETag.
    QString sha256; ///< Of what came, by which booksWithDigest() finds the book.
};

/// Notes \a downloads, each in place of an earlier one of its address. Returns the cause of a
/// failure, or nothing.
QString rememberDownloads(Shelf &shelf, const QList<PastDownload> &downloads);

/// The last download from \a address, if its book still has a row in the database at
/// \a databasePath. It opens a connection of its own, so any thread may ask.
[[nodiscard]] std::optional<PastDownload> pastDownloadOf(const QString &databasePath,
                                                         const QString &address);

} // namespace Importer

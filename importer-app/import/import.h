#pragma once

#include "disk/files.h"
#include "shelf/book.h"

#include <QtCore/QUrl>

namespace Importer {

struct ImportItem
{
    QString path = {}; ///< A file or an unpacked publication. Empty if url is yet to be downloaded.
    QUrl url = {}; ///< Where it comes from, if from the web.
    bool isForced = false; ///< Import it although Admission keeps it out.

    /// An http or https URL, or else a path.
    [[nodiscard]] static ImportItem fromArgument(const QString &argument);
    /// The URL without its credentials, or else the path.
    [[nodiscard]] QString label() const;
};

struct ImportOptions
{
    bool inPlace = false;
    bool dryRun = false;
};

struct ImportResult
{
    enum class Outcome { Imported, Duplicate, Skipped, Failed };

    ImportItem item;
    Outcome outcome = Outcome::Failed;
    QString reason = {};
    ReadiumMime::MediaType mediaType = {};
    qint64 bookId = 0; ///< Of the new book, or of the one that was there.
    qint64 importId = 0; ///< Of a new book.
    QString sha256 = {}; ///< Of the original, for a book that is on the shelf.
    bool isUnwanted = false; ///< Whether it was skipped as plainly no book, and not as a bad one.
};

/// Imports \a items into the shelf at \a root on a bounded pool, and returns when it is done.
///
/// \a report gets the results in the order of the items, on the caller's thread, once they are on
/// disk. After \a cancelled is set, the items that were not yet ready get no result.
void importItems(const QString &root, const QList<ImportItem> &items, const ImportOptions &options,
                 const CancelFlag &cancelled,
                 const std::function<void(const QList<ImportResult> &)> &report);

} // namespace Importer

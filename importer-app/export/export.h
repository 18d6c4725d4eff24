#pragma once

// Copies books from a shelf to a folder or an e-reader.

#include "exportnames.h"
#include "metadata/cancelflag.h"
#include "shelf/shelf.h"

namespace Importer {

struct ExportOptions
{
    QString folder = {};
    QString pattern = defaultExportPattern.toString();
    bool isAsIs = false; ///< Whether each book keeps its bytes.
    bool isDryRun = false;
};

struct ExportResult
{
    enum class Outcome { Exported, Unchanged, Skipped, Failed };

    qint64 id = 0;
    QString title = {};
    QString path = {}; ///< Of the copy; empty if there is none.
    Outcome outcome = Outcome::Exported;
    QString reason = {};
};

/// Exports \a books, and calls \a report for each once its outcome is certain. \a progress gets the
/// number of books that are through. Returns the sentence for what ended it early, or nothing; the
/// books that were not reached then get no report.
[[nodiscard]] QString exportBooks(Shelf &shelf, const QList<Book> &books,
                                  const ExportOptions &options,
                                  const std::function<void(const ExportResult &)> &report,
                                  const std::function<void(int)> &progress,
                                  const CancelFlag *cancelled);

} // namespace Importer

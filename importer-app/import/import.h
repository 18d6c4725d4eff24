#pragma once

#include "discovery/discover.h"
#include "shelf/book.h"

namespace Importer {

struct ImportOptions
{
    bool inPlace = false;
    bool dryRun = false;
    /// Whether a catalogue is followed to its free books, and an offered licence to its book.
    bool fetches = false;
    DiscoveryOptions discovery = {}; ///< For what a link leads to.
};

struct ImportResult
{
    enum class Outcome { Imported, Duplicate, Skipped, Failed };

    qsizetype index = 0; ///< Of its candidate.
    Outcome outcome = Outcome::Failed;
    QString reason = {};
    QString reasonKey = {}; ///< A stable English word for the reason.
    /// The name in an archive, or the link in a catalogue, of the book that this is about.
    QString entry = {};
    ReadiumMime::MediaType mediaType = {};
    qint64 bookId = 0; ///< Of the new book, or of the one that was there.
    qint64 importId = 0; ///< Of a new book.
    QString sha256 = {}; ///< Of the original, for a book that is on the shelf.
    Decision decision = {}; ///< That kept it out, before or after it was verified.
    bool isUnwanted = false; ///< Whether it was skipped as plainly no book, and not as a bad one.
    bool canBeForced = false; ///< Whether it was skipped, and Candidate::isForced would take it.
    /// Whether no more results come for this candidate. A link to a bundle has several.
    bool isLast = true;
};

using ImportReport = std::function<void(const QList<ImportResult> &)>;

/// The taken candidate of the web address \a url.
[[nodiscard]] Candidate candidateOfLink(const QUrl &url);

/// Imports those of \a candidates that are taken or forced into the shelf at \a root, on a bounded
/// pool, and returns when it is done. A licence is followed to its book if it is taken, or with
/// ImportOptions::fetches; if it is only forced, it is stored as a file.
///
/// \a report gets the results on the caller's thread, once they are on disk. They keep the order
/// of the candidates, except that none waits long for a slow one. After \a cancelled is set, the
/// candidates that were not yet ready get no result.
void importCandidates(const QString &root, const QList<Candidate> &candidates,
                      const ImportOptions &options, const CancelFlag &cancelled,
                      const ImportReport &report);

} // namespace Importer

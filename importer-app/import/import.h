#pragma once

#include "discovery/discover.h"
#include "downloadmonitor.h"
#include "remote/session.h"
#include "result.h"
#include "shelf/book.h"

namespace Importer {

struct ImportOptions
{
    bool inPlace = false;
    bool dryRun = false;
    /// Whether a catalogue is followed to its free books, and an offered licence to its book.
    bool fetches = false;
    DiscoveryOptions discovery = {}; ///< For what a link leads to.
    /// Whether a sound takes the place of a book that was made of its start, as in a watched
    /// folder.
    bool replacesShorter = false;
    std::shared_ptr<Session> session = std::make_shared<Session>();
    /// If there is one, downloads obey its stopAll() in place of the import's cancel flag.
    std::shared_ptr<DownloadMonitor> downloads = {};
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

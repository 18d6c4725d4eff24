#pragma once

#include "candidates/candidate.h"
#include "disk/files.h"

#include <functional>

namespace Importer {

struct DiscoveryOptions : DecisionOptions
{
    /// Whether a person chose the files among the paths. That is evidence of a book, and their
    /// arrival in a watched folder is not.
    bool areChosen = true;
};

/// Gets a \a batch, which may be empty. No later one has an input ahead of the place \a reached.
using CandidateSink = std::function<void(const QList<Candidate> &batch, const Place &reached)>;

/// Finds the books in \a paths, which are files and folders, and hands each to \a sink as soon as
/// it is known, on this thread. Every file that is met, but for hidden ones, bins and indexes, is
/// among the inputsOf() of a candidate. It makes no request. Blocking and thread-safe.
void discover(const QStringList &paths, const DiscoveryOptions &options,
              const CancelFlag *cancelled, const CandidateSink &sink);

/// All that discover() finds, in the order of their first files.
[[nodiscard]] QList<Candidate> discoverAll(const QStringList &paths,
                                           const DiscoveryOptions &options = {},
                                           const CancelFlag *cancelled = nullptr);

/// The same for the download at \a path, as if a person had named that file. The file has the right
/// extension by now, and only its \a verdict knows what was promised. What a catalogue lists as one
/// book \a isOneBook, whatever its evidence.
[[nodiscard]] QList<Candidate>
discoverDownload(const QString &path, const ReadiumMime::Inspection &verdict, bool isOneBook,
                 const DiscoveryOptions &options = {}, const CancelFlag *cancelled = nullptr);

/// The candidate of one file or folder by itself. It reads nothing, so it neither weighs the file
/// nor looks into an archive.
[[nodiscard]] Candidate candidateOf(const ReadiumMime::Inspection &inspection,
                                    const DiscoveryOptions &options = {});

} // namespace Importer

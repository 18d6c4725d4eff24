#pragma once

#include "candidates/candidate.h"
#include "disk/files.h"

#include <functional>

namespace Importer {

using DiscoveryOptions = DecisionOptions;

using CandidateSink = std::function<void(const QList<Candidate> &batch)>;

/// Finds the books in \a paths, which are files and folders, and hands each to \a sink as soon as
/// it is known, on this thread. Every file that is met, but for bins and indexes, is among the
/// inputsOf() of a candidate. It makes no request. Blocking and thread-safe.
void discover(const QStringList &paths, const DiscoveryOptions &options,
              const CancelFlag *cancelled, const CandidateSink &sink);

/// All that discover() finds, in the order of their first files. \a files receives every input, in
/// the order of the walk.
[[nodiscard]] QList<Candidate> discoverAll(const QStringList &paths,
                                           const DiscoveryOptions &options = {},
                                           const CancelFlag *cancelled = nullptr,
                                           QStringList *files = nullptr);

/// The candidate of one file or folder by itself, such as a download. It reads nothing, so it does
/// not look into an archive.
[[nodiscard]] Candidate candidateOf(const ReadiumMime::Inspection &inspection,
                                    const DiscoveryOptions &options = {});

} // namespace Importer

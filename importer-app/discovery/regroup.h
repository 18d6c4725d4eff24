#pragma once

// What a person can do when discovery grouped too much or too little. Nothing here reads a file,
// so the window may call it on its own thread.

#include "candidates/candidate.h"

namespace Importer {

/// Whether \a candidate is a group of tracks or pages.
[[nodiscard]] bool canSplit(const Candidate &candidate);
/// One candidate for each part of \a candidate, or itself if it cannot be split. They have no
/// inspection, and keep the corrections that hold for each.
[[nodiscard]] QList<Candidate> split(const Candidate &candidate);

/// Whether \a candidates are several, and either all sound audio or all pictures.
[[nodiscard]] bool canJoin(const QList<Candidate> &candidates);
/// One taken audiobook or comic of \a candidates, in the natural order of their paths. A group
/// keeps the order of its own parts, as do the pieces of one of \a splitGroups, and the first gives
/// its description and corrections. None unless canJoin().
[[nodiscard]] std::optional<Candidate> join(const QList<Candidate> &candidates,
                                            const QList<Candidate> &splitGroups = {});

} // namespace Importer

#pragma once

#include "candidates/candidate.h"
#include "disk/files.h"
#include "metadata/metadata.h"

namespace Importer {

inline constexpr qint64 largestSidecar = 4 << 20;

/// The description and cover that \a candidate will have on the shelf, before its correction. They
/// are read from \a storedPath, which is what produce() made of it, or else from its parts. For a
/// link, it is what the candidate says. \a known is as in BookRequest. Blocking and thread-safe.
[[nodiscard]] BookMetadata describe(const Candidate &candidate, Cover cover,
                                    const CancelFlag *cancelled, const QString &storedPath = {},
                                    const std::optional<Findings> &known = {});

} // namespace Importer

#pragma once

#include "adding.h"
#include "metadata/metadata.h"

#include <ReadiumMime/Inspection>

namespace Importer {

/// Whether \a inspection shows that content is missing or wrong.
[[nodiscard]] bool isDamaged(const ReadiumMime::Inspection &inspection);

/// Gives \a staged what was read of its file: the description, with its correction made; the
/// protection; and the cover, which is written to \a coverPath unless that is empty.
void describeStaged(StagedBook &staged, const BookMetadata &metadata,
                    const ReadiumMime::Inspection &inspection, const QString &coverPath);

} // namespace Importer

#pragma once

#include "adding.h"
#include "metadata/metadata.h"

#include <ReadiumMime/Inspection>

namespace Importer {

/// Whether \a inspection shows that content is missing or wrong.
[[nodiscard]] bool isDamaged(const ReadiumMime::Inspection &inspection);

/// Gives \a staged what was read of its file: the description, the protection and the damage.
void describeStaged(StagedBook &staged, const BookMetadata &metadata,
                    const ReadiumMime::Inspection &inspection);

} // namespace Importer

#pragma once

#include "candidates/facts.h"
#include "trees/tree.h"

namespace Importer {

/// Which program, site, data set or document \a folder belongs to, by its own name, the names in
/// it, and those \a above. Of a folder that is not whole, only some files were dropped.
[[nodiscard]] Surroundings surroundingsOf(const Tree::Folder &folder, bool isWhole,
                                          const Surroundings &above);

} // namespace Importer

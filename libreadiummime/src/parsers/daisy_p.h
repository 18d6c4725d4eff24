#pragma once

#include "parsers/package_p.h"

namespace ReadiumMime {

/// The file that a DAISY book starts from: the `ncc.html` of version 2.02, or the package document
/// of version 3. In a ZIP it may lie in a folder. None unless \a package is one such book.
std::optional<ArchiveEntry> findDaisyMaster(Package &package);

} // namespace ReadiumMime

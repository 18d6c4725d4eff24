#pragma once

#include "item.h"

namespace Importer {

/// Whether most of \a pictures have the names that a camera or a screen gives.
[[nodiscard]] bool areNamedAsPhotos(const Items &pictures);
/// Whether \a pictures come from a camera or a screen, by their names or by the Exif data of a few.
[[nodiscard]] bool arePhotos(const Items &pictures, const CancelFlag *cancelled);

} // namespace Importer

#pragma once

#include "metadata/description.h"
#include "metadata/isbn.h"

namespace Importer {

/// Two books are versions of one work if they share a key, unless they areOtherVolumes().
[[nodiscard]] QStringList workKeysOf(const Description &book);

/// Whether they have different places in one series, or titles that differ only in a number. The
/// volumes of a set often share its title or its ISBN.
[[nodiscard]] bool areOtherVolumes(const Description &one, const Description &other);

} // namespace Importer

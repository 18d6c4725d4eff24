#pragma once

#include "metadata/description.h"
#include "metadata/sidecarformat.h"

namespace ReadiumMime::Internal {

/// What a file beside a book says of it; nothing if the file only has such a name by chance.
[[nodiscard]] Description descriptionOfSidecar(SidecarFormat format, const QByteArray &bytes);

/// The paths in an M3U or a PLS file, in order.
[[nodiscard]] QStringList playlistOf(const QByteArray &bytes);

} // namespace ReadiumMime::Internal

#pragma once

// From a path or a device to a Publication. Each function blocks, and is thread-safe.

#include "metadata/workeroptions.h"

#include <ReadiumMime/publication.h>

namespace ReadiumMime {

[[nodiscard]] Publication readPublication(const QString &path,
                                          const Internal::WorkerOptions &options);
[[nodiscard]] Publication readPublication(QIODevice *device, const QString &fileName,
                                          const Internal::WorkerOptions &options);

} // namespace ReadiumMime

#pragma once

#include <QtCore/QIODevice>

namespace ReadiumMime::Internal {

/// The seconds of AAC in ADTS, which has no header that tells. 0 on a sequential \a device.
[[nodiscard]] double aacDuration(QIODevice &device);

} // namespace ReadiumMime::Internal

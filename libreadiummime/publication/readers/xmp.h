#pragma once

#include "metadata/description.h"

namespace ReadiumMime::Internal {

/// The Dublin Core and PRISM properties of an XMP packet.
[[nodiscard]] Description descriptionOfXmp(const QByteArray &packet);

} // namespace ReadiumMime::Internal

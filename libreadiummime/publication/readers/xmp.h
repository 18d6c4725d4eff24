#pragma once

#include "metadata/description.h"

namespace Importer {

/// The Dublin Core and PRISM properties of an XMP packet.
[[nodiscard]] Description descriptionOfXmp(const QByteArray &packet);

} // namespace Importer

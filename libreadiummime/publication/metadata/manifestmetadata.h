#pragma once

#include "description.h"

#include <QtCore/QJsonObject>

namespace ReadiumMime::Internal {

/// \a book as the `metadata` of a Readium manifest, as far as that can hold it.
[[nodiscard]] QJsonObject manifestMetadataOf(const Description &book);

} // namespace ReadiumMime::Internal

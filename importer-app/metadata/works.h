#pragma once

#include "description.h"

namespace Importer {

/// Two books are versions of one work if they share a key.
[[nodiscard]] QStringList workKeysOf(const Description &book);

/// The 13 digits of the ISBN that \a identifier spells in any way; empty if it is none.
[[nodiscard]] QString isbnOf(const QString &identifier);

} // namespace Importer

#pragma once

#include "content/bytes_p.h"

#include <ReadiumMime/export.h>

#include <QtCore/QByteArrayList>

namespace ReadiumMime {

/// The names of the entries to which \a text, the markup or style sheet in the entry \a name,
/// refers. What stands in a comment is no reference, and neither is an address with a scheme.
READIUMMIME_EXPORT QByteArrayList referencesIn(Bytes name, Bytes text);

} // namespace ReadiumMime

#pragma once

// Brings what a reader found into the forms that Description and Track promise.

#include "description.h"
#include "track.h"

namespace ReadiumMime::Internal {

/// \a text on one line of at most 500 characters, without controls.
[[nodiscard]] QString oneLine(const QString &text);

/// \a fileName is a hint for the encoding. The title is kept even if it is junk.
[[nodiscard]] Description tidied(Description book, const QString &fileName, bool isAutomatic);
[[nodiscard]] Track tidied(Track track, const QString &fileName);

} // namespace ReadiumMime::Internal

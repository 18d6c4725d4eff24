#pragma once

#include "item.h"

namespace Importer {

/// Whether \a name is that of an M3U or a PLS file.
[[nodiscard]] bool isPlaylist(const QString &name);

/// Puts \a tracks in the order of the playlist among \a items that has all of them and no others.
/// Returns that playlist, or null if there is none.
Item *sortByPlaylist(Items &tracks, const Items &items);

} // namespace Importer

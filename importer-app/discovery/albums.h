#pragma once

// Tags that spell one album in several ways. Every item here has tags.

#include "item.h"

namespace Importer {

/// \a tracks by their album. Discs that were looked up one by one stay together, and a track with
/// a slip in its album goes where its name and its number put it.
[[nodiscard]] QList<Items> albumsAmong(const Items &tracks);

/// The tags of the first of \a tracks that has their most common album.
[[nodiscard]] const Track &commonTagsOf(const Items &tracks);

/// Whether \a item is named as one more of \a tracks.
[[nodiscard]] bool fitsAmong(const Item &item, const Items &tracks);

} // namespace Importer

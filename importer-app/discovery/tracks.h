#pragma once

// What the tags and names of tracks say. Every item here has tags.

#include "item.h"

namespace Importer {

/// The album of \a track without its disc, in a form to compare; empty if it has none.
[[nodiscard]] QString albumKeyOf(const Item &track);
/// Its disc by the album's name, by its tag or by its folder, then its folder's, then its number.
[[nodiscard]] std::tuple<int, int, int> positionOf(const Item &track);
/// Whether each of \a tracks has a number, and no two have the same position.
[[nodiscard]] bool haveDistinctPositions(const Items &tracks);
/// Sorts naturally by name, with number words and Roman numerals as numbers.
void sortByNumber(Items &tracks);
/// Sorts by position if those are distinct; else naturally, with a prologue first.
void sortTracks(Items &tracks);
/// A sentence for the discs, and one for the tracks, that the sorted \a tracks skip.
[[nodiscard]] QStringList gapsIn(const Items &tracks);

/// Whether \a track is a book by itself, whatever album it shares.
[[nodiscard]] bool isWholeBook(const Item &track);
/// Whether it is named as what comes before or after the numbered chapters.
[[nodiscard]] bool isFrontOrBackMatter(const Item &track);

/// What tells whether \a tracks are a book.
[[nodiscard]] SoundFacts soundFactsOf(const Items &tracks);

} // namespace Importer

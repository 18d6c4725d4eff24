#pragma once

#include "candidates/candidate.h"

namespace Importer {

/// The manifest of the audiobook \a book, in Readium's audiobook profile. The packed name of each
/// of \a tracks and of \a cover is its href.
[[nodiscard]] QByteArray audiobookManifest(const Description &book, const QList<BookPart> &tracks,
                                           const std::optional<BookPart> &cover);

} // namespace Importer

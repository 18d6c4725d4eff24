#pragma once

#include "shelf/editing.h"
#include "shelf/work.h"

namespace Importer {

/// The edits that make \a correction in every version of \a work.
[[nodiscard]] QList<Edit> editsOfWork(const ShelfIndex &shelf, const Work &work,
                                      const Correction &correction);
/// The edits that give the author, series or tag \a part another \a name, or none, in all its
/// books.
[[nodiscard]] QList<Edit> editsToRename(const ShelfIndex &shelf, const ShelfFilter &part,
                                        const QString &name);

} // namespace Importer

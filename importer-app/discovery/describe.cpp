#include "describe.h"

namespace Importer {

BookMetadata describe(const Candidate &candidate, Cover cover, const CancelFlag *,
                      const QString &storedPath)
{
    if (candidate.parts.isEmpty()) {
        BookMetadata known;
        static_cast<Description &>(known) = candidate.description;
        return known;
    }
    return readMetadata(storedPath.isEmpty() ? sourceOf(candidate) : storedPath,
                        candidate.mediaType, candidate.name, cover);
}

} // namespace Importer

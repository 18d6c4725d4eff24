#include "staging.h"

#include "disk/files.h"

using namespace Qt::StringLiterals;
using ReadiumMime::Inspection;

namespace Importer {

bool isDamaged(const Inspection &inspection)
{
    using Problem = Inspection::Problem;
    const Problem problem = inspection.problem();
    return problem != Problem::None && problem != Problem::Wrapped && problem != Problem::TooLarge;
}

void describeStaged(StagedBook &staged, const BookMetadata &metadata, const Inspection &inspection,
                    const QString &coverPath)
{
    Book &book = staged.book;
    static_cast<Description &>(book) = corrected(metadata, staged.correction);

    // An encrypted PDF often opens with no password. After a crash or a limit, that is not known.
    const bool opens = book.mediaType == ReadiumMime::MediaType::pdf()
            && inspection.protection() == Inspection::Protection::Password
            && !metadata.needsPassword && (metadata.note.isEmpty() || metadata.pageCount > 0);
    book.protection = opens ? QString() : inspection.toJson().value("protection"_L1).toString();

    if (coverPath.isEmpty())
        return;
    const Thumbnail chosen = staged.correction.coverFile.isEmpty()
            ? Thumbnail()
            : decodePicture(staged.correction.coverFile);
    if (chosen.isNull())
        staged.correction.coverFile.clear();
    const Thumbnail &cover = chosen.isNull() ? metadata.cover : chosen;
    if (!cover.isNull() && writeDurably(coverPath, cover.jpeg).isEmpty())
        staged.cover = coverPath;
}

} // namespace Importer

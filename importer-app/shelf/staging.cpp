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

void describeStaged(StagedBook &staged, const BookMetadata &metadata, const Inspection &inspection)
{
    Book &book = staged.book;
    book.found = metadata;
    if (metadata.titleSource == TitleSource::Embedded) {
        const Description own = chooseDescription({ .embedded = metadata.evidence.embedded });
        book.isFoundMixed = own.authors != metadata.authors || own.series != metadata.series
                || own.seriesIndex != metadata.seriesIndex || own.language != metadata.language;
    }
    if (isDamaged(inspection))
        book.damage = inspection.toJson().value("problem"_L1).toString();

    // An encrypted PDF often opens with no password. After a crash or a limit, that is not known.
    const bool opens = book.mediaType == ReadiumMime::MediaType::pdf()
            && inspection.protection() == Inspection::Protection::Password
            && !metadata.needsPassword && (metadata.note.isEmpty() || metadata.pageCount > 0);
    book.protection = opens ? QString() : inspection.toJson().value("protection"_L1).toString();
    if (metadata.cover.isNull() && metadata.note.isEmpty())
        book.coverless = Book::Coverless::HasNone;
}

} // namespace Importer

#include "workedits.h"

#include "metadata/textkeys.h"

namespace Importer {

QList<Edit> editsToRename(const ShelfIndex &shelf, const ShelfFilter &part, const QString &name)
{
    const auto renamed = [&](QStringList names) {
        std::ranges::replace_if(
                names, [&part](const QString &one) { return sortKey(one) == part.key; }, name);
        names.removeAll(QString());
        names.removeDuplicates();
        return names;
    };
    QList<Edit> edits;
    for (const int place : shelf.select({ { part } })) {
        const Work &work = shelf.works[place];
        Correction correction = correctionOf(Field::Series, name);
        if (part.kind == ShelfFilter::Kind::Author)
            correction =
                    correctionOf(Field::Authors, renamed(shelf.bookAt(work.described).authors));
        else if (part.kind == ShelfFilter::Kind::Tag)
            correction = correctionOf(Field::Tags, renamed(shelf.tagsOf(work)));
        edits += editsOfWork(shelf, work, correction);
    }
    return edits;
}

QList<Edit> editsOfWork(const ShelfIndex &shelf, const Work &work, const Correction &correction)
{
    const Description &shown = shelf.bookAt(work.described);
    QList<Edit> edits;
    for (const int file : work.files) {
        const ListedBook &book = shelf.bookAt(file);
        edits.append({ book.id, correctionOfVersion(correction, shown, book) });
    }
    return edits;
}

} // namespace Importer

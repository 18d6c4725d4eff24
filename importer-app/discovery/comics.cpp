// Folders of numbered pictures.

#include "finders.h"
#include "naming/numbering.h"
#include "photos.h"
#include "trees/kinds.h"
#include "trees/words.h"

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

constexpr qsizetype fewestPages = 5;

/// Whether the pictures in \a folder illustrate a web page, a text or an album.
bool holdsAssets(const QString &folder, const SearchContext &search)
{
    static const QRegularExpression always = namePattern(
            uR"(([_-](files|dateien|fichiers|archivos)|\.files|\.assets)$)"
            uR"(|^(icons?|thumb(nail)?s|sprites|textures|frames|screenshots|wallpapers|covers)$)"_s);
    static const QRegularExpression besideText = namePattern(
            u"^(images?|imgs?|pics|pictures|fig(ure)?s|assets|media|static|scans?|art(work)?|booklet)$"_s);
    const QString name = lastNameOf(folder);
    return isFound(always, name)
            || (isFound(besideText, name) && search.textFolders.contains(parentOf(folder)));
}

/// Whether the folder is for more than these \a pages, as a folder of downloads is.
bool isCrowded(const Items &files, qsizetype pages)
{
    constexpr qsizetype notes = 3;
    qsizetype books = 0;
    for (const Item *file : files) {
        if (file->tags || file->part.mediaType.isHtml())
            return true;
        books += file->part.mediaType.isPublication() ? 1 : 0;
    }
    return books > 1 || (files.size() - pages - notes) * 2 > pages;
}

QList<Items> sequencesAmong(const Items &pictures)
{
    QList<Items> sequences = groupedBy(
            unsettled(pictures, [](const Item &item) { return familyOf(item.name).has_value(); }),
            [](const Item &item) { return familyOf(item.name).value_or(QString()); });
    sequences.removeIf([](const Items &family) {
        return family.size() < fewestPages || !countsUp(namesOf(family));
    });
    return sequences;
}

/// The cover comes first, and what else has no number comes after the \a sequence.
Items inReadingOrder(const Items &pictures, const Items &sequence)
{
    static const QRegularExpression cover =
            namePattern(uR"(^(?!.*(back|rear))(.*(cover|front)|folder|title|[!_#0]))"_s);
    const QSet<Item *> numbered(sequence.begin(), sequence.end());
    Items front;
    Items back;
    for (Item *picture : pictures) {
        if (!numbered.contains(picture))
            (isFound(cover, lastNameOf(picture->name)) ? front : back).append(picture);
    }
    return front + sequence + back;
}

void noteFlaws(Candidate &comic, const Items &pages, const Items &sequence)
{
    QStringList missing;
    for (const int number : numbersMissingFrom(namesOf(sequence)).mid(0, 12))
        missing.append(QString::number(number));
    if (!missing.isEmpty())
        comic.warnings.append(
                Discovery::tr("Pages seem to be missing: %1.").arg(missing.join(", "_L1)));
    for (const Item *page : pages) {
        const QString problem =
                page->error.isEmpty() ? page->inspection.problemText() : page->error;
        if (!problem.isEmpty() || !page->part.mediaType.isBitmap()) {
            using Problem = ReadiumMime::Inspection::Problem;
            const Problem kind = page->inspection.problem();
            comic.facts.damage = { kind == Problem::None ? Problem::Corrupt : kind,
                                   Discovery::aboutPart(
                                           page->name,
                                           problem.isEmpty() ? Discovery::tr("It is not a picture.")
                                                             : problem) };
            return;
        }
    }
}

QList<Candidate> comicsInFolder(const Items &files, const SearchContext &search)
{
    Items pictures = unsettled(files, [](const Item &item) {
        return item.part.mediaType.isBitmap()
                || (typeClaimedBy(item.name).isBitmap() && !isBookOrAudio(item.part.mediaType)
                    && item.part.mediaType.type() != "image"_L1);
    });
    // The covers of a series of books are numbered too.
    QSet<QString> books;
    for (const Item *file : files) {
        if (isBookOrAudio(file->part.mediaType))
            books.insert(stemOf(file->name));
    }
    pictures.removeIf(
            [&books](const Item *picture) { return books.contains(stemOf(picture->name)); });
    if (pictures.size() < fewestPages)
        return {};
    sortByName(pictures);
    const QList<Items> sequences = sequencesAmong(pictures);
    const QString folder = parentOf(files.first()->name);
    qsizetype numbered = 0;
    for (const Items &sequence : sequences)
        numbered += sequence.size();
    const bool ownsFolder =
            sequences.size() == 1 && (pictures.size() - numbered - 1) * 2 <= numbered;
    const bool isAmongOthers = isCrowded(files, ownsFolder ? pictures.size() : numbered);

    QList<Candidate> comics;
    for (const Items &sequence : sequences) {
        const bool takesAll = ownsFolder && !isAmongOthers;
        const Items pages = takesAll ? inReadingOrder(pictures, sequence) : sequence;
        Candidate comic = groupOf(pages, Candidate::Kind::Comic, MediaType::cbz(),
                                  titleOfSeries(folder, sequence.first()->name, !takesAll));
        comic.description.pageCount = int(pages.size());
        for (Item *info : unsettled(takesAll ? files : Items(), [](const Item &item) {
                 return lastNameOf(item.name).compare("ComicInfo.xml"_L1, Qt::CaseInsensitive) == 0;
             })) {
            info->isSettled = true;
            comic.extras = { info->part };
            comic.companions.append(info->part);
        }
        comic.facts.content = PictureFacts{ .hasComicInfo = !comic.extras.isEmpty(),
                                            .arePhotos = arePhotos(sequence, search.cancelled),
                                            .areIllustrations = holdsAssets(folder, search),
                                            .areAmongOthers = isAmongOthers };
        noteFlaws(comic, pages, sequence);
        comics.append(comic);
    }
    return comics;
}

} // namespace

QList<Candidate> findComics(const Items &items, const SearchContext &search)
{
    QList<Candidate> comics;
    if (items.size() >= fewestPages) {
        for (const Items &files :
             groupedBy(items, [](const Item &item) { return parentOf(item.name); }))
            comics += comicsInFolder(files, search);
    }
    return comics;
}

} // namespace Importer

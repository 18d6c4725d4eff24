// Folders of numbered pictures.

#include "finders.h"
#include "metadata/covernames.h"
#include "naming/numbering.h"
#include "naming/numberwords.h"
#include "pictures.h"
#include "trees/kinds.h"
#include "trees/words.h"

#include <numeric>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

constexpr qsizetype fewestPages = 5;

/// Whether the pictures among \a files illustrate a web page, a text or an album.
bool holdsIllustrations(const Items &files)
{
    static const CaselessPattern always(
            uR"(([_-](files|dateien|fichiers|archivos)|\.files|\.assets)$)"
            uR"(|^(icons?|thumb(nail)?s|sprites|textures|frames|screenshots|wallpapers|covers)$)"_s);
    static const CaselessPattern besideText(
            u"^(images?|imgs?|pics|pictures|fig(ure)?s|assets|media|static|scans?|art(work)?|booklet)$"_s);
    const QString name = lastNameOf(parentOf(files.first()->name));
    return isFound(always, name)
            || (isFound(besideText, name) && files.first()->folder->isBelowText)
            || std::ranges::any_of(files, [](const Item *file) { return file->tags != nullptr; });
}

/// Whether the folder is for more than these \a pages, as a folder of downloads is.
bool holdsMuchElse(const Items &files, qsizetype pages)
{
    constexpr qsizetype notes = 3;
    return (files.first()->folder->files - pages - notes) * 2 > pages
            || files.first()->folder->books > 1
            || std::ranges::any_of(files, [](const Item *file) { return file->tags != nullptr; });
}

/// A browser numbers the downloads that have one name: "image (1).png". Windows does so too, when
/// it renames files together, so this counts only among other files.
bool areNumberedByBrowser(const Items &pictures)
{
    static const QRegularExpression copy(uR"(\(\d+\)$)"_s);
    return isFound(copy, stemOf(pictures.last()->name));
}

QList<Items> sequencesAmong(const Items &pictures)
{
    QList<Items> sequences = groupedBy(
            unsettled(pictures,
                      [](const Item &item) { return numberPrefixOf(item.name).has_value(); }),
            [](const Item &item) { return numberPrefixOf(item.name).value_or(QString()); });
    sequences.removeIf([](const Items &family) {
        return family.size() < fewestPages || !countsUp(namesOf(family));
    });
    return sequences;
}

/// The cover comes first, then a title page and pages with Roman numerals. What else has no number
/// comes after the \a sequence, and the back cover last.
Items pagesInOrder(const Items &pictures, const Items &sequence)
{
    static const CaselessPattern front(uR"(^(title|inside.?front|contents|toc|[!_#0]))"_s);
    static const CaselessPattern back(uR"(back|rear)"_s);
    constexpr int firstRoman = 2;
    constexpr int numbered = 1000;
    const QSet<Item *> counted(sequence.begin(), sequence.end());
    QMap<int, Items> places = { { numbered, sequence } };
    for (Item *picture : pictures) {
        if (counted.contains(picture))
            continue;
        const QString stem = readableName(stemOf(picture->name));
        const int roman = withDigits(stem, true).toInt();
        const int place = namesFrontCover(stem)               ? 0
                : isFound(back, stem)                         ? numbered + 2
                : isFound(front, stem)                        ? 1
                : roman > 0 && !numberPrefixOf(picture->name) ? firstRoman + roman
                                                              : numbered + 1;
        places[place].append(picture);
    }
    return std::accumulate(places.cbegin(), places.cend(), Items());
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
    const bool isAmongOthers = holdsMuchElse(files, ownsFolder ? pictures.size() : numbered);

    QList<Candidate> comics;
    for (const Items &sequence : sequences) {
        // Notes beside pages crowd a folder, but it is still theirs.
        const bool takesAll = ownsFolder
                && (!isAmongOthers
                    || (files.first()->folder->books == 0 && !holdsIllustrations(files)));
        const Items pages = takesAll ? pagesInOrder(pictures, sequence) : sequence;
        Candidate comic = groupOf(pages, Candidate::Kind::Comic, MediaType::cbz(),
                                  titleOfSequence(folder, sequence.first()->name, !takesAll));
        comic.description.pageCount = int(pages.size());
        for (Item *info : unsettled(takesAll ? files : Items(),
                                    [](const Item &item) { return isComicInfo(item.name); })) {
            info->isSettled = true;
            comic.extras = { info->part };
            comic.companions.append(info->part);
        }
        PictureFacts facts = pictureFactsOf(comic.parts, search.cancelled);
        facts.hasComicInfo = !comic.extras.isEmpty();
        facts.areIllustrations =
                holdsIllustrations(files) || (isAmongOthers && areNumberedByBrowser(sequence));
        facts.areAmongOthers = isAmongOthers;
        comic.facts.content = facts;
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

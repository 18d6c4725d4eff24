#include "tracks.h"

#include "naming/numbering.h"
#include "trees/words.h"

#include <set>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// -1 for what comes before the chapters, 1 for what comes after them.
int matterOf(const Item &track)
{
    static const QRegularExpression front = namePattern(
            uR"(\b(intro\w*|prolog\w*|prólogo|pr[eé]face|foreword|opening|vorwort|пролог)\b)"_s);
    static const QRegularExpression back = namePattern(
            uR"(\b(outro|[eé]pilog\w*|epílogo|afterword|credits|appendix|nachwort|эпилог)\b)"_s);
    if (familyOf(track.name))
        return 0;
    const QString stem = stemOf(track.name).replace(u'_', u' ');
    return isFound(front, stem) ? -1 : int(isFound(back, stem));
}

QString listOfNumbers(const QStringList &numbers)
{
    constexpr qsizetype most = 12;
    return numbers.mid(0, most).join(", "_L1) + (numbers.size() > most ? u", …"_s : QString());
}

void addRange(QStringList &numbers, const QString &prefix, int first, int last)
{
    if (first < last)
        numbers.append(u"%1%2–%3"_s.arg(prefix).arg(first).arg(last));
    else if (first == last)
        numbers.append(prefix + QString::number(first));
}

int discOf(const Item &track)
{
    const auto [disc, folder, number] = positionOf(track);
    return std::max(disc, folder);
}

QStringList tracksMissingByTags(const Items &disc, const QString &prefix, int lastBefore,
                                bool isLastDisc)
{
    QStringList missing;
    const int first = disc.first()->tags->number;
    // The numbers start anew on each disc, or go on, or have the disc in their hundreds.
    const bool goesOn = lastBefore > 0 && first > lastBefore;
    int last = goesOn ? lastBefore : 0;
    for (const Item *track : disc) {
        const int number = track->tags->number;
        if (number % 100 != 1 || number - last < 30)
            addRange(missing, prefix, last + 1, number - 1);
        last = number;
    }
    // A count that is far above the disc's numbers is that of the whole book.
    if (const int count = disc.last()->tags->count;
        prefix.isEmpty() || (goesOn ? isLastDisc : count < last * 3 / 2 + 1))
        addRange(missing, prefix, last + 1, count);
    return missing;
}

} // namespace

QString albumKeyOf(const Item &track)
{
    return discNameOf(track.tags->album).title.toCaseFolded().simplified();
}

std::tuple<int, int, int> positionOf(const Item &track)
{
    const int folder = discNameOf(lastNameOf(parentOf(track.name))).number;
    const int named = discNameOf(track.tags->album).number;
    const int tagged = named > 0 ? named : track.tags->disc;
    return { tagged > 0 ? tagged : std::max(folder, 1), folder, track.tags->number };
}

bool haveDistinctPositions(const Items &tracks)
{
    // An introduction may be track 0, which reads as no number.
    std::set<std::tuple<int, int, int>> positions;
    return std::ranges::all_of(tracks, [&](const Item *track) {
        return (track->tags->number > 0 || matterOf(*track) < 0
                || stemOf(track->name).startsWith("00"_L1))
                && positions.insert(positionOf(*track)).second;
    });
}

void sortTracks(Items &tracks)
{
    sortByName(tracks);
    const bool byTags = haveDistinctPositions(tracks);
    QList<std::pair<std::tuple<int, int, int>, Item *>> places;
    for (Item *track : std::as_const(tracks)) {
        const auto [disc, folder, number] = positionOf(*track);
        const int matter = matterOf(*track);
        places.append(
                { byTags ? std::tuple(disc, folder, number) : std::tuple(matter, disc, folder),
                  track });
    }
    std::ranges::stable_sort(places, {}, [](const auto &place) { return place.first; });
    std::ranges::transform(places, tracks.begin(), [](const auto &place) { return place.second; });
}

QStringList gapsIn(const Items &tracks)
{
    const bool byTags = haveDistinctPositions(tracks);
    const QList<Items> discs =
            groupedBy(tracks, [](const Item &track) { return QString::number(discOf(track)); });
    QStringList missingDiscs;
    QStringList missingTracks;
    int lastDisc = 0;
    int lastNumber = 0;
    for (const Items &disc : discs) {
        const int number = discOf(*disc.first());
        const QString prefix = discs.size() > 1 ? QString::number(number) + u'.' : QString();
        addRange(missingDiscs, {}, lastDisc + 1, number - 1);
        if (byTags) {
            missingTracks += tracksMissingByTags(disc, prefix, lastNumber, &disc == &discs.last());
        } else {
            for (const int missing : numbersMissingFrom(namesOf(disc)))
                addRange(missingTracks, prefix, missing, missing);
        }
        lastDisc = std::max(lastDisc, number);
        lastNumber = disc.last()->tags->number;
    }
    addRange(missingDiscs, {}, lastDisc + 1, tracks.last()->tags->discCount);

    QStringList gaps;
    if (!missingDiscs.isEmpty())
        gaps.append(
                Discovery::tr("Discs seem to be missing: %1.").arg(listOfNumbers(missingDiscs)));
    if (!missingTracks.isEmpty())
        gaps.append(
                Discovery::tr("Tracks seem to be missing: %1.").arg(listOfNumbers(missingTracks)));
    return gaps;
}

bool isWholeBook(const Item &track)
{
    constexpr double hour = 3600;
    static const QRegularExpression part = namePattern(
            uR"((?<!\p{L})(part[ei]?e?|pt|chapter|ch|track|cd|dis[ck]|teil|kapitel|chapitre)"
            uR"(|cap[ií]tulo|глава|часть)[\s_.#-]*\d|\d\s*of\s*\d|^\W*\d{1,3}\W*$|第\d+[章話])"_s);
    const Track &tags = *track.tags;
    if (suffixOf(track.name) != "m4b"_L1 && !tags.isAudiobook && tags.chapters.size() < 2
        && tags.duration < 4 * hour)
        return false;
    if (isFound(part, tags.title) || isFound(part, stemOf(track.name)) || tags.discCount > 1)
        return false;
    // Shops and converters also give each chapter a file of this kind.
    const bool isChapter = tags.chapters.size() < 2 && tags.duration < 1.5 * hour
            && !tags.album.isEmpty() && tags.title != tags.album && tags.number > 0
            && (tags.count > 0 || tags.duration > 5);
    return !isChapter;
}

bool isFrontOrBackMatter(const Item &track)
{
    return matterOf(track) != 0;
}

} // namespace Importer

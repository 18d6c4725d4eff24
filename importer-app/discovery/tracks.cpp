#include "tracks.h"

#include "naming/numbering.h"
#include "trees/words.h"

#include <set>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Below 0 for what comes before the chapters, above for what comes after them, in their order.
int matterRankOf(const Item &track)
{
    const auto words = [](QStringView list) {
        return CaselessPattern(uR"(\b(?:%1)\b)"_s.arg(list));
    };
    // The first that is found counts: "Opening Credits" are no closing ones.
    static const QList<std::pair<int, CaselessPattern>> places = {
        { -6,
          words(uR"(opening|title page|vorspann|ansage|générique de début|créditos iniciales)") },
        { -5, words(uR"(dedication|epigraph|widmung|dédicace|dedicatoria|посвящение)") },
        { -4, words(uR"(foreword|geleitwort|avant-propos|voorwoord)") },
        { -3, words(uR"(pr[eé]face|vorwort|pref[aá]cio|prefazione|предисловие|前言|まえがき)") },
        { -2, words(uR"(intro\w*|einleitung|einführung|inleiding|введение|вступление)") },
        { -1, words(uR"(prolog\w*|proloog|prólogo|пролог|序章?|楔子|プロローグ)") },
        { 1, words(uR"([eé]pilog\w*|epiloog|epílogo|эпилог|尾声|エピローグ)") },
        { 2,
          words(uR"(afterword|postscript|nachwort|postface|nawoord|послесловие|后记|あとがき)") },
        { 3, words(uR"(appendix|glossary|anhang|annexe|apéndice|приложение|附录)") },
        { 4,
          words(uR"(acknowledge?ments|about the author|danksagung|remerciements|agradecimientos)") },
        { 5, words(uR"(outro|credits|closing|abspann|absage|générique|créditos)") },
    };
    if (numberPrefixOf(track.name))
        return 0;
    const QString stem = stemOf(track.name).replace(u'_', u' ');
    const auto found = std::ranges::find_if(
            places, [&stem](const auto &place) { return isFound(place.second, stem); });
    return found == places.end() ? 0 : found->first;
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
        return (track->tags->number > 0 || matterRankOf(*track) < 0
                || stemOf(track->name).startsWith("00"_L1))
                && positions.insert(positionOf(*track)).second;
    });
}

void sortByNumber(Items &tracks)
{
    sortNaturally(tracks, [](const Item *track) {
        return below(parentOf(track->name),
                     countedStemOf(track->name) + u'.' + suffixOf(track->name));
    });
}

void sortTracks(Items &tracks)
{
    sortByNumber(tracks);
    const bool byTags = haveDistinctPositions(tracks);
    QList<std::pair<std::tuple<int, int, int>, Item *>> places;
    for (Item *track : std::as_const(tracks)) {
        const auto [disc, folder, number] = positionOf(*track);
        const int matter = matterRankOf(*track);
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
    static const CaselessPattern part(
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
    return matterRankOf(track) != 0;
}

} // namespace Importer

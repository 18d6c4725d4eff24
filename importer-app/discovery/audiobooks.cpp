// Tracks that share an album, and numbered tracks that have none.

#include "albums.h"
#include "candidates/bookfolder.h"
#include "finders.h"
#include "metadata/claims.h"
#include "naming/folders.h"
#include "naming/numbering.h"
#include "playlists.h"
#include "tracks.h"
#include "trees/kinds.h"
#include "trees/words.h"

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

Items chaptersAmong(const Items &items)
{
    Items tracks =
            unsettled(items, [](const Item &item) { return item.tags && !isWholeBook(item); });
    // A browser saves a second download of "a.mp3" as "a (1).mp3".
    static const QRegularExpression copyMark(uR"( ?\(\d\)(?=\.\w+$))"_s);
    QHash<QString, qint64> sizes;
    for (const Item *track : std::as_const(tracks))
        sizes.insert(readableName(track->name), track->part.size);
    tracks.removeIf([&sizes](const Item *track) {
        const QString name = readableName(track->name);
        const QString original = QString(name).remove(copyMark);
        return original != name && sizes.value(original, -1) == track->part.size;
    });
    return tracks;
}

QString authorKeyOf(const Item &track)
{
    return track.tags->authors().join(u';').toCaseFolded();
}

QString formatKeyOf(const Item &track)
{
    return track.part.mediaType.toString();
}

/// Tells apart one book in two formats, and two books of one title.
QList<Items> editionsOf(const Items &album)
{
    if (haveDistinctPositions(album))
        return { album };
    const auto stem = [](const Item &track) {
        return below(parentOf(track.name), stemOf(track.name));
    };
    if (QList<Items> formats = groupedBy(album, formatKeyOf);
        groupedBy(album, stem).size() < album.size()
        || std::ranges::all_of(formats, haveDistinctPositions))
        return formats;
    const QList<Items> works = groupedBy(album, authorKeyOf);
    const auto isBook = [](const Items &work) {
        return work.size() > 1 && haveDistinctPositions(work);
    };
    return std::ranges::all_of(works, isBook) ? works : QList<Items>{ album };
}

/// Whether the tracks count up on each disc, or are one to a disc.
bool isNumbered(Items tracks)
{
    sortByNumber(tracks);
    const QList<Items> discs =
            groupedBy(tracks, [](const Item &track) { return parentOf(track.name); });
    return tracks.size() > 1 && std::ranges::all_of(discs, [](const Items &disc) {
               return disc.size() == 1 || countsUp(namesOf(disc));
           });
}

QList<Items> numberedSetsOf(const Items &tracks)
{
    // A disc that is one file has its number in its folder's name.
    QHash<QString, int> counts;
    for (const Item *track : tracks)
        ++counts[parentOf(track->name)];
    const Items numbered = unsettled(tracks, [&counts](const Item &track) {
        const QString folder = parentOf(track.name);
        return numberPrefixOf(track.name) || (counts[folder] == 1 && setFolderOf(folder) != folder);
    });
    const bool haveAuthors = std::ranges::none_of(
            numbered, [](const Item *track) { return track->tags->authors().isEmpty(); });
    QList<Items> sets;
    for (const Items &family : groupedBy(numbered, [haveAuthors](const Item &track) {
             return numberPrefixOf(track.name).value_or(QString()) + u'/'
                     + (haveAuthors ? authorKeyOf(track) : QString());
         })) {
        if (isNumbered(family)) {
            sets.append(family);
            continue;
        }
        for (const Items &set : groupedBy(family, [](const Item &track) {
                 return digitlessStemOf(track.name) + formatKeyOf(track);
             })) {
            if (isNumbered(set))
                sets.append(set);
        }
    }
    return sets;
}

QList<Items> booksAmong(const Items &chapters, const Items &items)
{
    QList<Items> books;
    Items untagged;
    for (const Items &album : albumsAmong(chapters)) {
        if (albumKeyOf(*album.first()).isEmpty())
            untagged = album;
        else
            books += editionsOf(album);
    }
    books.removeIf([](const Items &tracks) { return tracks.size() < 2; });
    // A few tracks of an album may have lost their tags.
    if (books.size() == 1 && untagged.size() <= books.first().size()) {
        Items &album = books.first();
        untagged.removeIf([&album](Item *track) {
            return fitsAmong(*track, album) && (album.append(track), true);
        });
    }
    const QList<Items> sets = numberedSetsOf(untagged);
    books += sets;
    if (books.size() == 1 && sets.size() == 1)
        books.first() += unsettled(untagged, isFrontOrBackMatter);
    if (sets.isEmpty() && untagged.size() > 1 && groupedBy(untagged, authorKeyOf).size() == 1
        && sortByPlaylist(untagged, items))
        books.append(untagged);
    return books;
}

void describeByTags(Description &book, const Items &tracks)
{
    const Track &tags = commonTagsOf(tracks);
    // "Part 2" belongs to the title if there is no other part.
    const bool isOneName = std::ranges::all_of(
            tracks, [&tags](const Item *track) { return track->tags->album == tags.album; });
    if (const QString title = discNameOf(tags.album).title; !title.isEmpty()) {
        book.title = isOneName ? tags.album : title;
        book.titleSource = TitleSource::Embedded;
    }
    book.authors = tags.authors();
    book.narrators = tags.narrators;
    book.series = tags.series;
    book.seriesIndex = tags.seriesIndex;
    book.language = tags.language;
    book.identifier = tags.identifier;
    book.summary = tags.summary;
    book.publisher = tags.publisher;
    book.date = tags.date;
    for (const Item *track : tracks)
        book.duration += track->part.duration;
}

/// For an album that the folder beside has too, with the same numbers. If their \a name says
/// something else, they are no two readings of one book.
void takeAlbumAsSeries(Description &book, const QString &name)
{
    if (titlesAgree(book.title, name) || descriptionOfFolder(name).title.isEmpty()
        || (book.authors + book.narrators).contains(name))
        return;
    if (book.series.isEmpty())
        book.series = book.title;
    book.title = name;
    book.titleSource = TitleSource::FileName;
}

/// A book with a track that is cut, or that is no audio at all, is not whole.
Damage damageAmong(const Items &tracks, const Items &failed)
{
    using Problem = ReadiumMime::Inspection::Problem;
    for (const Item *item : tracks + failed) {
        const Decision single = decide(candidateOf(*item).facts);
        if (single.needsAttention() && (item->tags || fitsAmong(*item, tracks))) {
            const bool isDamaged = single.isDamage();
            return { isDamaged ? item->inspection.problem() : Problem::Corrupt,
                     Discovery::aboutPart(item->name,
                                          isDamaged ? item->inspection.problemText()
                                                  : item->error.isEmpty()
                                                  ? Discovery::tr("It is not audio.")
                                                  : item->error) };
        }
    }
    return {};
}

} // namespace

QList<Candidate> findAudiobooks(const Items &items, bool isAlbumShared)
{
    const Items failed = unsettled(items, [](const Item &item) {
        return !item.tags && isTrack(typeClaimedBy(item.name));
    });
    QList<Items> books = booksAmong(chaptersAmong(items), items);
    const auto others = std::ranges::count_if(
            items, [](const Item *item) { return item->part.mediaType.isPublication(); });
    QList<Candidate> found;
    for (Items &tracks : books) {
        sortTracks(tracks);
        // Numbers are a surer order than a playlist, which may be shuffled.
        Items listed = tracks;
        Item *playlist = sortByPlaylist(listed, items);
        if (playlist && !haveDistinctPositions(tracks)
            && !isNumbered(unsettled(tracks, std::not_fn(isFrontOrBackMatter))))
            tracks = listed;
        const QString folder =
                groupedBy(tracks,
                          [](const Item &track) {
                              return setFolderOf(parentOf(track.name));
                          }).size()
                        == 1
                ? setFolderOf(parentOf(tracks.first()->name))
                : commonFolderOf(namesOf(tracks));
        const QString name = titleOfSequence(folder, tracks.at(tracks.size() / 2)->name,
                                             books.size() > 1 || others > 2);
        Candidate book =
                groupOf(tracks, Candidate::Kind::Audiobook, MediaType::readiumAudiobook(), name);
        describeByTags(book.description, tracks);
        if (isAlbumShared)
            takeAlbumAsSeries(book.description, name);
        book.name = book.description.title;
        book.folder = std::make_shared<BookFolder>(folder);
        if (playlist) {
            playlist->isSettled = true;
            book.companions.append(playlist->part);
        }
        book.warnings = gapsIn(tracks);
        book.facts.damage = damageAmong(tracks, failed);
        book.facts.content = soundFactsOf(tracks);
        found.append(book);
    }
    for (Item *track : unsettled(items, [](const Item &item) { return item.tags != nullptr; })) {
        track->isSettled = true;
        found.emplace_back(candidateOf(*track)).facts.content = soundFactsOf({ track });
    }
    return found;
}

bool AlbumRun::startsAgainIn(const Items &items) const
{
    const Items tracks = chaptersAmong(items);
    return !tracks.isEmpty() && albumKeyOf(*tracks.first()) == m_album
            && authorKeyOf(*tracks.first()) == m_author
            && m_positions.contains(positionOf(*tracks.first()));
}

bool AlbumRun::goesOnWith(const Items &items)
{
    const Items tracks = chaptersAmong(items);
    if (tracks.isEmpty())
        return false;
    const bool isFirst = m_positions.empty();
    const QString album = isFirst ? albumKeyOf(*tracks.first()) : m_album;
    const QString author = isFirst ? authorKeyOf(*tracks.first()) : m_author;
    const auto belongs = [&](const Item *track) {
        return albumKeyOf(*track) == album && authorKeyOf(*track) == author
                && !m_positions.contains(positionOf(*track));
    };
    if (album.isEmpty() || !std::ranges::all_of(tracks, belongs) || !haveDistinctPositions(tracks))
        return false;
    m_album = album;
    m_author = author;
    for (const Item *track : tracks)
        m_positions.insert(positionOf(*track));
    return true;
}

} // namespace Importer

#include "albums.h"

#include "metadata/claims.h"
#include "naming/numbering.h"
#include "tracks.h"
#include "trees/names.h"

namespace Importer {
namespace {

bool areOtherDiscsOf(const Items &discs, const Items &album)
{
    QSet<QString> folders;
    for (const Item *track : album)
        folders.insert(parentOf(track->name));
    const auto isOnOtherDisc = [&folders](const Item *track) {
        const QString folder = parentOf(track->name);
        return setFolderOf(folder) != folder && !folders.contains(folder);
    };
    return titlesAgree(discs.first()->tags->album, album.first()->tags->album)
            && std::ranges::all_of(discs, isOnOtherDisc);
}

bool fillsGapIn(const Items &odd, const Items &album)
{
    return odd.size() == 1 && album.size() > 1
            && odd.first()->tags->authors() == album.first()->tags->authors()
            && fitsAmong(*odd.first(), album)
            && (haveDistinctPositions(album + odd)
                || titlesAgree(odd.first()->tags->album, album.first()->tags->album));
}

} // namespace

QList<Items> albumsAmong(const Items &tracks)
{
    // A folder with more albums than a book has discs is a collection.
    constexpr qsizetype mostAlbums = 60;
    QList<Items> albums = groupedBy(tracks, albumKeyOf);
    if (albums.size() < 2 || albums.size() > mostAlbums)
        return albums;
    Items &largest = *std::ranges::max_element(albums, {}, [](const Items &album) {
        return albumKeyOf(*album.first()).isEmpty() ? 0 : album.size();
    });
    for (Items &album : albums) {
        if (&album != &largest && !albumKeyOf(*album.first()).isEmpty()
            && (areOtherDiscsOf(album, largest) || fillsGapIn(album, largest)))
            largest += std::exchange(album, {});
    }
    albums.removeAll(Items());
    return albums;
}

const Track &commonTagsOf(const Items &tracks)
{
    const QList<Items> albums = groupedBy(tracks, albumKeyOf);
    return *std::ranges::max_element(albums, {},
                                     [](const Items &album) {
                                         return album.first()->tags->album.isEmpty() ? 0
                                                                                     : album.size();
                                     })
                    ->first()
                    ->tags;
}

bool fitsAmong(const Item &item, const Items &tracks)
{
    const auto family = numberPrefixOf(item.name);
    const QString set = setFolderOf(parentOf(item.name));
    return family && suffixOf(item.name) == suffixOf(tracks.last()->name)
            && set == setFolderOf(parentOf(tracks.last()->name))
            && family == numberPrefixOf(tracks.at(tracks.size() / 2)->name)
            && std::ranges::any_of(tracks, [&item](const Item *track) {
                   return countsUp({ track->name, item.name })
                           || countsUp({ item.name, track->name });
               });
}

} // namespace Importer

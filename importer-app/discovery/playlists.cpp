#include "playlists.h"

#include "metadata/metadata.h"
#include "metadata/textkeys.h"
#include "trees/names.h"
#include "trees/parts.h"

using namespace Qt::StringLiterals;

namespace Importer {

bool isPlaylist(const QString &name)
{
    const QString suffix = suffixOf(name);
    return suffix == "m3u"_L1 || suffix == "m3u8"_L1 || suffix == "pls"_L1;
}

Item *sortByPlaylist(Items &tracks, const Items &items)
{
    constexpr qsizetype mostPlaylists = 8;
    constexpr qint64 largestPlaylist = 1 << 20;
    // A playlist outlives the folders and the format that it was made for.
    const auto keyOf = [](const QString &path) { return folded(readableName(stemOf(path))); };
    for (Item *playlist : unsettled(items, [](const Item &item) {
                              return isPlaylist(item.name);
                          }).mid(0, mostPlaylists)) {
        QHash<QString, Item *> unlisted;
        for (Item *track : std::as_const(tracks))
            unlisted.insert(keyOf(track->name), track);
        Items sorted;
        for (const QString &path :
             readPlaylist(startOfPart(playlist->part, largestPlaylist, nullptr)))
            sorted.append(unlisted.take(keyOf(path)));
        if (sorted.size() == tracks.size() && !sorted.contains(nullptr)) {
            tracks = sorted;
            return playlist;
        }
    }
    return nullptr;
}

} // namespace Importer

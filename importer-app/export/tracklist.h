#pragma once

#include <ReadiumMime/MediaType>

namespace Importer {

/// The entries of an audiobook's package that a player needs.
struct TrackList
{
    struct Item
    {
        QString entry = {};
        QString title = {};
        int seconds = -1; ///< -1 if it is unknown, as in a playlist.
    };

    QList<Item> tracks = {}; ///< In their order; none if one is not in the package.
    QString cover = {};
};

[[nodiscard]] bool hasTrackList(const ReadiumMime::MediaType &type);
[[nodiscard]] TrackList trackListOf(const QString &path, const ReadiumMime::MediaType &type);

} // namespace Importer

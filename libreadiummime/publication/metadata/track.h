#pragma once

#include <QtCore/QStringList>

#include <optional>

namespace ReadiumMime::Internal {

struct Chapter
{
    QString title = {};
    double start = 0; ///< In seconds.

    bool operator==(const Chapter &) const = default;
};

/// The tags of one audio file. Each text is one line, in the right encoding, and no placeholder.
struct Track
{
    QString title = {};
    QString album = {};
    QStringList artists = {};
    QStringList albumArtists = {};
    QStringList narrators = {};
    QString genre = {}; ///< By name, also where the tag has a number.
    int disc = 0; ///< 0 if the tags do not say; likewise the next three.
    int discCount = 0;
    int number = 0;
    int count = 0;
    double duration = 0; ///< In seconds.
    QList<Chapter> chapters = {};
    bool isAudiobook = false; ///< Whether MP4's media kind says so.
    QString series = {};
    std::optional<double> seriesIndex = {};
    QString language = {};
    QString identifier = {};
    QString summary = {};
    QString publisher = {};
    QString date = {};
    QString grouping = {}; ///< Where some shops say "Audio Books", beside a genre of music.
    QByteArray picture = {}; ///< The front cover, as the file holds it.
    QString note = {}; ///< A sentence on what a crash or a limit has cost it.

    [[nodiscard]] QStringList authors() const
    {
        return albumArtists.isEmpty() ? artists : albumArtists;
    }
};

} // namespace ReadiumMime::Internal

#pragma once

#include "metadata/track.h"

#include <ReadiumMime/MediaType>

#include <QtCore/QSize>

#include <optional>

namespace Importer {

/// What the start of a picture says.
struct PictureHeader
{
    QSize size = {}; ///< Invalid for a rare format.
    bool isFromCamera = false;
};

/// A file, or an entry of an archive, that a book is made of.
struct BookPart
{
    QString path = {}; ///< The file, or the outermost archive.
    QStringList entries = {}; ///< One name for each level of archive; none for a file.
    ReadiumMime::MediaType mediaType = {};
    qint64 size = 0;
    QString packedName = {}; ///< Of a file of a package.
    QString title = {}; ///< Of a track.
    double duration = 0; ///< Of a track, in seconds.
    QList<Chapter> chapters = {}; ///< Of a track.
    int argument = 0; ///< Which of the paths that were dropped led to it.
    std::optional<PictureHeader> header = {}; ///< Of a picture, if its bytes have been at hand.
};

/// Where a file stands in a drop: the paths come in their order, and a folder's files by name.
struct Place
{
    int argument = 0;
    QString path = {};

    /// Behind every file.
    [[nodiscard]] static Place end() { return { std::numeric_limits<int>::max() }; }

    bool operator==(const Place &) const = default;
    [[nodiscard]] bool operator<(const Place &other) const
    {
        const auto rank = [](QChar c) { return c == u'/' ? -1 : int(c.unicode()); };
        return argument != other.argument
                ? argument < other.argument
                : std::ranges::lexicographical_compare(path, other.path, {}, rank, rank);
    }
};

[[nodiscard]] inline Place placeOf(const BookPart &part)
{
    return { part.argument, part.path };
}

/// The path of \a part and the names of its entries, joined by `/`.
[[nodiscard]] inline QString wholeNameOf(const BookPart &part)
{
    return (QStringList(part.path) + part.entries).join(u'/');
}

} // namespace Importer

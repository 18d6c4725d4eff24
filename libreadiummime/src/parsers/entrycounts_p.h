#pragma once

#include "archives/archivereader_p.h"

namespace ReadiumMime {

/// The files of a free-form archive, counted by what their names say. The count stops at the first
/// file that belongs in no comic, audiobook or zipped text.
struct EntryCounts
{
    static EntryCounts take(ArchiveReader &archive);

    /// Pages, with no more beside them than travels with a comic.
    bool isComic(bool isNamedAsOne) const;
    /// Tracks, with no more beside them than travels with an audiobook.
    bool isAudiobook() const;
    bool isFictionBook() const;
    bool isPalmText() const;
    /// The specification's rules: files, all with an extension from its list.
    bool isStrictComic() const { return !hasForeign && files > 0 && strictComicFiles == files; }
    bool isStrictAudiobook() const { return !hasForeign && files > 0 && strictAudioFiles == files; }
    int pages() const { return pictures + drawings; }
    bool hasDesignFiles() const { return drawings + webFiles + fonts > 0; }

    int files = 0;
    int pictures = 0;
    int covers = 0; ///< The pictures that are named as artwork.
    int tracks = 0;
    int playlists = 0;
    int booklets = 0;
    int notes = 0;
    int fictionBooks = 0;
    int palmTexts = 0;
    int drawings = 0;
    int webFiles = 0;
    int fonts = 0;
    int strictComicFiles = 0;
    int strictAudioFiles = 0;
    bool hasComicMetadata = false;
    bool hasForeign = false;
};

} // namespace ReadiumMime

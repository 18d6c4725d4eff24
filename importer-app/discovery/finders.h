#pragma once

// The ways of finding books, each in the file of its name. A finder settles the items that it uses.

#include "item.h"

#include <QtCore/QSet>

namespace Importer {

/// One search, of a drop or of an archive.
struct SearchContext
{
    /// What may still be unpacked from the outermost archive.
    struct Allowance
    {
        qsizetype entries = 0;
        qint64 bytes = 0;
    };

    DiscoveryOptions options = {};
    const CancelFlag *cancelled = nullptr;
    CandidateSink sink = {};
    /// The folders of which every file was dropped, by Item::name, with their paths as given.
    QHash<QString, QString> wholeFolders = {};
    /// The folders that hold pages or sources, whose pictures may lie in a folder below.
    QSet<QString> textFolders = {};
    Allowance *allowance = nullptr; ///< Null outside archives.

    [[nodiscard]] bool isCancelled() const { return cancelled && *cancelled; }
};

/// Runs every finder over \a items, folder by folder. Of entries, those that are no part of a
/// package are looked at only if they are \a worthExamining.
void findBooks(const Items &items, SearchContext search,
               const std::function<bool(const Item &)> &worthExamining = {});

/// Unpacked publications. It needs only the names of \a items, which may be a whole tree.
[[nodiscard]] QList<Candidate> findPackages(const Items &items, const SearchContext &search);

/// The audiobooks, and the single tracks, of one folder with its discs.
[[nodiscard]] QList<Candidate> findAudiobooks(const Items &items, const SearchContext &search);
/// Whether all tracks of the folders \a one and \a next belong to one album, and none comes twice.
[[nodiscard]] bool continuesAlbum(const Items &one, const Items &next);

/// The comics of one folder with its discs.
[[nodiscard]] QList<Candidate> findComics(const Items &items, const SearchContext &search);

/// The indirect DjVu documents of one folder, each with its page files.
[[nodiscard]] QList<Candidate> findIndirectDjvus(const Items &items, const SearchContext &search);

/// Whether \a item is an archive that may hold books, or only seem to be one.
[[nodiscard]] bool mayHoldBooks(const Item &item);
/// Hands the books inside \a archive to the sink. If there are none, or it is itself the book, it
/// returns its own candidate.
[[nodiscard]] std::optional<Candidate> findInArchive(const Item &archive,
                                                     const SearchContext &search);

} // namespace Importer

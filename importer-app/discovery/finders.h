#pragma once

// The ways of finding books, each in the file of its name. A finder settles the items that it uses,
// and reports facts: its candidates have no decision yet.

#include "item.h"

#include <set>

namespace Importer {

/// What may still be unpacked from the outermost archive.
struct UnpackBudget
{
    qsizetype entries = 0;
    qint64 bytes = 0;
};

/// One search, of a drop or of an archive.
struct SearchContext
{
    const CancelFlag *cancelled = nullptr;
    CandidateSink sink = {};
    BookFacts::Naming naming = BookFacts::Naming::None; ///< Of the files that were named.
    Surroundings surroundings = {}; ///< Of an archive.
    UnpackBudget *budget = nullptr; ///< Null outside archives.

    [[nodiscard]] bool isCancelled() const { return cancelled && *cancelled; }
};

/// Runs every finder over \a tree, folder by folder.
void searchTree(Tree &tree, const SearchContext &search);

/// The unpacked publication whose own documents lie in \a folder, if there is one. The files in
/// and below that folder which it is made of are added to \a used, by Item::name.
[[nodiscard]] std::optional<Candidate>
findPackage(Tree &tree, const QString &folder, QSet<QString> &used, const SearchContext &search);

/// The audiobooks, and the single tracks, of one folder with its discs. \a isAlbumShared tells
/// that their album starts again in a folder beside it.
[[nodiscard]] QList<Candidate> findAudiobooks(const Items &items, bool isAlbumShared);

/// The tracks of one album, which may go on from folder to folder.
class AlbumRun
{
public:
    /// Adds the tracks among \a items if they are all of this album, and none comes twice.
    [[nodiscard]] bool goesOnWith(const Items &items);
    /// Whether the tracks among \a items are of this album, and have numbers that it has too.
    [[nodiscard]] bool startsAgainIn(const Items &items) const;

private:
    QString m_album;
    QString m_author;
    std::set<std::tuple<int, int, int>> m_positions;
};

/// The comics of one folder with its discs.
[[nodiscard]] QList<Candidate> findComics(const Items &items, const SearchContext &search);

/// The indirect DjVu documents of one folder, each with its page files.
[[nodiscard]] QList<Candidate> findIndirectDjvus(const Items &items);

/// Whether \a item is an archive that may hold books, or only seem to be one.
[[nodiscard]] bool mayHoldBooks(const Item &item);
/// Hands what is inside \a archive to the sink. If that is no would-be book, or the archive is
/// itself the book, it returns its own candidate.
[[nodiscard]] std::optional<Candidate> findInArchive(const Item &archive,
                                                     const SearchContext &search);

} // namespace Importer

#pragma once

#include "sidecars.h"

namespace Importer {

/// Takes the files of one folder, with those of its discs, through the finders. It holds on only to
/// those whose fate depends on the others.
class FolderSearch
{
public:
    using Folders = QList<std::pair<Tree::Folder, std::shared_ptr<const FolderFacts>>>;

    /// The sink of \a search is told the place that was reached among these files alone.
    explicit FolderSearch(const SearchContext &search) : m_search(search) { }

    /// Hands over at once what stands by itself, so that a large folder shows as it is read.
    void examine(const Tree &tree, const Folders &folders);
    [[nodiscard]] bool hasTracks() const;
    /// Takes over the files of \a next, if the album of this folder goes on there.
    [[nodiscard]] bool absorb(FolderSearch &next);
    /// Hands over all that is left.
    void finish();
    /// The place of the first file that it holds on to.
    [[nodiscard]] Place firstHeld() const { return m_firstHeld; }

private:
    [[nodiscard]] Item namedItemOf(const Tree &tree, const Folders::value_type &folder,
                                   const Tree::File &file) const;
    [[nodiscard]] bool needsNeighbours(const Item &item) const;
    void examineBatch(const Items &batch, const Place &next);
    void searchArchives(QList<Candidate> &found);
    void hand(const QList<Candidate> &candidates, const Place &next = Place::end()) const;

    const SearchContext &m_search;
    std::vector<std::unique_ptr<Item>> m_storage;
    Items m_items;
    SidecarFinder m_sidecars;
    AlbumRun m_album;
    bool m_hasAlbum = false; ///< Whether that has this folder's tracks.
    bool m_isAlbumShared = false;
    Place m_firstHeld = Place::end();
};

} // namespace Importer

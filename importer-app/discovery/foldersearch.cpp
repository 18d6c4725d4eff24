#include "foldersearch.h"

#include "playlists.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/scratch.h"

#include <QtConcurrent/QtConcurrentMap>

using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// Has more threads than there are cores, since they wait for the disk and for the workers.
struct SearchPool : QThreadPool
{
    SearchPool() { setMaxThreadCount(QThread::idealThreadCount() + 2); }
};
Q_GLOBAL_STATIC(SearchPool, searchPool)

void examineAll(Items items, const SearchContext &search)
{
    constexpr qsizetype worthThreads = 4;
    const auto examineOne = [&search](Item *item) {
        if (!search.isCancelled())
            examine(*item, search.cancelled);
    };
    // Entries come out of their archive one at a time.
    if (items.size() < worthThreads || items.first()->isEntry())
        std::ranges::for_each(items, examineOne);
    else
        QtConcurrent::blockingMap(searchPool(), items, examineOne);
}

/// What the search of one archive gave.
struct ArchiveYield
{
    QList<Candidate> inside = {};
    std::optional<Candidate> itself = {};
};

/// The first of \a archives and those behind it, as long as they are small enough for their yield
/// to be held. None within an archive, whose entries come out one at a time.
Items smallArchivesAtStartOf(const Items &archives)
{
    constexpr qsizetype most = 64;
    constexpr qint64 largest = 16 << 20;
    qint64 room = 4 * largest;
    Items small;
    for (Item *archive : archives.mid(0, most)) {
        if (archive->isEntry() || archive->part.size > std::min(largest, room))
            break;
        room -= archive->part.size;
        small.append(archive);
    }
    return small;
}

QList<ArchiveYield> searchSideBySide(const Items &archives, const SearchContext &search)
{
    return QtConcurrent::blockingMapped<QList<ArchiveYield>>(
            searchPool(), archives, [&search](const Item *archive) {
                ArchiveYield yield;
                SearchContext own = search;
                own.sink = [&yield](const QList<Candidate> &batch, const Place &) {
                    yield.inside += batch;
                };
                if (!search.isCancelled())
                    yield.itself = findInArchive(*archive, own);
                return yield;
            });
}

QList<Candidate> singlesOf(const Items &items)
{
    QList<Candidate> singles;
    singles.reserve(items.size());
    for (Item *item : items) {
        item->isSettled = true;
        singles.append(candidateOf(*item));
    }
    return singles;
}

} // namespace

Item FolderSearch::namedItemOf(const Tree &tree, const Folders::value_type &folder,
                               const Tree::File &file) const
{
    Item item = itemOf(tree, folder.first, file, folder.second);
    if (!tree.isArchive() && !file.origin.isEmpty())
        item.naming = m_search.naming;
    return item;
}

void FolderSearch::examine(const Tree &tree, const Folders &folders)
{
    // Sidecars are told by the names of a whole folder, ahead of its examination.
    QHash<const Tree::File *, Item *> known;
    Items named;
    for (const auto &folder : folders) {
        for (const Tree::File &file : folder.first.files) {
            if (!folder.second->isWhole || SidecarFinder::heeds(file.name)) {
                named.append(m_storage
                                     .emplace_back(std::make_unique<Item>(
                                             namedItemOf(tree, folder, file)))
                                     .get());
                known.insert(&file, named.last());
            }
        }
    }
    m_sidecars.add(named);

    constexpr qsizetype batchSize = 128;
    std::vector<std::unique_ptr<Item>> passing;
    Items batch;
    const auto examineUpTo = [&](const Place &next) {
        examineBatch(std::exchange(batch, {}), next);
        for (std::unique_ptr<Item> &item : std::exchange(passing, {})) {
            if (!item->isSettled)
                m_storage.push_back(std::move(item));
        }
    };
    for (auto folder = folders.cbegin(); folder != folders.cend(); ++folder) {
        Place later = Place::end();
        for (auto other = folder + 1; other != folders.cend(); ++other)
            later = std::min(later, other->first.place);
        for (const Tree::File &file : folder->first.files) {
            if (m_search.isCancelled())
                return;
            if (batch.size() >= batchSize)
                examineUpTo(std::min(later, placeOf(tree.partOf(folder->first, file))));
            Item *item = known.value(&file);
            batch.append(item ? item
                              : passing.emplace_back(std::make_unique<Item>(
                                                             namedItemOf(tree, *folder, file)))
                                         .get());
        }
    }
    examineUpTo(Place::end());
}

void FolderSearch::examineBatch(const Items &batch, const Place &next)
{
    examineAll(batch, m_search);
    Items singles;
    for (Item *item : batch) {
        if (!needsNeighbours(*item)) {
            singles.append(item);
            continue;
        }
        m_items.append(item);
        m_firstHeld = std::min(m_firstHeld, placeOf(item->part));
    }
    hand(singlesOf(singles), next);
}

bool FolderSearch::needsNeighbours(const Item &item) const
{
    const MediaType &type = item.part.mediaType;
    const MediaType claim = typeClaimedBy(item.name);
    return isTrack(type) || isTrack(claim) || type.isBitmap() || claim.isBitmap()
            || type == MediaType::djvu() || isComicInfo(item.name) || isPlaylist(item.name)
            || mayHoldBooks(item) || m_sidecars.mayConcern(item);
}

bool FolderSearch::hasTracks() const
{
    return std::ranges::any_of(m_items, [](const Item *item) { return item->tags != nullptr; });
}

bool FolderSearch::absorb(FolderSearch &next)
{
    if ((!std::exchange(m_hasAlbum, true) && !m_album.goesOnWith(m_items))
        || !m_album.goesOnWith(next.m_items)) {
        next.m_isAlbumShared = m_album.startsAgainIn(next.m_items);
        m_isAlbumShared = m_isAlbumShared || next.m_isAlbumShared;
        return false;
    }
    std::ranges::move(next.m_storage, std::back_inserter(m_storage));
    m_items += next.m_items;
    m_sidecars.add(next.m_items);
    m_firstHeld = std::min(m_firstHeld, next.m_firstHeld);
    return true;
}

/// Archives are slow, so what was \a found goes ahead, unless one may be a book that has a sidecar.
void FolderSearch::searchArchives(QList<Candidate> &found)
{
    SearchContext inside = m_search;
    inside.sink = [this](const QList<Candidate> &batch, const Place &) { hand(batch); };
    Items archives = unsettled(m_items, mayHoldBooks);
    // Else the scratch folder would be made and locked anew for each entry.
    const ScratchPath keeper = archives.size() > 1 ? newScratchPath() : nullptr;
    QList<ArchiveYield> ready;
    for (; !archives.isEmpty() && !m_search.isCancelled(); archives.takeFirst()->isSettled = true) {
        if (m_sidecars.isEmpty())
            hand(std::exchange(found, {}));
        if (const Items small = ready.isEmpty() ? smallArchivesAtStartOf(archives) : Items();
            small.size() > 1)
            ready = searchSideBySide(small, m_search);
        const ArchiveYield yield = ready.isEmpty()
                ? ArchiveYield{ {}, findInArchive(*archives.first(), inside) }
                : ready.takeFirst();
        if (!yield.inside.isEmpty())
            hand(yield.inside);
        if (yield.itself)
            found.append(*yield.itself);
    }
}

void FolderSearch::finish()
{
    QList<Candidate> found = findIndirectDjvus(m_items);
    found += findAudiobooks(m_items, m_isAlbumShared);
    found += findComics(m_items, m_search);
    found += singlesOf(unsettled(m_items, [this](const Item &item) {
        return !mayHoldBooks(item) && !m_sidecars.isSidecar(item);
    }));
    searchArchives(found);
    m_sidecars.attachTo(found, m_items);
    m_firstHeld = Place::end();
    hand(found + singlesOf(unsettled(m_items, [](const Item &) { return true; })));
}

void FolderSearch::hand(const QList<Candidate> &candidates, const Place &next) const
{
    if (!m_search.isCancelled())
        m_search.sink(candidates, std::min(m_firstHeld, next));
}

} // namespace Importer

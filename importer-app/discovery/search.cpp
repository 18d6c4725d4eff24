// Takes a drop or an archive through the finders, one folder at a time.

#include "finders.h"
#include "naming/numbering.h"
#include "sidecars.h"
#include "trees/kinds.h"
#include "trees/names.h"

#include <QtConcurrent/QtConcurrentMap>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// Whether what becomes of \a item depends on the other files of its folder.
bool needsNeighbours(const Item &item, const SidecarFinder &sidecars)
{
    const MediaType &type = item.part.mediaType;
    const MediaType claim = typeClaimedBy(item.name);
    return isTrack(type) || isTrack(claim) || type.isBitmap() || claim.isBitmap()
            || type == MediaType::djvu() || claim == MediaType::xml() || mayHoldBooks(item)
            || sidecars.mayConcern(item);
}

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
        QtConcurrent::blockingMap(items, examineOne);
}

QList<Candidate> decided(QList<Candidate> candidates, const DecisionOptions &options)
{
    for (Candidate &candidate : candidates)
        candidate.decision = decide(candidate.facts, options);
    return candidates;
}

class FolderSearch
{
public:
    FolderSearch(Items items, const SearchContext &search)
        : m_items(std::move(items)), m_search(search), m_sidecars(m_items, search)
    {
    }

    /// Hands over at once what stands by itself, so that a large folder shows as it is read.
    void examineItems()
    {
        constexpr qsizetype batchSize = 128;
        for (qsizetype start = 0; start < m_items.size(); start += batchSize) {
            const Items batch = m_items.mid(start, batchSize);
            examineAll(batch, m_search);
            if (m_search.isCancelled())
                return;
            hand(singlesOf(unsettled(batch, [this](const Item &item) {
                return !needsNeighbours(item, m_sidecars);
            })));
        }
    }

    [[nodiscard]] bool absorbs(const FolderSearch &next)
    {
        const auto parent = [](const Items &items) {
            return parentOf(setFolderOf(parentOf(items.last()->name)));
        };
        if (parent(m_items) != parent(next.m_items) || !continuesAlbum(m_items, next.m_items))
            return false;
        m_items += next.m_items;
        m_sidecars.add(next.m_items, m_search);
        return true;
    }

    void finish()
    {
        QList<Candidate> found = findIndirectDjvus(m_items, m_search);
        found += findAudiobooks(m_items, m_search);
        found += findComics(m_items, m_search);
        found += singlesOf(unsettled(m_items, [this](const Item &item) {
            return !mayHoldBooks(item) && !m_sidecars.isSidecar(item);
        }));
        // Archives are slow, so they come last, unless one may be a book that has a sidecar.
        const bool waitsForArchives = !m_sidecars.isEmpty();
        if (!waitsForArchives)
            hand(std::exchange(found, {}));
        for (Item *archive : unsettled(m_items, mayHoldBooks)) {
            archive->isSettled = true;
            if (const auto itself =
                        m_search.isCancelled() ? std::nullopt : findInArchive(*archive, m_search))
                found.append(*itself);
            if (!waitsForArchives)
                hand(std::exchange(found, {}));
        }
        m_sidecars.attachTo(found);
        hand(found + singlesOf(unsettled(m_items, [](const Item &) { return true; })));
    }

private:
    static QList<Candidate> singlesOf(const Items &items)
    {
        QList<Candidate> singles;
        singles.reserve(items.size());
        for (Item *item : items) {
            item->isSettled = true;
            singles.append(candidateOf(*item));
        }
        return singles;
    }

    void hand(const QList<Candidate> &candidates) const
    {
        if (!candidates.isEmpty() && !m_search.isCancelled())
            m_search.sink(decided(candidates, m_search.options));
    }

    Items m_items;
    const SearchContext &m_search;
    SidecarFinder m_sidecars;
};

QSet<QString> textFoldersOf(const Items &items)
{
    static const QSet<QString> suffixes = { u"html"_s, u"htm"_s, u"xhtml"_s, u"md"_s,   u"rst"_s,
                                            u"tex"_s,  u"css"_s, u"opf"_s,   u"ipynb"_s };
    QSet<QString> folders;
    for (const Item *item : items) {
        if (suffixes.contains(suffixOf(item->name)) || isTrack(typeClaimedBy(item->name)))
            folders.insert(setFolderOf(parentOf(item->name)));
    }
    return folders;
}

} // namespace

void findBooks(const Items &items, SearchContext search,
               const std::function<bool(const Item &)> &worthExamining)
{
    if (const auto packages = findPackages(items, search);
        !packages.isEmpty() && !search.isCancelled())
        search.sink(decided(packages, search.options));
    const Items rest = unsettled(
            items, [&](const Item &item) { return !worthExamining || worthExamining(item); });
    search.textFolders = textFoldersOf(items);

    QString folder;
    QString set;
    const QList<Items> folders = groupedBy(rest, [&](const Item &item) {
        if (const QString parent = parentOf(item.name); parent != folder)
            set = setFolderOf(folder = parent);
        return set;
    });
    // A folder of tracks waits for the next, in which its album may go on.
    std::optional<FolderSearch> waiting;
    for (const Items &files : folders) {
        FolderSearch next(files, search);
        next.examineItems();
        if (search.isCancelled())
            return;
        if (std::ranges::none_of(files, [](const Item *item) { return item->tags != nullptr; })) {
            next.finish();
        } else if (!waiting || !waiting->absorbs(next)) {
            if (waiting)
                waiting->finish();
            waiting.emplace(std::move(next));
        }
    }
    if (waiting)
        waiting->finish();
}

} // namespace Importer

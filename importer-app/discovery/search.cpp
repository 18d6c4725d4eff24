// The one search. It goes down a tree, and takes each folder with its discs through the finders.

#include "candidates/bookfolder.h"
#include "foldersearch.h"
#include "naming/neighbours.h"
#include "naming/numbering.h"
#include "surroundings.h"
#include "trees/kinds.h"
#include "trees/names.h"

namespace Importer {
namespace {

/// Whether the pictures in a folder below may illustrate what \a folder holds.
bool holdsTextOrTracks(const Tree::Folder &folder)
{
    static const QSet<QString> suffixes = setOfWords(u"html htm xhtml md rst tex css opf ipynb");
    return std::ranges::any_of(folder.files, [](const Tree::File &file) {
        return suffixes.contains(suffixOf(file.name)) || isTrack(typeClaimedBy(file.name));
    });
}

std::shared_ptr<const BookFolder> neighboursIn(const Tree &tree, const Tree::Folder &folder,
                                               bool isWhole)
{
    auto neighbours = std::make_shared<BookFolder>(folder.name, isWhole);
    for (const Tree::File &file : folder.files) {
        if (isNamedAsBook(file.name) || isTrack(typeClaimedBy(file.name)))
            neighbours->books[bookStemOf(readableName(file.name))].append(
                    tree.partOf(folder, file));
    }
    return neighbours;
}

class TreeSearch
{
public:
    TreeSearch(Tree &tree, const SearchContext &search)
        : m_tree(tree), m_outer(search), m_search(search)
    {
        m_search.sink = [this](const QList<Candidate> &batch, const Place &reached) {
            const Place open = m_open.empty() ? Place::end() : *m_open.begin();
            m_outer.sink(batch,
                         std::min({ reached, open, m_waiting ? m_waiting->firstHeld() : open }));
        };
    }
    ~TreeSearch() = default;
    Q_DISABLE_COPY_MOVE(TreeSearch)

    void run()
    {
        m_pending.append({ m_tree.root(), { open(m_tree.root(), { m_search.surroundings }) } });
        while (!m_pending.isEmpty() && !m_search.isCancelled())
            visit(m_pending.takeLast());
        if (m_waiting && !m_search.isCancelled())
            m_waiting->finish();
        m_waiting.reset();
        if (!m_search.isCancelled())
            m_search.sink({}, Place::end());
    }

private:
    struct OpenFolder
    {
        QString name;
        FolderFacts above;
        std::multiset<Place>::iterator place;
    };

    /// A folder, or the discs that lie side by side.
    struct FolderSet
    {
        QString name;
        QList<OpenFolder> folders;
    };

    OpenFolder open(const QString &name, const FolderFacts &above)
    {
        return { name, above, m_open.insert(m_tree.placeOf(name)) };
    }

    void visit(FolderSet set)
    {
        // An album goes on only in a folder beside its own.
        if (m_waiting && !set.name.startsWith(below(m_waitingParent, {}))) {
            m_waiting->finish();
            m_waiting.reset();
        }
        FolderSearch::Folders folders;
        QList<FolderSet> next;
        QHash<QString, qsizetype> nextByName;
        bool holdsText = false;
        // The discs in a folder join it as they are met.
        for (qsizetype index = 0; index < set.folders.size(); ++index) {
            folders.append(enter(set.folders[index]));
            const auto &[folder, facts] = folders.last();
            holdsText = holdsText || holdsTextOrTracks(folder);
            for (const QString &child : folder.folders) {
                const QString name = setFolderOf(child);
                const OpenFolder opened = open(child, { facts->surroundings });
                if (name == set.name) {
                    set.folders.append(opened);
                    continue;
                }
                if (!nextByName.contains(name)) {
                    nextByName.insert(name, next.size());
                    next.append({ name, {} });
                }
                next[nextByName[name]].folders.append(opened);
            }
        }
        for (auto child = next.rbegin(); child != next.rend(); ++child) {
            for (OpenFolder &folder : child->folders)
                folder.above.isBelowText = holdsText;
            m_pending.append(std::move(*child));
        }
        for (const OpenFolder &folder : std::as_const(set.folders))
            m_open.erase(folder.place);
        searchFiles(folders, parentOf(set.name));
    }

    /// Takes the folder out of the tree, less the files of a package.
    FolderSearch::Folders::value_type enter(const OpenFolder &opened)
    {
        if (const auto package = findPackage(m_tree, opened.name, m_used, m_search);
            package && !m_search.isCancelled())
            m_search.sink({ *package }, Place::end());
        Tree::Folder folder = m_tree.take(opened.name);
        if (!m_used.isEmpty()) {
            const auto isUsed = [&](const Tree::File &file) {
                return m_used.contains(file.name.isEmpty() ? folder.name
                                                           : below(folder.name, file.name));
            };
            folder.files.removeIf(isUsed);
        }
        const bool isWhole = m_tree.isArchive() || !folder.path.isEmpty();
        const auto books = std::ranges::count_if(
                folder.files, [](const Tree::File &file) { return isNamedAsBook(file.name); });
        auto facts = std::make_shared<const FolderFacts>(FolderFacts{
                surroundingsOf(folder, isWhole, opened.above.surroundings), folder.files.size(),
                books, isWhole, opened.above.isBelowText, neighboursIn(m_tree, folder, isWhole) });
        return { std::move(folder), std::move(facts) };
    }

    void searchFiles(const FolderSearch::Folders &folders, const QString &parent)
    {
        auto files = std::make_unique<FolderSearch>(m_search);
        files->examine(m_tree, folders);
        if (m_search.isCancelled())
            return;
        if (!files->hasTracks()) {
            files->finish();
            return;
        }
        // A folder of tracks waits for the next, in which its album may go on.
        if (m_waiting && parent == m_waitingParent && m_waiting->absorb(*files))
            return;
        m_waitingParent = parent;
        if (const auto ended = std::exchange(m_waiting, std::move(files)))
            ended->finish();
    }

    Tree &m_tree;
    const SearchContext &m_outer;
    SearchContext m_search;
    QList<FolderSet> m_pending; ///< The next one last.
    std::multiset<Place> m_open; ///< Of the folders that are not yet searched.
    QSet<QString> m_used; ///< The files of packages.
    std::unique_ptr<FolderSearch> m_waiting;
    QString m_waitingParent;
};

} // namespace

void searchTree(Tree &tree, const SearchContext &search)
{
    TreeSearch(tree, search).run();
}

} // namespace Importer

// Unpacked publications, in a folder of their own or among other files.

#include "finders.h"
#include "packagecontents.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "zip/zipwriter.h"

#include <deque>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

constexpr qint64 largestDocument = 32 << 20;

/// Whether \a folder has a file that may declare a publication.
bool mayHoldPackage(Tree &tree, const Tree::Folder &folder)
{
    bool hasOpf = false;
    bool hasSmil = false;
    for (const Tree::File &file : folder.files) {
        if (file.name == "mimetype"_L1 || file.name == "manifest.json"_L1
            || file.name == "publication.json"_L1
            || file.name.compare("ncc.html"_L1, Qt::CaseInsensitive) == 0)
            return true;
        hasOpf = hasOpf || file.name.endsWith(".opf"_L1, Qt::CaseInsensitive);
        hasSmil = hasSmil || file.name.endsWith(".smil"_L1, Qt::CaseInsensitive);
    }
    if (const QString meta = below(folder.name, u"META-INF"_s); folder.folders.contains(meta)) {
        const QList<Tree::File> &files = tree.read(meta).files;
        if (std::ranges::find(files, "container.xml"_L1, &Tree::File::name) != files.end())
            return true;
    }
    return hasOpf && hasSmil;
}

/// The library tells the type of a folder inside an archive from a ZIP that has the same names, and
/// the documents that declare a package.
MediaType typeOfEnclosed(const PackageFolder &folder)
{
    static const CaselessPattern declaration(
            uR"(^(mimetype|META-INF/[^/]*|[^/]*\.(json|lcpl|opf)|ncc\.html)$)"_s);
    const ScratchPath path = newScratchPath();
    if (!path)
        return {};
    ZipWriter outline(*path);
    for (const QString &name : folder.names)
        outline.add(name, isFound(declaration, name) ? folder.read(name) : QByteArray(),
                    ZipWriter::Method::Stored);
    return outline.finish() ? ReadiumMime::inspectFile(*path).mediaType() : MediaType();
}

bool isPackageType(const MediaType &type)
{
    return type.isPublication() && !isComicArchive(type) && type != MediaType::zab();
}

class PackageSearch
{
public:
    PackageSearch(Tree &tree, const Tree::Folder &root, QSet<QString> &used,
                  const SearchContext &search)
        : m_tree(tree), m_root(root), m_used(used), m_search(search), m_isEnclosed(tree.isArchive())
    {
    }

    std::optional<Candidate> run()
    {
        const QString path = m_root.path.isEmpty() ? m_root.name : m_root.path;
        const auto inspection =
                m_isEnclosed ? ReadiumMime::Inspection() : ReadiumMime::inspectFile(path);
        if (!m_isEnclosed && !isPackageType(inspection.mediaType()))
            return std::nullopt;
        gatherItems();
        const MediaType type =
                m_isEnclosed ? typeOfEnclosed(enclosedFolder()) : inspection.mediaType();
        if (!isPackageType(type))
            return std::nullopt;
        const PackageContents contents =
                packageContentsOf(m_isEnclosed ? enclosedFolder() : PackageFolder::at(path));
        const Items members = membersAmongItems(contents);
        // A manifest whose resources lie elsewhere, or were not dropped, is a file among files.
        if (members.isEmpty() || (members.size() < 2 && contents.error.isEmpty()))
            return std::nullopt;

        const BookPart whole = { .path = path,
                                 .mediaType = type,
                                 .size = std::max<qint64>(inspection.size(), 0),
                                 .argument = m_root.wholeArgument };
        Candidate book = m_isEnclosed ? groupOf({}, {}, type, readableName(lastNameOf(m_root.name)))
                                      : candidateOf(Item{ whole, m_root.name, inspection });
        if (m_root.path.isEmpty() || members.size() < m_items.size()) {
            book.kind = Candidate::Kind::Package;
            book.inspection = {};
            book.parts = partsOf(contents, path);
            for (const Item *member : members)
                book.companions.append(member->part);
        }
        for (const Item *member : members)
            m_used.insert(member->name);
        book.warnings = contents.warnings;
        return contents.error.isEmpty()
                ? book
                : obstructed(book, BookFacts::Obstacle::Unpackable, contents.error);
    }

private:
    void gatherItems()
    {
        const qsizetype start = below(m_root.name, {}).size();
        for (QStringList pending = { m_root.name };
             !pending.isEmpty() && !m_search.isCancelled();) {
            const Tree::Folder &folder = m_tree.read(pending.takeFirst());
            pending += folder.folders;
            for (const Tree::File &file : folder.files) {
                if (Item item = itemOf(m_tree, folder, file, {}); !m_used.contains(item.name)) {
                    Item &own = m_storage.emplace_back(std::move(item));
                    m_items.insert(own.name.mid(start), &own);
                }
            }
        }
    }

    PackageFolder enclosedFolder() const
    {
        QStringList names = m_items.keys();
        names.sort();
        return { names, {}, [this](const QString &name) {
                    const Item *item = m_items.value(name);
                    return item ? startOfPart(item->part, largestDocument, m_search.cancelled)
                                : QByteArray();
                } };
    }

    Items membersAmongItems(const PackageContents &contents) const
    {
        const QSet<QString> own(contents.files.begin(), contents.files.end());
        Items members;
        for (auto item = m_items.cbegin(); item != m_items.cend(); ++item) {
            const QString &name = item.key();
            if (own.contains(name) || isSystemFile(name)
                || std::ranges::any_of(contents.leftOut, [&name](const QString &link) {
                       return name == link || name.startsWith(below(link, {}));
                   }))
                members.append(*item);
        }
        return members;
    }

    QList<BookPart> partsOf(const PackageContents &contents, const QString &path) const
    {
        QList<BookPart> parts;
        for (auto file = contents.files.cbegin(); file != contents.files.cend(); ++file) {
            const Item *item = m_items.value(*file);
            BookPart &part = parts.emplace_back(item ? item->part : BookPart{ below(path, *file) });
            part.packedName = file.key();
            if (!m_isEnclosed)
                part.size = factsOf(part.path).size;
        }
        // Their order decides which book on the shelf they are, whatever the book calls them.
        std::ranges::stable_sort(parts, {}, [&contents](const BookPart &part) {
            const QString name = contents.files.value(part.packedName);
            return name.isValidUtf16() ? name : part.packedName;
        });
        return parts;
    }

    Tree &m_tree;
    const Tree::Folder &m_root;
    QSet<QString> &m_used;
    const SearchContext &m_search;
    bool m_isEnclosed;
    std::deque<Item> m_storage;
    QMultiHash<QString, Item *> m_items; ///< By their names below the root.
};

} // namespace

std::optional<Candidate> findPackage(Tree &tree, const QString &folder, QSet<QString> &used,
                                     const SearchContext &search)
{
    const Tree::Folder &root = tree.read(folder);
    return mayHoldPackage(tree, root) ? PackageSearch(tree, root, used, search).run()
                                      : std::nullopt;
}

} // namespace Importer

// Unpacked publications, in a folder of their own or among other files.

#include "finders.h"
#include "packagecontents.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/parts.h"

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

constexpr qint64 largestDocument = 32 << 20;

/// The folder whose publication \a item may declare, or nothing.
QString rootMarkedBy(const Item &item, const QSet<QString> &foldersWithSmil)
{
    static const QStringList marks = { u"mimetype"_s, u"manifest.json"_s, u"publication.json"_s };
    const QString name = lastNameOf(item.name);
    const QString folder = parentOf(item.name);
    if (item.name.endsWith("/META-INF/container.xml"_L1))
        return parentOf(folder);
    const bool isDaisy = name.compare("ncc.html"_L1, Qt::CaseInsensitive) == 0
            || (suffixOf(name) == "opf"_L1 && foldersWithSmil.contains(folder));
    return isDaisy || marks.contains(name) ? folder : QString();
}

/// The library tells the type of a folder, but not of a folder inside an archive.
MediaType typeOfEnclosed(const PackageFolder &folder)
{
    const auto typeOf = [&folder](const QString &name) {
        return ReadiumMime::inspectBytes(folder.read(name)).mediaType();
    };
    if (folder.read(u"META-INF/container.xml"_s).contains("application/oebps-package+xml"))
        return folder.read(u"mimetype"_s).contains("ibooks") ? MediaType::ibooks()
                                                             : MediaType::epub();
    if (typeOf(u"publication.json"_s) == MediaType::w3cWpubManifest())
        return MediaType::lpf();
    const MediaType manifest = typeOf(u"manifest.json"_s);
    if (manifest == MediaType::readiumAudiobookManifest())
        return MediaType::readiumAudiobook();
    if (manifest == MediaType::divinaManifest())
        return MediaType::divina();
    if (manifest == MediaType::readiumWebPubManifest())
        return MediaType::readiumWebPub();
    const bool isDaisy = std::ranges::any_of(folder.names, [&folder](const QString &name) {
        return name.compare("ncc.html"_L1, Qt::CaseInsensitive) == 0
                || (suffixOf(name) == "opf"_L1 && !name.contains(u'/')
                    && folder.read(name).contains("Z39.86"));
    });
    return isDaisy ? MediaType::daisy() : MediaType();
}

class PackageSearch
{
public:
    PackageSearch(const QString &root, const Items &items, const SearchContext &search)
        : m_root(root), m_search(search), m_isEnclosed(items.first()->isEntry())
    {
        const qsizetype start = below(root, {}).size();
        for (Item *item : items)
            m_items.insert(item->name.sliced(start), item);
    }

    std::optional<Candidate> run()
    {
        const QString path = m_search.wholeFolders.value(m_root, m_root);
        const auto inspection =
                m_isEnclosed ? ReadiumMime::Inspection() : ReadiumMime::inspectFile(path);
        const MediaType type =
                m_isEnclosed ? typeOfEnclosed(enclosedFolder()) : inspection.mediaType();
        if (!type.isPublication() || isComicArchive(type) || type == MediaType::zab())
            return std::nullopt;
        const PackageContents contents =
                contentsOf(m_isEnclosed ? enclosedFolder() : PackageFolder::at(path));
        const Items members = membersAmongItems(contents);
        // A manifest whose resources lie elsewhere, or were not dropped, is a file among files.
        if (members.size() < 2 && contents.error.isEmpty())
            return std::nullopt;

        Candidate book = m_isEnclosed
                ? groupOf({}, {}, type, readableName(lastNameOf(m_root)))
                : candidateOf({ { path, {}, type, std::max<qint64>(inspection.size(), 0) },
                                m_root,
                                inspection });
        if (!m_search.wholeFolders.contains(m_root) || members.size() < m_items.size()) {
            book.kind = Candidate::Kind::Package;
            book.inspection = {};
            book.parts = partsOf(contents, path);
            for (const Item *member : members)
                book.companions.append(member->part);
        }
        for (Item *member : members)
            member->isSettled = true;
        book.warnings = contents.warnings;
        return contents.error.isEmpty()
                ? book
                : obstructed(book, BookFacts::Obstacle::Unpackable, contents.error);
    }

private:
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
        return parts;
    }

    QString m_root;
    const SearchContext &m_search;
    bool m_isEnclosed;
    QMultiHash<QString, Item *> m_items; ///< By their names below the root.
};

} // namespace

QList<Candidate> findPackages(const Items &items, const SearchContext &search)
{
    QSet<QString> foldersWithSmil;
    for (const Item *item : items) {
        if (item->name.endsWith(".smil"_L1, Qt::CaseInsensitive))
            foldersWithSmil.insert(parentOf(item->name));
    }
    // In this order, a package comes ahead of the folders in it.
    QMap<QString, Items> roots;
    for (const Item *item : items) {
        if (const QString root = rootMarkedBy(*item, foldersWithSmil); !root.isEmpty())
            roots.insert(root, {});
    }
    for (Item *item : roots.isEmpty() ? Items() : items) {
        for (QString folder = parentOf(item->name); folder.size() > 1; folder = parentOf(folder)) {
            if (const auto root = roots.find(folder); root != roots.end())
                root->append(item);
        }
    }

    QList<Candidate> packages;
    for (auto root = roots.cbegin(); root != roots.cend() && !search.isCancelled(); ++root) {
        const Items free = unsettled(*root, [](const Item &) { return true; });
        if (const auto package =
                    free.isEmpty() ? std::nullopt : PackageSearch(root.key(), free, search).run())
            packages.append(*package);
    }
    return packages;
}

} // namespace Importer

#include "content/qtfolders_p.h"
#include "parsers/daisy_p.h"
#include "parsers/publicationfiles_p.h"
#include "rules/rules_p.h"

#include <ReadiumMime/filewalker.h>
#include <ReadiumMime/path.h>

#include <QtCore/QSet>
#include <QtCore/QUrl>

#include <filesystem>

namespace ReadiumMime {
namespace {

struct Child
{
    QString name;
    bool isFolder = false;
    bool isLink = false;
};

/// QDirIterator says nothing when it cannot read a folder, and leaves out names that are not UTF-8.
std::optional<QList<Child>> childrenOf(const QString &folder)
{
    QList<Child> children;
    if (isListedByQt(folder)) {
        const std::optional<QFileInfoList> items = listWithQt(folder);
        for (const QFileInfo &item : items.value_or(QFileInfoList()))
            children.append({ item.fileName(), isFolderItem(item), isLinkItem(item) });
        return items ? std::optional(children) : std::nullopt;
    }
    std::error_code error;
    std::filesystem::directory_iterator it(encodePath(folder), error);
    for (; !error && it != std::filesystem::directory_iterator(); it.increment(error)) {
        std::error_code ignored;
        children.append({ decodePath(it->path().filename()), it->is_directory(ignored),
                          it->is_symlink(ignored) });
    }
    if (error)
        return std::nullopt;
    std::ranges::sort(children, {}, &Child::name);
    return children;
}

bool holdsFirstResource(Package &package, const JsonValue &href)
{
    const QString path = QUrl(QString::fromStdString(href.string())).path();
    return package.find(view(path.toUtf8())).has_value();
}

bool isPublicationFolder(const QString &path, const QList<Child> &children)
{
    const bool hasMark = std::ranges::any_of(children, [](const Child &child) {
        return child.name == "mimetype"_L1 || child.name == "META-INF"_L1
                || child.name == "manifest.json"_L1 || child.name == "publication.json"_L1
                || child.name.endsWith(".smil"_L1, Qt::CaseInsensitive);
    });
    if (!hasMark)
        return false;
    const ArchiveReaderPtr folder = openFolder(path);
    Package package(*folder);
    if (declaresEpub(package) || findDaisyMaster(package))
        return true;

    // A manifest whose resources lie elsewhere is a file among files.
    if (const JsonText *json = package.manifestJson()) {
        const ManifestOutline manifest(*json);
        if (manifest.isValid() && holdsFirstResource(package, manifest.firstHref()))
            return true;
    }
    const JsonText *json = package.publicationJson();
    return json && hasW3cPublicationContext(*json)
            && (package.find("index.html")
                || (*json)["readingOrder"].any([&](const JsonValue &item) {
                       return holdsFirstResource(package, item.isString() ? item : item["url"]);
                   }));
}

/// A downloads folder in which someone unpacked a book is still a downloads folder.
QList<Child> straysAmong(QList<Child> children, const QString &publication)
{
    const ArchiveReaderPtr folder = openFolder(publication);
    Package package(*folder);
    const PublicationFiles files(package);
    children.removeIf([&files](const Child &child) {
        const std::u8string name = encodePath(child.name).u8string();
        return files.contains({ reinterpret_cast<const char *>(name.data()), name.size() });
    });
    return children;
}

/// With its final `/`, so that it starts the path of all that it holds.
QString realFolder(const std::filesystem::path &path)
{
    if (const QString name = decodePath(path); isListedByQt(name))
        return QFileInfo(name).canonicalFilePath() + u'/';
    std::error_code error;
    const std::filesystem::path real = std::filesystem::canonical(path, error);
    return decodePath((error ? path : real) / "");
}

class Walk
{
public:
    explicit Walk(const std::function<bool(const QString &)> &visit) : m_visit(visit) { }

    bool run(const QString &root)
    {
        std::error_code ignored;
        m_pending.append({ root,
                           isListedByQt(root)
                                   ? isFolderItem(QFileInfo(root))
                                   : std::filesystem::is_directory(encodePath(root), ignored) });
        while (!m_pending.isEmpty()) {
            const Child next = m_pending.takeLast();
            if (!(next.isFolder ? enter(next) : m_visit(next.name)))
                return false;
        }
        return true;
    }

private:
    bool enter(const Child &folder)
    {
        const std::filesystem::path path = encodePath(folder.name);
        const QString canonical = realFolder(path);
        if (folder.isLink && realFolder(path.parent_path()).startsWith(canonical))
            return m_visit(folder.name);
        if (m_entered.contains(canonical))
            return true;
        m_entered.insert(canonical);

        auto children = childrenOf(folder.name);
        if (!children)
            return m_visit(folder.name);
        if (isPublicationFolder(folder.name, *children)) {
            if (!m_visit(folder.name))
                return false;
            children = straysAmong(*children, folder.name);
        }
        children->removeIf([](const Child &child) { return child.name.startsWith(u'.'); });
        const QString prefix = folder.name.endsWith(u'/') ? folder.name : folder.name + u'/';
        for (auto child = children->crbegin(); child != children->crend(); ++child)
            m_pending.append({ prefix + child->name, child->isFolder, child->isLink });
        return true;
    }

    const std::function<bool(const QString &)> &m_visit;
    QList<Child> m_pending; ///< With whole paths for names.
    QSet<QString> m_entered;
};

} // namespace

bool isUnpackedPublication(const QString &path)
{
    const auto children = childrenOf(path);
    return children && isPublicationFolder(path, *children);
}

QStringList strayItemsOf(const QString &path)
{
    QStringList names;
    if (const auto children = childrenOf(path); children && isPublicationFolder(path, *children)) {
        for (const Child &child : straysAmong(*children, path))
            names.append(child.name);
    }
    return names;
}

bool walkFiles(const QString &path, const std::function<bool(const QString &)> &visit)
{
    return Walk(visit).run(path);
}

} // namespace ReadiumMime

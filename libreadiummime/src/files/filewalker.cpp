#include "rules/rules_p.h"

#include <ReadiumMime/filewalker.h>

#include <QtCore/QDir>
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
    std::error_code error;
    std::filesystem::directory_iterator it(QFileInfo(folder).filesystemFilePath(), error);
    for (; !error && it != std::filesystem::directory_iterator(); it.increment(error)) {
        const std::filesystem::path name = it->path().filename();
#ifdef Q_OS_WIN
        QString decoded = QString::fromStdWString(name.native());
#else
        QString decoded = QFile::decodeName(name.c_str());
#endif
        std::error_code ignored;
        if (!decoded.startsWith(u'.'))
            children.append(
                    { std::move(decoded), it->is_directory(ignored), it->is_symlink(ignored) });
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

/// A downloads folder in which someone unpacked a book is still a downloads folder.
bool holdsOtherBooks(const QList<Child> &children, bool mayHoldPdf)
{
    return std::ranges::any_of(children, [mayHoldPdf](const Child &child) {
        const MediaType type = knownTypeForExtension(extensionsOf(child.name).value(0));
        return type.isPublication() && !(mayHoldPdf && is(type, "application/pdf"));
    });
}

bool isPublicationFolder(const QString &path, const QList<Child> &children)
{
    const bool hasMark = std::ranges::any_of(children, [](const Child &child) {
        return child.name == "mimetype"_L1 || child.name == "META-INF"_L1
                || child.name == "manifest.json"_L1 || child.name == "publication.json"_L1;
    });
    if (!hasMark)
        return false;
    const ArchiveReaderPtr folder = openFolder(path);
    Package package(*folder);
    if (declaresEpub(package))
        return !holdsOtherBooks(children, false);
    if (holdsOtherBooks(children, true))
        return false;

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

class Walk
{
public:
    explicit Walk(const std::function<bool(const QString &)> &visit) : m_visit(visit) { }

    bool run(const QString &root)
    {
        m_pending.append({ root, QFileInfo(root).isDir() });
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
        const QFileInfo info(folder.name);
        const QString canonical = info.canonicalFilePath();
        const QString parent = folder.isLink ? info.dir().canonicalPath() + u'/' : QString();
        if (parent.startsWith(canonical.endsWith(u'/') ? canonical : canonical + u'/'))
            return m_visit(folder.name);
        if (m_entered.contains(canonical))
            return true;
        m_entered.insert(canonical);

        const auto children = childrenOf(folder.name);
        if (!children || isPublicationFolder(folder.name, *children))
            return m_visit(folder.name);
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

bool walkFiles(const QString &path, const std::function<bool(const QString &)> &visit)
{
    return Walk(visit).run(path);
}

} // namespace ReadiumMime

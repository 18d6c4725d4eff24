#include "walk.h"

#include "kinds.h"
#include "names.h"

#include <ReadiumMime/Path>

#include <QtCore/QSet>

namespace Importer {
namespace fs = std::filesystem;

namespace {

bool leadsToOwnAncestor(const fs::path &link)
{
    std::error_code error;
    const fs::path target = fs::canonical(link, error);
    const fs::path place = fs::canonical(link.parent_path(), error);
    return std::ranges::mismatch(target, place).in1 == target.end();
}

} // namespace

std::optional<QList<Child>> childrenOf(const QString &folder)
{
    QList<Child> children;
    std::error_code error;
    fs::directory_iterator child(ReadiumMime::encodePath(folder), error);
    for (; !error && child != fs::directory_iterator(); child.increment(error)) {
        QString name = ReadiumMime::decodePath(child->path().filename());
        std::error_code ignored;
        const bool isFolder = child->is_directory(ignored)
                && !(child->is_symlink(ignored) && leadsToOwnAncestor(child->path()));
        if (!isHidden(name) && !(isFolder && isBinOrIndex(name)))
            children.append({ std::move(name), isFolder });
    }
    if (error)
        return std::nullopt;
    std::ranges::sort(children, {}, &Child::name);
    return children;
}

void walkDrop(const QString &path, const CancelFlag *cancelled,
              const std::function<void(const QString &)> &visit,
              const std::function<bool(const QString &)> &mayEnter)
{
    QSet<QByteArray> entered;
    QList<Child> pending = { { path, factsOf(path).kind == FileFacts::Kind::Folder } };
    while (!pending.isEmpty() && !(cancelled && *cancelled)) {
        const Child next = pending.takeLast();
        if (!next.isFolder) {
            visit(next.name);
            continue;
        }
        const QByteArray identity = factsOf(next.name).identity;
        if (entered.contains(identity) || (mayEnter && !mayEnter(next.name)))
            continue;
        if (!identity.isEmpty())
            entered.insert(identity);
        const auto children = childrenOf(next.name);
        if (!children) {
            visit(next.name);
            continue;
        }
        for (auto child = children->crbegin(); child != children->crend(); ++child)
            pending.append({ below(next.name, child->name), child->isFolder });
    }
}

QStringList fileNamesIn(const QString &folder)
{
    QStringList names;
    for (const Child &child : childrenOf(folder).value_or(QList<Child>())) {
        if (!child.isFolder)
            names.append(child.name);
    }
    return names;
}

} // namespace Importer

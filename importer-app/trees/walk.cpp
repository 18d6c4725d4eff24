#include "walk.h"

#include "kinds.h"
#include "names.h"

#include <ReadiumMime/Path>

#include <QtCore/QSet>

namespace Importer {
namespace {

namespace fs = std::filesystem;

struct Child
{
    QString name;
    bool isFolder = false;
    bool isLink = false;
};

std::optional<QList<Child>> childrenOf(const QString &folder)
{
    QList<Child> children;
    std::error_code error;
    fs::directory_iterator child(ReadiumMime::encodePath(folder), error);
    for (; !error && child != fs::directory_iterator(); child.increment(error)) {
        const QString name = ReadiumMime::decodePath(child->path().filename());
        if (std::error_code ignored; !name.startsWith(u'.'))
            children.append({ name, child->is_directory(ignored), child->is_symlink(ignored) });
    }
    if (error)
        return std::nullopt;
    std::ranges::sort(children, {}, &Child::name);
    return children;
}

bool leadsToOwnAncestor(const QString &link)
{
    std::error_code error;
    const fs::path target = fs::canonical(ReadiumMime::encodePath(link), error);
    const fs::path place = fs::canonical(ReadiumMime::encodePath(parentOf(link)), error);
    return std::ranges::mismatch(target, place).in1 == target.end();
}

} // namespace

void walkDrop(const QString &path, const CancelFlag *cancelled,
              const std::function<void(const QString &)> &visit,
              const std::function<bool(const QString &)> &mayEnter)
{
    QSet<QByteArray> entered;
    QList<Child> pending = { { path, factsOf(path).kind == FileFacts::Kind::Folder } };
    while (!pending.isEmpty() && !(cancelled && *cancelled)) {
        const Child next = pending.takeLast();
        if (!next.isFolder || (next.isLink && leadsToOwnAncestor(next.name))) {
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
        for (auto child = children->crbegin(); child != children->crend(); ++child) {
            if (!child->isFolder || !isBinOrIndex(child->name))
                pending.append({ below(next.name, child->name), child->isFolder, child->isLink });
        }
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

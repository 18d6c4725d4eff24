#include "tree.h"

#include "kinds.h"
#include "names.h"
#include "walk.h"

#include <QtCore/QDir>

namespace Importer {
namespace {

/// A book that is dropped twice is a duplicate, but a track or a page must come only once.
bool comesOnce(const QString &name)
{
    const ReadiumMime::MediaType type = typeClaimedBy(name);
    return isTrack(type) || type.isBitmap();
}

} // namespace

Tree::Tree(const QStringList &paths)
{
    m_folders[m_root] = {};
    const QString here = QDir::currentPath();
    QSet<QString> parts;
    for (int argument = 0; argument < paths.size(); ++argument) {
        const QString &path = paths[argument];
        const QString name = QDir::cleanPath(QDir::isAbsolutePath(path) ? path : below(here, path));
        if (factsOf(path).kind == FileFacts::Kind::Folder) {
            addWhole(name, path, argument);
        } else if (!parts.contains(name)) {
            add(parentOf(name), { argument })
                    .files.append({ .name = lastNameOf(name),
                                    .origin = path.isEmpty() ? name : path,
                                    .argument = argument });
            if (comesOnce(name))
                parts.insert(name);
        }
    }
}

Tree::Tree(const BookPart &archive, const QString &root,
           const QList<ArchiveListing::Entry> &entries)
    : m_root(root), m_archive(archive)
{
    const Place place = Importer::placeOf(archive);
    m_folders[m_root] = { .name = root, .place = place };
    for (const ArchiveListing::Entry &entry : entries) {
        const QString name = below(root, entry.name);
        add(parentOf(name), place)
                .files.append({ lastNameOf(name), entry.name, entry.size, archive.argument,
                                entry.isEncrypted });
    }
}

Tree::Folder &Tree::add(const QString &name, const Place &place)
{
    // An entry's name may be any number of folders deep, so this is no recursion.
    QString child;
    for (QString folder = name;; folder = folder == u"/" ? QString() : parentOf(folder)) {
        const auto [slot, isNew] =
                m_folders.try_emplace(folder, Folder{ .name = folder, .place = place });
        if (!child.isEmpty())
            slot->second.folders.append(child);
        if (!isNew)
            return m_folders.at(name);
        child = folder;
    }
}

void Tree::addWhole(const QString &name, const QString &path, int argument)
{
    Folder &folder = add(name, { argument, path });
    if (!folder.path.isEmpty())
        return;
    folder.path = path;
    folder.place = std::min(folder.place, { argument, path });
    folder.wholeArgument = argument;
    folder.isRead = false;
}

void Tree::readFromDisk(Folder &folder)
{
    folder.isRead = true;
    const QByteArray identity = factsOf(folder.path).identity;
    if (m_entered.contains(identity))
        return;
    if (!identity.isEmpty())
        m_entered.insert(identity);
    const auto children = childrenOf(folder.path);
    if (!children) {
        folder.files.append({ .origin = folder.path, .argument = folder.wholeArgument });
        return;
    }
    QSet<QString> named;
    for (const File &file : std::as_const(folder.files))
        named.insert(file.name);
    for (const Child &child : *children) {
        if (child.isFolder)
            addWhole(below(folder.name, child.name), below(folder.path, child.name),
                     folder.wholeArgument);
        else if (!named.contains(child.name) || !comesOnce(child.name))
            folder.files.append({ .name = child.name, .argument = folder.wholeArgument });
    }
    if (!named.isEmpty())
        std::ranges::stable_sort(folder.files, {}, &File::argument);
}

const Tree::Folder &Tree::read(const QString &name)
{
    Folder &folder = m_folders.at(name);
    if (!folder.isRead)
        readFromDisk(folder);
    return folder;
}

Tree::Folder Tree::take(const QString &name)
{
    std::ignore = read(name);
    return std::move(m_folders.extract(name).mapped());
}

BookPart Tree::partOf(const Folder &folder, const File &file) const
{
    if (m_archive) {
        return { .path = m_archive->path,
                 .entries = m_archive->entries + QStringList(file.origin),
                 .mediaType = typeClaimedBy(file.name),
                 .size = file.size,
                 .argument = file.argument };
    }
    return { .path = file.origin.isEmpty() ? below(folder.path, file.name) : file.origin,
             .argument = file.argument };
}

} // namespace Importer

#include "sidecars.h"

#include "naming/numbering.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/walk.h"

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

const QStringList &sharedStems(bool isCover)
{
    static const QStringList covers = { u"cover"_s, u"folder"_s, u"front"_s, u"frontcover"_s };
    static const QStringList documents = { u"metadata"_s };
    return isCover ? covers : documents;
}

/// The same for "Title.epub", "Title.kepub.epub" and "Title.fb2.zip".
QString bookStemOf(const QString &name)
{
    const QString stem = stemOf(name).toCaseFolded();
    return typeClaimedBy(stem).isPublication() ? stemOf(stem) : stem;
}

QString sidecarKey(const QString &folder, const QString &stem, bool isCover)
{
    return below(folder, stem) + (isCover ? "/cover"_L1 : "/opf"_L1);
}

bool isWouldBeBook(const Candidate &candidate)
{
    return isBookOrAudio(candidate.mediaType) && candidate.kind != Candidate::Kind::Comic;
}

} // namespace

bool SidecarFinder::heeds(const QString &name)
{
    return mayMatter(typeClaimedBy(name)) || suffixOf(name) == "opf"_L1;
}

void SidecarFinder::add(const Items &items)
{
    for (const Items &group :
         groupedBy(items, [](const Item &item) { return parentOf(item.name); })) {
        const QString folder = parentOf(group.first()->name);
        QList<Neighbour> files;
        for (Item *item : group)
            files.append({ item->name, item });
        if (!group.first()->folder->isWhole) {
            const QStringList names = namesOf(group);
            const QSet<QString> dropped(names.begin(), names.end());
            for (const QString &name : fileNamesIn(folder)) {
                if (!dropped.contains(below(folder, name)))
                    files.append({ below(folder, name) });
            }
        }
        addFolder(folder, files);
    }
}

void SidecarFinder::addFolder(const QString &folder, const QList<Neighbour> &files)
{
    QSet<QString> stems;
    for (const Neighbour &file : files) {
        const MediaType type = typeClaimedBy(file.name);
        if (isBookOrAudio(type) || isDocument(type) || isPlainArchive(type))
            stems.insert(bookStemOf(file.name));
        if (isBookOrAudio(type) && !file.item)
            m_booksNotDropped[folder].insert(bookStemOf(file.name));
    }
    for (const Neighbour &file : files) {
        const bool isCover = typeClaimedBy(file.name).isBitmap();
        if (!isCover && suffixOf(file.name) != "opf"_L1)
            continue;
        if (isCover && file.item)
            m_pictures.append(file);
        const QString stem = bookStemOf(file.name);
        const bool isShared = sharedStems(isCover).contains(stem);
        if (isShared)
            m_foldersWithShared.insert(folder);
        if (isShared || stems.contains(stem))
            m_sidecars.insert(sidecarKey(folder, stem, isCover), file);
    }
}

bool SidecarFinder::isSidecar(const Item &item) const
{
    return item.part.mediaType.isBitmap() || suffixOf(item.name) == "opf"_L1;
}

bool SidecarFinder::mayConcern(const Item &item) const
{
    // A lone picture is a cover only if no other book may own it.
    if (m_pictures.size() == 1 && item.part.mediaType.isPublication())
        return true;
    if (m_sidecars.isEmpty() || !(mayMatter(item.part.mediaType) || isSidecar(item)))
        return false;
    const QString folder = parentOf(item.name);
    const QString stem = bookStemOf(item.name);
    return m_foldersWithShared.contains(folder)
            || m_sidecars.contains(sidecarKey(folder, stem, true))
            || m_sidecars.contains(sidecarKey(folder, stem, false));
}

const SidecarFinder::Neighbour *SidecarFinder::find(const QString &folder, const QStringList &stems,
                                                    bool isCover) const
{
    for (const QString &stem : stems) {
        const auto found = m_sidecars.constFind(sidecarKey(folder, stem, isCover));
        if (found != m_sidecars.cend()
            && (!found->item || !isCover || found->item->part.mediaType.isBitmap()))
            return &*found;
    }
    return nullptr;
}

const SidecarFinder::Neighbour *SidecarFinder::onlyPicture() const
{
    return m_pictures.size() == 1 && m_pictures.first().item->part.mediaType.isBitmap()
            ? &m_pictures.first()
            : nullptr;
}

void SidecarFinder::attachTo(QList<Candidate> &candidates, const Items &items) const
{
    if (isEmpty())
        return;
    QHash<QString, QString> names;
    for (const Item *item : items)
        names.insert(wholeNameOf(item->part), item->name);
    const auto nameOf = [&names](const Candidate &book) {
        return names.value(wholeNameOf(book.parts.first()));
    };
    QHash<QString, QSet<QString>> stems = m_booksNotDropped;
    qsizetype rivals = 0; // An audiobook's PDF is its booklet.
    for (const Candidate &book : std::as_const(candidates)) {
        if (isWouldBeBook(book)) {
            stems[parentOf(nameOf(book))].insert(bookStemOf(nameOf(book)));
            rivals += book.mediaType == MediaType::pdf() ? 0 : 1;
        }
    }

    for (Candidate &book : candidates) {
        if (!isWouldBeBook(book) && !isDocument(book.mediaType))
            continue;
        const QString folder = parentOf(nameOf(book));
        const QString stem = bookStemOf(nameOf(book));
        const bool isGroup = book.kind == Candidate::Kind::Audiobook;
        const QSet<QString> &others = stems[folder];
        const bool isAlone =
                isGroup ? rivals == 1 : others.size() <= (others.contains(stem) ? 1 : 0);
        const auto sidecar = [&](bool isCover) {
            const QStringList shared = isAlone ? sharedStems(isCover) : QStringList();
            if (!isGroup)
                return find(folder, QStringList(stem) + shared, isCover);
            const Neighbour *found = find(setFolderOf(folder), shared, isCover);
            found = found ? found : find(folder, shared, isCover);
            return found || !isCover || !isAlone ? found : onlyPicture();
        };
        const auto attach = [&book](const Neighbour *file, Sidecar::Role role) {
            if (file)
                book.sidecars.append(
                        { role, file->item ? file->item->part : BookPart{ file->name } });
            if (file && file->item) {
                file->item->isSettled = true;
                book.companions.append(file->item->part);
            }
        };
        const Neighbour *opf = sidecar(false);
        book.facts.isDescribed |= opf != nullptr;
        attach(opf, Sidecar::Role::Opf);
        attach(sidecar(true), Sidecar::Role::Cover);
    }
}

} // namespace Importer

#include "sidecars.h"

#include "metadata/covernames.h"
#include "naming/describe.h"
#include "naming/neighbours.h"
#include "naming/numbering.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/walk.h"

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// A kind of file beside a book.
struct SidecarKind
{
    QString suffix; ///< Empty for a picture.
    /// The stems under which it belongs to the only book of its folder. "*" stands for any.
    QStringList sharedStems;
    SidecarFormat format = SidecarFormat::Opf;
    bool mayHaveOwnStem = true; ///< Whether it can be named as its book.
    bool isForAudio = false;
};

const QList<SidecarKind> &sidecarKinds()
{
    using enum SidecarFormat;
    static const QList<SidecarKind> kinds = {
        { {}, { u"cover"_s, u"folder"_s, u"front"_s, u"frontcover"_s, u"*"_s } },
        { u"opf"_s, { u"metadata"_s }, Opf },
        { u"json"_s, { u"metadata"_s }, Audiobookshelf, false },
        { u"xml"_s, { u"comicinfo"_s }, ComicInfo },
        { u"cue"_s, { u"*"_s }, CueSheet, true, true },
        { u"nfo"_s, { u"*"_s }, Nfo, true, true },
        { u"txt"_s, { u"desc"_s }, Summary, false },
        { u"txt"_s, { u"reader"_s }, Narrators, false, true },
    };
    return kinds;
}

constexpr qsizetype coverKind = 0;

/// The place in sidecarKinds() of a file that has this \a name; -1 if it has none.
qsizetype sidecarKindOf(const QString &name)
{
    if (typeClaimedBy(name).isBitmap())
        return coverKind;
    const QString suffix = suffixOf(name);
    const auto found = std::ranges::find_if(sidecarKinds(), [&](const SidecarKind &kind) {
        return !suffix.isEmpty() && kind.suffix == suffix
                && (kind.mayHaveOwnStem || kind.sharedStems.contains(bookStemOf(name)));
    });
    return found == sidecarKinds().end() ? -1 : found - sidecarKinds().begin();
}

QString sidecarKey(const QString &folder, const QString &stem, qsizetype kind)
{
    return below(folder, stem) + u'/' + QString::number(kind);
}

/// Programs and advertisers give their files such names too.
bool describesABook(const BookPart &part, SidecarFormat format)
{
    return format == SidecarFormat::Opf
            || readSidecar(format, startOfPart(part, largestSidecar, nullptr))
            != Description{ .titleSource = TitleSource::Sidecar };
}

bool isWouldBeBook(const Candidate &candidate)
{
    return isBookOrAudio(candidate.mediaType) && candidate.kind != Candidate::Kind::Comic;
}

} // namespace

bool SidecarFinder::heeds(const QString &name)
{
    return mayMatter(typeClaimedBy(name)) || sidecarKindOf(name) >= 0;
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
    QHash<qsizetype, QList<Neighbour>> freelyNamed;
    for (const Neighbour &file : files) {
        const qsizetype kind = sidecarKindOf(file.name);
        if (kind < 0)
            continue;
        if (kind == coverKind && file.item)
            m_pictures.append(file);
        const QString stem = bookStemOf(file.name);
        const QStringList &shared = sidecarKinds().at(kind).sharedStems;
        if (shared.contains(stem))
            m_foldersWithShared.insert(folder);
        if (shared.contains(stem) || stems.contains(stem))
            m_sidecars.insert(sidecarKey(folder, stem, kind), file);
        if (shared.contains(u'*') && !stems.isEmpty()
            && (kind != coverKind || namesFrontCover(readableName(stemOf(file.name)))))
            freelyNamed[kind].append(file);
    }
    for (const auto [kind, found] : freelyNamed.asKeyValueRange()) {
        if (found.size() == 1) {
            m_foldersWithShared.insert(folder);
            m_sidecars.insert(sidecarKey(folder, u"*"_s, kind), found.first());
        }
    }
}

bool SidecarFinder::isSidecar(const Item &item) const
{
    return item.part.mediaType.isBitmap() || sidecarKindOf(item.name) > coverKind;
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
    for (qsizetype kind = 0; kind < sidecarKinds().size(); ++kind) {
        if (m_sidecars.contains(sidecarKey(folder, stem, kind)))
            return true;
    }
    return m_foldersWithShared.contains(folder);
}

const SidecarFinder::Neighbour *SidecarFinder::find(const QString &folder, const QStringList &stems,
                                                    qsizetype kind) const
{
    for (const QString &stem : stems) {
        const auto found = m_sidecars.constFind(sidecarKey(folder, stem, kind));
        if (found != m_sidecars.cend()
            && (!found->item || kind != coverKind || found->item->part.mediaType.isBitmap()))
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
        const bool isAudio = isGroup || book.mediaType.isAudio();
        for (qsizetype at = 0; at < sidecarKinds().size(); ++at) {
            const SidecarKind &kind = sidecarKinds().at(at);
            QStringList wanted = isAlone ? kind.sharedStems : QStringList();
            // Beside a download, "Other Book - Cover.jpg" is not its own.
            if (!isAudio)
                wanted.removeAll(u'*');
            const Neighbour *file = isGroup ? find(setFolderOf(folder), wanted, at)
                                            : find(folder, QStringList(stem) + wanted, at);
            // The cue sheet of a disc is about that disc.
            if (!file && isGroup && kind.format != SidecarFormat::CueSheet)
                file = find(folder, wanted, at);
            if (!file && isGroup && isAlone && at == coverKind)
                file = onlyPicture();
            if (file && (isAudio || !kind.isForAudio))
                attach(book, *file,
                       at == coverKind ? Sidecar::Role::Cover : Sidecar::Role::Description,
                       kind.format);
        }
    }
}

void SidecarFinder::attach(Candidate &book, const Neighbour &file, Sidecar::Role role,
                           SidecarFormat format)
{
    const BookPart part = file.item ? file.item->part : BookPart{ file.name };
    if (!describesABook(part, format))
        return;
    book.sidecars.append({ role, part, format });
    // Music has cue sheets and notes too.
    book.facts.isDescribed |= role == Sidecar::Role::Description
            && (format == SidecarFormat::Opf || format == SidecarFormat::Audiobookshelf
                || format == SidecarFormat::Narrators);
    if (file.item) {
        file.item->isSettled = true;
        book.companions.append(part);
    }
}

} // namespace Importer

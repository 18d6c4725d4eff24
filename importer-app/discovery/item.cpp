#include "item.h"

#include "metadata/metadata.h"
#include "metadata/pdfoutline.h"
#include "pictures.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/parts.h"

using ReadiumMime::Inspection;

namespace Importer {
namespace {

ReadiumMime::Hints hintsOf(const QString &name)
{
    const QString suffix = suffixOf(name);
    return { .fileExtensions = suffix.isEmpty() ? QStringList() : QStringList(suffix) };
}

/// Through a device, so that the name of the scratch copy does not show.
Inspection inspectCopy(const QString &path, const QString &name)
{
    QFile file(path);
    return ReadiumMime::inspectDevice(&file, hintsOf(name));
}

/// Spares a page its scratch copy. Returns false if the entry must be examined as a file.
bool examinePage(Item &item, const CancelFlag *cancelled)
{
    constexpr qint64 largest = 4 << 20;
    if (!item.isEntry() || !item.part.mediaType.isBitmap() || item.part.size > largest)
        return false;
    QByteArray bytes;
    std::ignore = readPart(item.part, cancelled, [&](QIODevice &entry, qint64 size) {
        bytes = entry.read(std::min(size, largest));
        // A wrong checksum may show only at the end.
        if (char more = 0; bytes.size() != size || entry.read(&more, 1) != 0)
            bytes.clear();
        return QString();
    });
    const Inspection inspection = ReadiumMime::inspectBytes(bytes, hintsOf(item.name));
    if (bytes.isEmpty() || !inspection.mediaType().isBitmap())
        return false;
    item.part.header = headerOfPicture(bytes);
    item.inspection = inspection;
    item.part.mediaType = inspection.mediaType();
    return true;
}

/// Closing any handle on it would drop the locks that this process holds through SQLite.
bool isShelfDatabase(const Item &item)
{
    return !item.isEntry() && lastNameOf(item.name).startsWith(u"shelf.sqlite");
}

void nameAfterFile(Candidate &candidate, const QString &path)
{
    candidate.name = readableName(lastNameOf(path));
    candidate.description.title = titleFromFileName(candidate.name);
    candidate.description.titleSource = TitleSource::FileName;
}

} // namespace

Item itemOf(const Tree &tree, const Tree::Folder &folder, const Tree::File &file,
            const std::shared_ptr<const FolderFacts> &facts)
{
    return { .part = tree.partOf(folder, file),
             .name = file.name.isEmpty() ? folder.name : below(folder.name, file.name),
             .folder = facts,
             .isEncrypted = file.isEncrypted };
}

void examine(Item &item, const CancelFlag *cancelled)
{
    if (isShelfDatabase(item))
        return;
    if (item.isEntry() && !(item.isEncrypted && mayMatter(item.part.mediaType))) {
        const auto type =
                item.isEncrypted ? item.part.mediaType : foreignTypeOf(item.part, cancelled);
        item.isForeign = type.has_value();
        item.part.mediaType = type.value_or(item.part.mediaType);
        if (item.isForeign)
            return;
    }
    if (examinePage(item, cancelled))
        return;
    const LocalCopy copy = localCopyOf(item.part, cancelled);
    item.error = copy.error;
    if (!item.error.isEmpty())
        return;
    item.inspection = item.isEntry() ? inspectCopy(copy.path, item.name)
                                     : ReadiumMime::inspectFile(copy.path);
    item.part.mediaType = item.inspection.mediaType();
    item.part.size = std::max<qint64>(item.inspection.size(), 0);
    if (item.part.mediaType == ReadiumMime::MediaType::pdf()
        && item.naming == BookFacts::Naming::None) {
        const PdfOutline outline = readPdfOutline(copy.path, lastNameOf(item.name), cancelled);
        item.pdf = { outline.pageCount, outline.pageSize, outline.hasTitle, outline.hasAuthor };
    }
    if (!isTrack(item.part.mediaType))
        return;
    item.tags = std::make_shared<Track>(readTrack(copy.path, item.part.mediaType, cancelled));
    item.part.title = item.tags->title;
    item.part.duration = item.tags->duration;
    item.part.chapters = item.tags->chapters;
}

Candidate candidateOf(const Item &item)
{
    Candidate candidate;
    candidate.kind = item.isEntry() ? Candidate::Kind::Entry : Candidate::Kind::File;
    candidate.mediaType = item.part.mediaType;
    candidate.inspection = item.inspection;
    candidate.parts = { item.part };
    nameAfterFile(candidate, item.name);
    candidate.folder = item.folder->neighbours;
    if (!item.isEntry() && candidate.mediaType == ReadiumMime::MediaType::lcpLicenseDocument())
        candidate.kind = Candidate::Kind::Licence;
    BookFacts &facts = candidate.facts;
    facts = { .verdict = item.inspection,
              .obstacleText = item.error,
              .naming = item.naming,
              .isEntry = item.isEntry(),
              .surroundings = item.folder->surroundings };
    facts.isNote = candidate.mediaType == ReadiumMime::MediaType::text() && isNote(item.name);
    if (item.isForeign)
        facts.foreignType = item.part.mediaType;
    if (item.pdf.pages > 0)
        facts.content = item.pdf;
    if (isShelfDatabase(item))
        facts.obstacle = BookFacts::Obstacle::ShelfFile;
    else if (!item.error.isEmpty())
        facts.obstacle =
                item.isEncrypted ? BookFacts::Obstacle::Password : BookFacts::Obstacle::Unreadable;
    return candidate;
}

Candidate groupOf(const Items &items, Candidate::Kind kind, const ReadiumMime::MediaType &type,
                  const QString &name)
{
    Candidate group = { { .kind = kind, .name = name, .mediaType = type } };
    group.description.title = name;
    group.description.titleSource = TitleSource::FileName;
    if (!items.isEmpty()) {
        group.facts.surroundings = items.first()->folder->surroundings;
        group.facts.naming = std::min(items.first()->naming, items.last()->naming);
    }
    for (Item *item : items) {
        item->isSettled = true;
        group.parts.append(item->part);
    }
    return group;
}

QStringList namesOf(const Items &items)
{
    QStringList names;
    names.reserve(items.size());
    for (const Item *item : items)
        names.append(item->name);
    return names;
}

void sortByName(Items &items)
{
    sortNaturally(items, &Item::name);
}

} // namespace Importer

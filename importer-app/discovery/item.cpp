#include "item.h"

#include "metadata/metadata.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/parts.h"

using ReadiumMime::Inspection;

namespace Importer {
namespace {

/// Through a device, so that the name of the scratch copy does not show.
Inspection inspectCopy(const QString &path, const QString &name)
{
    QFile file(path);
    const QString suffix = suffixOf(name);
    return ReadiumMime::inspectDevice(
            &file, { .fileExtensions = suffix.isEmpty() ? QStringList() : QStringList(suffix) });
}

void nameAfterFile(Candidate &candidate, const QString &path)
{
    candidate.name = readableName(lastNameOf(path));
    candidate.description.title = titleFromFileName(candidate.name);
    candidate.description.titleSource = TitleSource::FileName;
}

} // namespace

void examine(Item &item, const CancelFlag *cancelled)
{
    const LocalCopy copy = localCopyOf(item.part, cancelled);
    item.error = copy.error;
    if (!item.error.isEmpty())
        return;
    item.inspection = item.isEntry() ? inspectCopy(copy.path, item.name)
                                     : ReadiumMime::inspectFile(copy.path);
    item.part.mediaType = item.inspection.mediaType();
    item.part.size = std::max<qint64>(item.inspection.size(), 0);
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
    if (!item.isEntry() && candidate.mediaType == ReadiumMime::MediaType::lcpLicenseDocument())
        candidate.kind = Candidate::Kind::Licence;
    candidate.facts = { .verdict = item.inspection,
                        .obstacleText = item.error,
                        .isEntry = item.isEntry() };
    if (!item.error.isEmpty())
        candidate.facts.obstacle =
                item.isEncrypted ? BookFacts::Obstacle::Password : BookFacts::Obstacle::Unreadable;
    return candidate;
}

Candidate groupOf(const Items &items, Candidate::Kind kind, const ReadiumMime::MediaType &type,
                  const QString &name)
{
    Candidate group = { { .kind = kind, .name = name, .mediaType = type } };
    group.description.title = name;
    group.description.titleSource = TitleSource::FileName;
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
    std::ranges::stable_sort(items, isNaturallyBefore, &Item::name);
}

} // namespace Importer

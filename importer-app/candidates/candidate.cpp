#include "candidate.h"

#include "trees/names.h"

namespace Importer {

Candidate accepted(Candidate candidate)
{
    candidate.facts.isAccepted = true;
    candidate.decision = decide(candidate.facts);
    return candidate;
}

Candidate obstructed(Candidate candidate, BookFacts::Obstacle obstacle, const QString &text)
{
    candidate.facts.obstacle = obstacle;
    candidate.facts.obstacleText = text;
    candidate.decision = decide(candidate.facts);
    return candidate;
}

QList<BookPart> inputPartsOf(const LocalBook &book)
{
    // A package may take a hidden file, which nobody dropped.
    return book.kind == LocalBook::Kind::Package ? book.companions : book.parts + book.companions;
}

QStringList inputsOf(const LocalBook &book)
{
    QStringList paths;
    for (const BookPart &part : inputPartsOf(book))
        paths.append(part.path);
    paths.removeDuplicates();
    return paths;
}

QString entryOf(const LocalBook &book)
{
    QStringList names;
    for (const BookPart &part : book.parts) {
        if (!part.entries.isEmpty())
            names.append(part.entries.join(u'/'));
    }
    return names.size() == 1 ? names.first() : commonFolderOf(names);
}

QString sourceOf(const LocalBook &book)
{
    QStringList paths;
    for (const BookPart &part : book.parts)
        paths.append(part.path);
    paths.removeDuplicates();
    if (paths.size() <= 1)
        return paths.value(0);
    const QString folder = commonFolderOf(paths);
    return folder.isEmpty() ? QStringLiteral(".") : folder;
}

std::optional<BookPart> sidecarOf(const LocalBook &book, Sidecar::Role role)
{
    const auto found = std::ranges::find(book.sidecars, role, &Sidecar::role);
    return found == book.sidecars.end() ? std::nullopt : std::optional(found->part);
}

Place placeOf(const LocalBook &book)
{
    Place first = Place::end();
    for (const BookPart &part : inputPartsOf(book))
        first = std::min(first, placeOf(part));
    return first;
}

qint64 sizeOf(const LocalBook &book)
{
    qint64 size = 0;
    for (const BookPart &part : book.parts)
        size += part.size;
    return size;
}

bool isIndex(const LocalBook &book)
{
    return book.inspection.role() == ReadiumMime::Inspection::Role::Index;
}

} // namespace Importer

#include "candidate.h"

#include "trees/names.h"

namespace Importer {

QStringList inputsOf(const Candidate &candidate)
{
    QStringList paths;
    for (const BookPart &part : candidate.parts)
        paths.append(part.path);
    paths += candidate.companions;
    paths.removeDuplicates();
    return paths;
}

QString entryOf(const Candidate &candidate)
{
    QStringList names;
    for (const BookPart &part : candidate.parts) {
        if (!part.entries.isEmpty())
            names.append(part.entries.join(u'/'));
    }
    return names.size() == 1 ? names.first() : commonFolderOf(names);
}

QString sourceOf(const Candidate &candidate)
{
    QStringList paths;
    for (const BookPart &part : candidate.parts)
        paths.append(part.path);
    paths.removeDuplicates();
    if (paths.size() <= 1)
        return paths.value(0);
    const QString folder = commonFolderOf(paths);
    return folder.isEmpty() ? QStringLiteral(".") : folder;
}

std::optional<BookPart> coverBeside(const Candidate &candidate)
{
    if (!candidate.sidecars.cover.isEmpty())
        return BookPart{ .path = candidate.sidecars.cover };
    if (!candidate.enclosedSidecars.cover.isEmpty())
        return entryBeside(candidate.parts.value(0), candidate.enclosedSidecars.cover);
    return std::nullopt;
}

BookPart entryBeside(const BookPart &part, const QString &name)
{
    return { part.path, part.entries.mid(0, part.entries.size() - 1) << name };
}

qint64 sizeOf(const Candidate &candidate)
{
    qint64 size = 0;
    for (const BookPart &part : candidate.parts)
        size += part.size;
    return size;
}

} // namespace Importer

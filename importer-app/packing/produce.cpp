#include "produce.h"

#include "packer.h"

namespace Importer {

Produced produce(const Candidate &candidate, const QString &stagedPath, const CancelFlag *cancelled)
{
    const QString path = sourceOf(candidate);
    const bool packs = candidate.inspection.isFolder()
            || candidate.inspection.problem() == ReadiumMime::Inspection::Problem::Wrapped;
    const Digest source =
            packs ? digestOf(path, cancelled) : copyDurably(path, stagedPath, cancelled);
    const Digest stored = packs && source.error.isEmpty()
            ? packDurably(path, candidate.mediaType, stagedPath, cancelled)
            : source;
    return { stored, source, stored.error };
}

Digest digestOfSource(const QList<BookPart> &parts, const CancelFlag *cancelled)
{
    return digestOf(parts.value(0).path, cancelled);
}

Digest digestOfSource(const Candidate &candidate, const CancelFlag *cancelled)
{
    return digestOfSource(candidate.parts, cancelled);
}

} // namespace Importer

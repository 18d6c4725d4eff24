#include "regroup.h"

#include "metadata/metadata.h"
#include "naming/numbering.h"
#include "trees/names.h"

using ReadiumMime::MediaType;

namespace Importer {
namespace {

bool holdsOnly(const QList<Candidate> &candidates, bool (MediaType::*isKind)() const)
{
    return std::ranges::all_of(candidates, [isKind](const Candidate &candidate) {
        return !candidate.parts.isEmpty() && !candidate.decision.needsAttention()
                && std::ranges::all_of(candidate.parts, [isKind](const BookPart &part) {
                       return (part.mediaType.*isKind)() && !part.mediaType.isPublication();
                   });
    });
}

} // namespace

bool canSplit(const Candidate &candidate)
{
    return candidate.kind == Candidate::Kind::Audiobook || candidate.kind == Candidate::Kind::Comic;
}

QList<Candidate> split(const Candidate &candidate)
{
    if (!canSplit(candidate))
        return { candidate };
    QList<Candidate> singles;
    for (const BookPart &part : candidate.parts) {
        Candidate &single = singles.emplace_back();
        single.kind = part.entries.isEmpty() ? Candidate::Kind::File : Candidate::Kind::Entry;
        single.name = readableName(lastNameOf(wholeNameOf(part)));
        single.mediaType = part.mediaType;
        single.parts = { part };
        single.description.title =
                part.title.isEmpty() ? titleFromFileName(single.name) : part.title;
        single.description.authors = candidate.description.authors;
        if (candidate.kind == Candidate::Kind::Comic)
            single.facts.foreignType = part.mediaType;
        else if (candidate.decision.status() == Status::Offered)
            single.facts = { .surroundings = candidate.facts.surroundings,
                             .content = candidate.facts.content };
        single.decision = decide(single.facts);
    }
    // The first keeps them, so that joining the parts again gives the same book.
    Candidate &first = singles.first();
    first.companions = candidate.companions;
    first.extras = candidate.extras;
    if (const auto cover = sidecarOf(candidate, Sidecar::Role::Cover))
        first.sidecars = { { Sidecar::Role::Cover, *cover } };
    return singles;
}

bool canJoin(const QList<Candidate> &candidates)
{
    return candidates.size() > 1
            && (holdsOnly(candidates, &MediaType::isAudio)
                || holdsOnly(candidates, &MediaType::isBitmap));
}

std::optional<Candidate> join(const QList<Candidate> &candidates)
{
    if (!canJoin(candidates))
        return std::nullopt;
    QList<std::pair<QString, const Candidate *>> sorted;
    for (const Candidate &candidate : candidates)
        sorted.append({ wholeNameOf(candidate.parts.first()), &candidate });
    sortNaturally(sorted, &std::pair<QString, const Candidate *>::first);

    const bool isAudio = holdsOnly(candidates, &MediaType::isAudio);
    Candidate book;
    book.kind = isAudio ? Candidate::Kind::Audiobook : Candidate::Kind::Comic;
    book.mediaType = isAudio ? MediaType::readiumAudiobook() : MediaType::cbz();
    QStringList names;
    for (const auto &[name, candidate] : std::as_const(sorted)) {
        names.append(name);
        book.parts += candidate->parts;
        book.companions += candidate->companions;
        if (book.extras.isEmpty())
            book.extras = candidate->extras;
        if (const auto cover = sidecarOf(*candidate, Sidecar::Role::Cover);
            cover && book.sidecars.isEmpty())
            book.sidecars = { { Sidecar::Role::Cover, *cover } };
        if (book.description.authors.isEmpty())
            book.description.authors = candidate->description.authors;
    }
    book.name = titleOfSeries(commonFolderOf(names), names.first(), false);
    book.description.title = book.name;
    book.description.titleSource = TitleSource::FileName;
    return book;
}

} // namespace Importer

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
        return !candidate.parts.isEmpty() && !Admission::needsAttention(candidate.admission)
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
        if (candidate.kind == Candidate::Kind::Comic) {
            single.status = Candidate::Status::Refused;
            single.admission = Admission::Kind::Other;
            single.reason = Admission::noPublication(part.mediaType);
        } else if (candidate.admission == Admission::Kind::Music) {
            single.status = Candidate::Status::Offered;
            single.admission = candidate.admission;
            single.reason = candidate.reason;
        }
    }
    // The first keeps them, so that joining the parts again gives the same book.
    Candidate &first = singles.first();
    first.companions = candidate.companions;
    first.extras = candidate.extras;
    first.sidecars.cover = candidate.sidecars.cover;
    first.enclosedSidecars.cover = candidate.enclosedSidecars.cover;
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
    std::ranges::stable_sort(sorted, isNaturallyBefore,
                             &std::pair<QString, const Candidate *>::first);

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
        if (book.sidecars.cover.isEmpty())
            book.sidecars.cover = candidate->sidecars.cover;
        if (book.description.authors.isEmpty())
            book.description.authors = candidate->description.authors;
    }
    book.enclosedSidecars = sorted.first().second->enclosedSidecars;
    book.name = titleOfSeries(commonFolderOf(names), names.first(), false);
    book.description.title = book.name;
    book.description.titleSource = TitleSource::FileName;
    return book;
}

} // namespace Importer

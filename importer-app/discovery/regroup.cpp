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

struct JoinedPiece
{
    QString name; ///< Of the first file of its group.
    qsizetype place = 0; ///< In that group.
    const Candidate *group = nullptr; ///< Itself, unless it was split from one.
    const Candidate *candidate = nullptr;
};

QList<JoinedPiece> piecesInOrder(const QList<Candidate> &candidates,
                                 const QList<Candidate> &splitGroups)
{
    QHash<QString, std::pair<const Candidate *, qsizetype>> origins;
    for (const Candidate &group : splitGroups) {
        for (qsizetype place = 0; place < group.parts.size(); ++place)
            origins.insert(wholeNameOf(group.parts.at(place)), { &group, place });
    }
    QList<JoinedPiece> pieces;
    for (const Candidate &candidate : candidates) {
        const auto [group, place] =
                origins.value(wholeNameOf(candidate.parts.first()), { &candidate, 0 });
        pieces.append({ wholeNameOf(group->parts.first()), place, group, &candidate });
    }
    std::ranges::stable_sort(pieces, {}, &JoinedPiece::place);
    sortNaturally(pieces, &JoinedPiece::name);
    return pieces;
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
        single.correction.values = candidate.correction.values;
        for (const Field own : { Field::Title, Field::TitleSort, Field::SeriesIndex, Field::Isbn })
            single.correction.values.remove(own);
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

std::optional<Candidate> join(const QList<Candidate> &candidates,
                              const QList<Candidate> &splitGroups)
{
    if (!canJoin(candidates))
        return std::nullopt;
    const QList<JoinedPiece> sorted = piecesInOrder(candidates, splitGroups);
    const bool isAudio = holdsOnly(candidates, &MediaType::isAudio);
    Candidate book;
    book.kind = isAudio ? Candidate::Kind::Audiobook : Candidate::Kind::Comic;
    book.mediaType = isAudio ? MediaType::readiumAudiobook() : MediaType::cbz();
    QStringList names;
    QMap<Field, QVariant> shared = candidates.first().correction.values;
    for (const auto &[name, place, group, candidate] : sorted) {
        for (const Field field : shared.keys()) {
            if (candidate->correction.values.value(field) != shared.value(field))
                shared.remove(field);
        }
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
    book.name = titleOfSequence(commonFolderOf(names), names.first(), false);
    book.description.title = book.name;
    book.description.titleSource = TitleSource::FileName;

    const Candidate &first = *sorted.first().candidate;
    if (const Candidate &group = canSplit(first) ? first : *sorted.first().group; canSplit(group)) {
        book.description = group.description;
        book.correction = group.correction;
        if (names.count(names.first()) == names.size())
            book.name = group.name;
        if (book.parts.size() >= group.parts.size())
            book.sidecars = group.sidecars.isEmpty() ? book.sidecars : group.sidecars;
        if (book.parts.size() == group.parts.size())
            book.warnings = group.warnings;
    }
    book.correction.merge({ shared });
    return book;
}

} // namespace Importer

// Books inside archives, and archives that only look like a comic or an audiobook.

#include "bundle.h"
#include "finders.h"
#include "photos.h"
#include "tracks.h"
#include "trees/archivelimits.h"
#include "trees/kinds.h"
#include "trees/words.h"

#include <QtCore/QLocale>

using namespace Qt::StringLiterals;
using ReadiumMime::Inspection;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// Whether an archive that has the entries of a comic is to stay whole. If so, \a itself is judged.
bool staysAComic(Bundle &bundle, Candidate &itself, const SearchContext &search)
{
    const Items pictures = bundle.pictures();
    const Items books = bundle.books();
    // A comic may come with a leaflet, and a book with its covers.
    if (!books.isEmpty() && (pictures.size() < 5 || sizeOf(books) * 4 > sizeOf(pictures)))
        return false;
    itself.facts.content = PictureFacts{ .countUp = bundle.hasNumberedPictures(),
                                         .hasComicInfo = bundle.hasComicInfo(),
                                         .arePhotos = arePhotos(pictures, search.cancelled) };
    return true;
}

/// The same for zipped audio, which is one book if it starts and ends in the same album.
bool staysAnAudiobook(Bundle &bundle, Candidate &itself, const SearchContext &search)
{
    const Items tracks = bundle.tracks();
    if (tracks.isEmpty())
        return true;
    Items ends = { tracks.first() };
    if (tracks.size() > 1)
        ends.append(tracks.last());
    for (Item *track : std::as_const(ends))
        examine(*track, search.cancelled);
    if (std::ranges::any_of(ends, [](const Item *track) { return !track->tags; }))
        return true;
    if (tracks.size() > 1
        && (albumKeyOf(*ends.first()) != albumKeyOf(*ends.last())
            || (isWholeBook(*ends.first()) && isWholeBook(*ends.last()))))
        return false;
    itself.facts.content = soundFactsOf(ends);
    return true;
}

/// Returns the sentence on a limit that \a wanted would pass, or nothing.
QString spend(SearchContext::Allowance &allowance, const Items &wanted)
{
    if (wanted.size() > allowance.entries) {
        return Discovery::tr("It holds more than %L1 files.").arg(ArchiveLimits::Entries);
    }
    if (sizeOf(wanted) > allowance.bytes) {
        return Discovery::tr("It would unpack to %1, which is over the limit for its size.")
                .arg(QLocale().formattedDataSize(sizeOf(wanted)));
    }
    allowance.entries -= wanted.size();
    allowance.bytes -= sizeOf(wanted);
    return {};
}

/// What else an archive holds is not listed.
bool isWorthListing(const Candidate &candidate)
{
    const Decision &decision = candidate.decision;
    return (decision.status() != Status::Refused || decision.needsAttention())
            && decision.reason() != Reason::Photos && decision.reason() != Reason::Pictures;
}

/// Returns whether it found anything.
bool searchBundle(Bundle &bundle, const SearchContext &outer, SearchContext::Allowance &allowance)
{
    bool hasFound = false;
    const auto sink = [&](QList<Candidate> batch) {
        batch.removeIf(std::not_fn(isWorthListing));
        hasFound = hasFound || !batch.isEmpty();
        if (!batch.isEmpty())
            outer.sink(batch);
    };
    findBooks(bundle.items(),
              { .options = outer.options,
                .cancelled = outer.cancelled,
                .sink = sink,
                .allowance = &allowance },
              [&bundle](const Item &item) { return bundle.isWanted(item); });
    return hasFound;
}

} // namespace

bool mayHoldBooks(const Item &item)
{
    const MediaType &type = item.part.mediaType;
    const Inspection::Problem problem = item.inspection.problem();
    if (problem == Inspection::Problem::Wrapped)
        return true;
    if (item.inspection.isFolder()
        || (problem != Inspection::Problem::None && problem != Inspection::Problem::TooLarge))
        return false;
    // A name that claims a book is taken at its word.
    return isPlainArchive(type)
            || ((isComicArchive(type) || type == MediaType::zab())
                && !typeClaimedBy(item.name).isPublication());
}

std::optional<Candidate> findInArchive(const Item &archive, const SearchContext &search)
{
    const MediaType &type = archive.part.mediaType;
    Candidate itself = candidateOf(archive);
    if (archive.part.entries.size() >= ArchiveLimits::Depth) {
        if (isPlainArchive(type)) {
            itself = obstructed(
                    itself, BookFacts::Obstacle::OverLimit,
                    Discovery::tr("It is an archive within an archive within an archive."));
        }
        return itself;
    }
    const ArchiveListing listing = listArchive(archive.part, search.cancelled);
    if (listing.entries.isEmpty())
        return itself;
    Bundle bundle(archive, listing, search.options);
    if (archive.inspection.problem() == Inspection::Problem::Wrapped && !bundle.holdsEbooks())
        return itself;
    if ((isComicArchive(type) && staysAComic(bundle, itself, search))
        || (type == MediaType::zab() && staysAnAudiobook(bundle, itself, search)))
        return itself;

    const Items wanted = unsettled(bundle.items(),
                                   [&bundle](const Item &item) { return bundle.isWanted(item); });
    if (!wanted.isEmpty() && std::ranges::all_of(wanted, &Item::isEncrypted))
        return itself;
    SearchContext::Allowance own = { ArchiveLimits::Entries,
                                     ArchiveLimits::unpackedFrom(archive.part.size) };
    SearchContext::Allowance &allowance = search.allowance ? *search.allowance : own;
    if (const QString excess = spend(allowance, wanted); !excess.isEmpty()) {
        itself = obstructed(itself, BookFacts::Obstacle::OverLimit, excess);
        return itself;
    }
    if (!searchBundle(bundle, search, allowance))
        return itself;
    if (listing.isComplete)
        return std::nullopt;
    itself.facts.damage = {
        Inspection::Problem::Corrupt,
        Discovery::tr("Not all of this archive could be read, so it may hold more books.")
    };
    return itself;
}

} // namespace Importer

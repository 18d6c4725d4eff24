#include "decision.h"

#include "evidence.h"
#include "trees/kinds.h"

#include <ReadiumMime/FormatGroup>

using ReadiumMime::Inspection;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

using Problem = Inspection::Problem;

struct Ruling
{
    Reason reason = Reason::Book;
    QString detail = {};
};

Reason reasonOf(BookFacts::Obstacle obstacle)
{
    constexpr std::array reasons = { Reason::Book,       Reason::Unreadable, Reason::Password,
                                     Reason::OverLimit,  Reason::Unpackable, Reason::ShelfFile,
                                     Reason::Hidden,     Reason::Replaced,   Reason::Uncounted,
                                     Reason::NotFree,    Reason::Skipped,    Reason::Library,
                                     Reason::LibraryLoss };
    return reasons.at(size_t(obstacle));
}

Ruling onDamage(const Damage &damage)
{
    switch (damage.problem) {
    case Problem::None:
    case Problem::Wrapped:
        return {};
    case Problem::Empty:
        return { Reason::Empty, damage.sentence };
    case Problem::Truncated:
        return { Reason::Truncated, damage.sentence };
    case Problem::TooLarge:
        return { Reason::TooLarge, damage.sentence };
    default:
        return { Reason::Corrupt, damage.sentence };
    }
}

/// The system knows extensions of rare sounds that are everyday words too, such as `it` and `mod`.
bool promisesBook(const Inspection &verdict)
{
    const MediaType claim = verdict.claimedType();
    return isBookOrAudio(claim) && MediaType::knownTypes().contains(claim);
}

Ruling onForeignType(const MediaType &type)
{
    if (!type.isValid())
        return { Reason::UnknownFormat };
    return { Reason::NoPublication, ReadiumMime::FormatGroup::titleOf(type) };
}

/// What a file that is no publication is instead.
Ruling onOtherFile(const BookFacts &facts)
{
    const Inspection &verdict = facts.verdict;
    const MediaType type = verdict.mediaType();
    if (type == MediaType::acsm())
        return { Reason::AdobeTicket };
    if (type == MediaType::lcpLicenseDocument())
        return { facts.isEntry ? Reason::Enclosed : Reason::Licence };
    if (verdict.protection() == Inspection::Protection::Password)
        return { Reason::Password };
    if (promisesBook(verdict))
        return { Reason::WrongFormat, ReadiumMime::FormatGroup::titleOf(type) };
    // Of all that is plain text, only a file that is named so is meant to be read.
    if (isDocument(type) && verdict.problem() == Problem::None
        && (type != MediaType::text() || verdict.claimedType() == type)
        && (!facts.isNote || facts.naming != BookFacts::Naming::None))
        return { Reason::Document };
    return type.isOpds() && !facts.isEntry ? Ruling{ Reason::Catalogue } : onForeignType(type);
}

Ruling onFile(const BookFacts &facts)
{
    const Inspection &verdict = facts.verdict;
    const MediaType type = verdict.mediaType();
    const bool claimsBook = promisesBook(verdict);
    const bool isContainer = type == MediaType::zip() || type == MediaType::rar()
            || type == MediaType::sevenZip() || type == MediaType::tar();

    if (verdict.problem() == Problem::Unreadable)
        return { Reason::Unreadable, verdict.problemText() };
    if (verdict.problem() == Problem::Split)
        return { Reason::Volume };
    if (type.isHtml() && claimsBook)
        return { Reason::WebPage };
    if (Ruling damage = onDamage({ verdict.problem(), verdict.problemText() });
        damage.reason != Reason::Book && (isBookOrAudio(type) || isContainer || claimsBook))
        return damage;
    if (verdict.role() == Inspection::Role::Index)
        return { facts.isEntry ? Reason::Enclosed : Reason::Index };
    if (verdict.role() == Inspection::Role::Component)
        return { Reason::Component };
    return isBookOrAudio(type) ? Ruling() : onOtherFile(facts);
}

/// Before the person's wishes, and before the damage of its parts.
Ruling onKind(const BookFacts &facts)
{
    if (facts.obstacle != BookFacts::Obstacle::None)
        return { reasonOf(facts.obstacle), facts.obstacleText };
    if (facts.listing != BookFacts::Listing::None)
        return { facts.listing == BookFacts::Listing::Book ? Reason::Listed
                                                           : Reason::CatalogueLink };
    if (facts.foreignType)
        return onForeignType(*facts.foreignType);
    const Ruling ruling = facts.verdict.isValid() ? onFile(facts) : Ruling();
    return ruling.reason == Reason::Book ? Ruling{ weighEvidence(facts) } : ruling;
}

bool isWantedAnyway(Reason offer, const BookFacts &facts, const DecisionOptions &options)
{
    // The offer of a catalogue is to open it, and no request is made unless it was asked for.
    if (offer == Reason::Catalogue)
        return false;
    if (offer == Reason::Licence || offer == Reason::Listed)
        return facts.isAccepted;
    return facts.isAccepted || options.takesOffered
            || (offer == Reason::Document && (options.takesDocuments || facts.isDescribed));
}

} // namespace

Decision decide(const BookFacts &facts, const DecisionOptions &options)
{
    Decision decision;
    const auto adopt = [&decision](const Ruling &ruling) {
        decision.m_reason = ruling.reason;
        decision.m_detail = ruling.detail;
    };
    adopt(onKind(facts));
    if (decision.status() == Status::Offered && isWantedAnyway(decision.reason(), facts, options))
        adopt({});
    // A compressed file that is damaged may hold a book, whatever could be seen of it.
    const bool isArchive =
            decision.reason() == Reason::NoPublication || decision.reason() == Reason::WrongFormat;
    if (facts.damage.problem != Problem::None && (decision.isTaken() || isArchive))
        adopt(onDamage(facts.damage));
    return decision;
}

} // namespace Importer

#include "entry.h"

#include "discovery/regroup.h"
#include "metadata/textkeys.h"
#include "ui/common/inputs.h"

#include <ReadiumMime/Text>

using ReadiumMime::Inspection;

namespace Importer {

Candidate refused(Candidate candidate, const ImportResult &skipped)
{
    if (skipped.canBeForced && skipped.decision.isDamage()) {
        candidate.decision = skipped.decision;
        return candidate;
    }
    return obstructed(std::move(candidate),
                      skipped.canBeForced ? BookFacts::Obstacle::Skipped
                                          : BookFacts::Obstacle::Unpackable,
                      skipped.reason);
}

WorkFacts workFactsOf(const Candidate &candidate, const Description &description)
{
    const bool isOneFile = candidate.parts.size() == 1 && candidate.remote.url.isEmpty();
    return WorkFacts(description,
                     { .mediaType = candidate.mediaType,
                       .path = isOneFile ? wholeNameOf(candidate.parts.first()) : QString(),
                       .name = candidate.name });
}

Entry::Entry(const Candidate &found)
    : candidate(std::make_shared<const Candidate>(found)),
      fileName(ReadiumMime::escapeControlCharacters(found.name)),
      size(found.parts.isEmpty() ? -1 : sizeOf(found)),
      correction(found.correction),
      isTicked(found.decision.isTaken()),
      nameKey(sortKey(fileName.isEmpty() ? found.description.title : fileName)),
      titleKey(nameKey)
{
    readCandidate();
    if (hasCover() && !found.description.title.isEmpty())
        description = corrected(found.description, correction);
    else
        description.title = fileName;
    wordsKey = searchKey(description, fileName);
}

void Entry::readCandidate()
{
    const Decision &decision = candidate->decision;
    const Inspection &inspection = candidate->inspection;
    m_isBook = decision.status() != Status::Refused && !decision.isCatalogue();
    // Most PDFs with a password only forbid printing or copying, and open without it.
    const bool mayOpen = inspection.protection() == Inspection::Protection::Password
            && candidate->mediaType == ReadiumMime::MediaType::pdf();
    m_fixedTraits[size_t(Trait::Protected)] =
            inspection.protection() != Inspection::Protection::None && !mayOpen;
    // A download has the right extension by now, whatever the server said.
    m_fixedTraits[size_t(Trait::WrongExtension)] =
            inspection.isMismatch() && candidate->mediaType.isValid() && !isRemote();
    m_fixedTraits[size_t(Trait::Warning)] = m_isBook && !candidate->warnings.isEmpty();
    m_fixedTraits[size_t(Trait::NoAuthor)] = m_fixedTraits[size_t(Trait::TitleFromName)] =
            m_isBook && section() == Section::Books;
}

Traits Entry::traits() const
{
    const auto bit = [](Trait trait, bool isSet) { return Traits(isSet) << size_t(trait); };
    const bool isOpen = isDescribed && !isRedundant();
    const Traits lacking = bit(Trait::NoAuthor, !isOpen || !description.authors.isEmpty())
            | bit(Trait::TitleFromName,
                  !isOpen || description.titleSource != TitleSource::FileName);
    return (m_fixedTraits & ~lacking) | bit(Trait::New, isNew) | bit(Trait::OnShelf, isOnShelf())
            | bit(Trait::Duplicate, isCopy && !isOnShelf()) | bit(Trait::Protected, needsPassword);
}

bool Entry::sharesCorrectionsWith(const Entry &other) const
{
    const auto share = [&](QString Description::*member) {
        return !(description.*member).isEmpty() && description.*member == other.description.*member;
    };
    return work >= 0 && work == other.work
            && (candidate->mediaType != other.candidate->mediaType || isCopy || other.isCopy
                || share(&Description::isbn) || share(&Description::identifier));
}

void Entry::describe(const Description &read)
{
    description = read;
    m_uncorrected.reset();
    isDescribed = true;
    setCorrection(correction);
}

void Entry::setCorrection(const Correction &all)
{
    correction = all;
    if (!m_uncorrected && !all.values.isEmpty())
        m_uncorrected = std::make_shared<const Description>(description);
    if (m_uncorrected)
        description = corrected(*m_uncorrected, all);
    makeKeys();
}

void Entry::makeKeys()
{
    titleKey = sortKey(description.title);
    authorKey = sortKey(description.authors.value(0));
    wordsKey = searchKey(description, fileName);
    ++revision;
}

void Entry::refuse(const ImportResult &skipped)
{
    candidate = std::make_shared<const Candidate>(refused(*candidate, skipped));
    readCandidate();
    isTicked = false;
    ++revision;
}

Section Entry::section() const
{
    const bool isListed = !candidate->remote.catalogueUrl.isEmpty();
    if (candidate->decision.isCatalogue())
        return Section::Offered;
    switch (candidate->decision.status()) {
    case Status::Taken:
        return Section::Books;
    case Status::Offered:
        return isListed ? Section::Books : Section::Offered;
    case Status::Refused:
        break;
    }
    if (candidate->decision.needsAttention())
        return Section::Attention;
    return isListed ? Section::Offered : Section::Other;
}

bool Entry::hasCover() const
{
    const bool isListedBook =
            !candidate->remote.catalogueUrl.isEmpty() && !candidate->decision.isCatalogue();
    return (isBook() && !isLicence()) || isListedBook;
}

bool Entry::isLicence() const
{
    return candidate->decision.reason() == Reason::Licence && !candidate->parts.isEmpty();
}

bool Entry::hasParts() const
{
    return canSplit(*candidate);
}

QString Entry::nameWithExtension() const
{
    return hasParts() ? candidate->name + u'.' + candidate->mediaType.fileExtension()
                      : candidate->name;
}

QString Entry::source() const
{
    return candidate->remote.url.isEmpty() ? sourceOf(*candidate)
                                           : candidate->remote.url.toString(QUrl::RemoveUserInfo);
}

QUrl Entry::webPage() const
{
    const QUrl page =
            candidate->remote.pageUrl.isEmpty() ? candidate->remote.url : candidate->remote.pageUrl;
    return isLink(page.toString()) ? page.adjusted(QUrl::RemoveUserInfo) : QUrl();
}

Candidate Entry::chosen() const
{
    const bool isRefused = candidate->decision.status() == Status::Refused;
    Candidate wanted = isRefused ? *candidate : accepted(*candidate);
    wanted.correction = correction;
    wanted.isForced = isRefused;
    if (isLicence())
        wanted.kind = Candidate::Kind::Licence;
    return wanted;
}

} // namespace Importer

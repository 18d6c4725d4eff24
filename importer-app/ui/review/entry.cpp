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

Entry::Entry(const Candidate &found)
    : candidate(std::make_shared<const Candidate>(found)),
      fileName(ReadiumMime::escapeControlCharacters(found.name)),
      size(found.parts.isEmpty() ? -1 : sizeOf(found)),
      correction(found.correction),
      isTicked(found.decision.isTaken()),
      nameKey(sortKey(fileName.isEmpty() ? found.description.title : fileName)),
      titleKey(nameKey)
{
    if (hasCover() && !found.description.title.isEmpty())
        description = corrected(found.description, correction);
    else
        description.title = fileName;
    wordsKey = searchKey(description, fileName);
}

void Entry::describe(const Description &read)
{
    description = corrected(read, correction);
    isDescribed = true;
    makeKeys();
}

void Entry::correct(const Correction &change)
{
    correction.merge(change);
    description = corrected(description, change);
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

bool Entry::isBook() const
{
    return candidate->decision.status() != Status::Refused && !candidate->decision.isCatalogue();
}

bool Entry::hasCover() const
{
    const bool isListedBook =
            !candidate->remote.catalogueUrl.isEmpty() && !candidate->decision.isCatalogue();
    return (isBook() && !isLicence()) || isListedBook;
}

bool Entry::isProtected() const
{
    // Most PDFs with a password only forbid printing or copying, and open without it.
    const Inspection::Protection protection = candidate->inspection.protection();
    const bool mayOpen = protection == Inspection::Protection::Password
            && candidate->mediaType == ReadiumMime::MediaType::pdf();
    return needsPassword || (protection != Inspection::Protection::None && !mayOpen);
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

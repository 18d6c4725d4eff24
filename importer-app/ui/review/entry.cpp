#include "entry.h"

#include "discovery/regroup.h"
#include "metadata/textkeys.h"
#include "ui/common/inputs.h"

#include <ReadiumMime/Text>

using ReadiumMime::Inspection;

namespace Importer {

Candidate refused(Candidate candidate, const ImportResult &skipped)
{
    candidate.status = Candidate::Status::Refused;
    candidate.reason = skipped.reason;
    if (!skipped.canBeForced)
        candidate.admission = Admission::Kind::Unpackable;
    else
        candidate.admission =
                skipped.isUnwanted ? Admission::Kind::Impostor : Admission::Kind::Damaged;
    return candidate;
}

Entry::Entry(const Candidate &found)
    : candidate(std::make_shared<const Candidate>(found)),
      fileName(ReadiumMime::escapeControlCharacters(found.name)),
      size(found.parts.isEmpty() ? -1 : sizeOf(found)),
      correction(found.correction),
      isTicked(found.status == Candidate::Status::Taken),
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
    const auto take = [&](auto Correction::*field) {
        if (change.*field)
            correction.*field = change.*field;
    };
    take(&Correction::title);
    take(&Correction::authors);
    take(&Correction::series);
    take(&Correction::seriesIndex);
    take(&Correction::language);
    if (!change.coverFile.isEmpty())
        correction.coverFile = change.coverFile;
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
    const bool isListed = !candidate->catalogueUrl.isEmpty();
    switch (candidate->status) {
    case Candidate::Status::Taken:
        return Section::Books;
    case Candidate::Status::Offered:
        return isListed ? Section::Books : Section::Offered;
    case Candidate::Status::Refused:
        break;
    }
    if (Admission::needsAttention(candidate->admission))
        return Section::Attention;
    return isListed || candidate->admission == Admission::Kind::Catalogue ? Section::Offered
                                                                          : Section::Other;
}

bool Entry::isBook() const
{
    return candidate->status != Candidate::Status::Refused
            && candidate->admission != Admission::Kind::Catalogue;
}

bool Entry::hasCover() const
{
    const bool isListedBook = !candidate->catalogueUrl.isEmpty()
            && candidate->admission != Admission::Kind::Catalogue;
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
    return candidate->admission == Admission::Kind::LcpTicket && !candidate->parts.isEmpty();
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
    return candidate->url.isEmpty() ? sourceOf(*candidate)
                                    : candidate->url.toString(QUrl::RemoveUserInfo);
}

QUrl Entry::webPage() const
{
    const QUrl page = candidate->pageUrl.isEmpty() ? candidate->url : candidate->pageUrl;
    return isLink(page.toString()) ? page.adjusted(QUrl::RemoveUserInfo) : QUrl();
}

Candidate Entry::chosen() const
{
    Candidate wanted = *candidate;
    wanted.correction = correction;
    wanted.isForced = wanted.status == Candidate::Status::Refused;
    if (isLicence())
        wanted.kind = Candidate::Kind::Licence;
    // A licence that is only forced would be stored in place of its book.
    if (!wanted.isForced || wanted.kind == Candidate::Kind::Licence)
        wanted.status = Candidate::Status::Taken;
    return wanted;
}

} // namespace Importer

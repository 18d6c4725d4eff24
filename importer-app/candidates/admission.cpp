#include "admission.h"

#include "trees/kinds.h"

#include <ReadiumMime/FormatGroup>

using ReadiumMime::Inspection;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

Admission::Kind kindOf(const Inspection &inspection)
{
    using Kind = Admission::Kind;
    using Problem = Inspection::Problem;
    const MediaType type = inspection.mediaType();
    const Problem problem = inspection.problem();
    const bool claimsBook = isBookOrAudio(inspection.claimedType());
    const bool isContainer = type == MediaType::zip() || type == MediaType::rar()
            || type == MediaType::sevenZip() || type == MediaType::tar();

    if (problem == Problem::Unreadable)
        return Kind::Unreadable;
    if (problem == Problem::Split)
        return Kind::Volume;
    if (type.isHtml() && claimsBook)
        return Kind::WebPage;
    if (problem != Problem::None && problem != Problem::Wrapped
        && (isBookOrAudio(type) || isContainer || claimsBook))
        return Kind::Damaged;
    if (inspection.role() == Inspection::Role::Index)
        return Kind::Index;
    if (inspection.role() == Inspection::Role::Component)
        return Kind::Other;
    if (isBookOrAudio(type))
        return Kind::Book;
    if (type == MediaType::acsm())
        return Kind::AdobeTicket;
    if (type == MediaType::lcpLicenseDocument())
        return Kind::LcpTicket;
    if (inspection.protection() == Inspection::Protection::Password)
        return Kind::Locked;
    if (claimsBook)
        return Kind::Impostor;
    // Of all that is plain text, only a file that is named so is meant to be read.
    if (isDocument(type) && problem == Problem::None
        && (type != MediaType::text() || inspection.claimedType() == type))
        return Kind::Document;
    return type.isOpds() ? Kind::Catalogue : Kind::Other;
}

} // namespace

Admission::Admission(const Inspection &inspection)
    : m_inspection(inspection), m_kind(kindOf(inspection))
{
}

QString Admission::advice() const
{
    const MediaType type = m_inspection.mediaType();
    const QString format = ReadiumMime::FormatGroup::titleOf(type);
    switch (m_kind) {
    case Kind::Book:
    case Kind::OverLimit:
    case Kind::Unpackable:
    case Kind::Music:
    case Kind::Pictures:
        break;
    case Kind::Document:
        return tr("It is a document, which may or may not be a book.");
    case Kind::Index:
        return tr(
                "Its pages are separate files, so a copy of it would have none. Add it in place, or save it as one bundled file in a DjVu viewer.");
    case Kind::Volume:
        return tr(
                "It is one volume of a split archive. Unpack the whole set, then add what it holds.");
    case Kind::Unreadable:
        return m_inspection.problemText();
    case Kind::Damaged:
        if (m_inspection.problem() == Inspection::Problem::TooLarge)
            return m_inspection.problemText();
        //: %1 is a sentence on the damage.
        return tr("%1 Download or copy it again.").arg(m_inspection.problemText());
    case Kind::WebPage:
        return tr(
                "It is a web page under a book’s name, often a sign-in or error page. Sign in to the site and download the book again.");
    case Kind::Impostor:
        return tr("Its name promises a book, but its format is %1. Check where it came from.")
                .arg(format);
    case Kind::Locked:
        return tr("It is an archive with a password. Unpack it, then add what it holds.");
    case Kind::AdobeTicket:
        return tr(
                "It is a ticket for a book, not the book. Open it in an app that supports Adobe DRM, which fetches the book.");
    case Kind::LcpTicket:
        return tr("It is a licence for a book, not the book. The book can be fetched with it.");
    case Kind::Catalogue:
        return tr("It is a catalogue, not a book. The books that it lists can be fetched.");
    case Kind::Other:
        return m_inspection.role() == Inspection::Role::Component
                ? tr("It is only a part of a document.")
                : noPublication(type);
    }
    return {};
}

QString Admission::noPublication(const MediaType &type)
{
    return type.isValid() ? tr("It is not a publication: its format is %1.")
                                    .arg(ReadiumMime::FormatGroup::titleOf(type))
                          : tr("It is in no known format.");
}

} // namespace Importer

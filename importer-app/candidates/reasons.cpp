// The one table of reasons. docs/discovery.md lists its keys.

#include "decision.h"

#include <QtCore/QCoreApplication>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

struct ReasonRow
{
    Reason reason;
    Status status;
    const char *key;
    bool needsAttention;
    const char *sentence = nullptr; ///< Its %1 is a detail of the facts.
    const char *remedy = nullptr;
    const char *heading = nullptr;
};

constexpr const char *detailAlone = "%1";
constexpr const char *getItAgain = QT_TRANSLATE_NOOP("Decision", "Download or copy it again.");

constexpr auto reasonRows = std::to_array<ReasonRow>({
        { Reason::Book, Status::Taken, "book", false },
        { Reason::Listed, Status::Offered, "listed", false },
        { Reason::Document, Status::Offered, "document", false,
          QT_TRANSLATE_NOOP("Decision", "It is a document, which may or may not be a book."),
          nullptr, QT_TRANSLATE_NOOP("Decision", "Documents") },
        { Reason::Music, Status::Offered, "music", false,
          QT_TRANSLATE_NOOP("Decision", "It seems to be music or a recording, not an audiobook."),
          nullptr, QT_TRANSLATE_NOOP("Decision", "Music") },
        { Reason::ShortSounds, Status::Offered, "too-short", false,
          QT_TRANSLATE_NOOP("Decision", "It is too short for an audiobook, or for its chapters."),
          nullptr, QT_TRANSLATE_NOOP("Decision", "Sounds") },
        { Reason::ProgramSounds, Status::Offered, "sounds", false,
          QT_TRANSLATE_NOOP("Decision",
                            "It seems to be the sound of a program or a site, not an audiobook."),
          nullptr, QT_TRANSLATE_NOOP("Decision", "Sounds") },
        { Reason::Photos, Status::Offered, "photos", false,
          QT_TRANSLATE_NOOP("Decision",
                            "These seem to be photos or screenshots, not the pages of a book."),
          nullptr, QT_TRANSLATE_NOOP("Decision", "Photos") },
        { Reason::SmallPictures, Status::Offered, "too-small", false,
          QT_TRANSLATE_NOOP("Decision", "These pictures are too small for the pages of a book."),
          nullptr, QT_TRANSLATE_NOOP("Decision", "Pictures") },
        { Reason::Pictures, Status::Offered, "pictures", false,
          QT_TRANSLATE_NOOP("Decision",
                            "These pictures seem to belong to something other than a book."),
          nullptr, QT_TRANSLATE_NOOP("Decision", "Pictures") },
        { Reason::Figure, Status::Offered, "figure", false,
          QT_TRANSLATE_NOOP("Decision", "It seems to be a figure or an icon, not a book."), nullptr,
          QT_TRANSLATE_NOOP("Decision", "Figures") },
        { Reason::Index, Status::Offered, "index", true,
          QT_TRANSLATE_NOOP("Decision",
                            "Its pages are separate files, so a copy of it would have none."),
          QT_TRANSLATE_NOOP("Decision",
                            "Add it in place, or save it as one bundled file in a DjVu viewer.") },
        { Reason::Licence, Status::Offered, "licence", true,
          QT_TRANSLATE_NOOP("Decision", "It is a licence for a book, not the book."),
          QT_TRANSLATE_NOOP("Decision", "The book can be fetched with it.") },
        { Reason::Catalogue, Status::Offered, "catalogue", false,
          QT_TRANSLATE_NOOP("Decision", "It is a catalogue, not a book."),
          QT_TRANSLATE_NOOP("Decision", "The books that it lists can be fetched.") },
        { Reason::Unreadable, Status::Refused, "unreadable", true, detailAlone },
        { Reason::Empty, Status::Refused, "empty", true, detailAlone, getItAgain },
        { Reason::Truncated, Status::Refused, "truncated", true, detailAlone, getItAgain },
        { Reason::Corrupt, Status::Refused, "corrupt", true, detailAlone, getItAgain },
        { Reason::TooLarge, Status::Refused, "too-large", true, detailAlone },
        { Reason::WebPage, Status::Refused, "web-page", true,
          QT_TRANSLATE_NOOP("Decision",
                            "It is a web page under a book’s name, often a sign-in or error page."),
          QT_TRANSLATE_NOOP("Decision", "Sign in to the site and download the book again.") },
        { Reason::WrongFormat, Status::Refused, "wrong-format", true,
          QT_TRANSLATE_NOOP("Decision", "Its name promises a book, but its format is %1."),
          QT_TRANSLATE_NOOP("Decision", "Check where it came from.") },
        { Reason::Password, Status::Refused, "password", true,
          QT_TRANSLATE_NOOP("Decision", "It is an archive with a password."),
          QT_TRANSLATE_NOOP("Decision", "Unpack it, then add what it holds.") },
        { Reason::Volume, Status::Refused, "split", true,
          QT_TRANSLATE_NOOP("Decision", "It is one volume of a split archive."),
          QT_TRANSLATE_NOOP("Decision", "Unpack the whole set, then add what it holds.") },
        { Reason::OverLimit, Status::Refused, "over-limit", true, detailAlone,
          QT_TRANSLATE_NOOP("Decision", "If you trust it, unpack it, then add what it holds.") },
        { Reason::Unpackable, Status::Refused, "unpackable", true, detailAlone },
        { Reason::AdobeTicket, Status::Refused, "ticket", true,
          QT_TRANSLATE_NOOP("Decision", "It is a ticket for a book, not the book."),
          QT_TRANSLATE_NOOP("Decision",
                            "Open it in an app that supports Adobe DRM, which fetches the book.") },
        { Reason::Enclosed, Status::Refused, "in-archive", true,
          QT_TRANSLATE_NOOP("Decision",
                            "It only leads to a book, and cannot do so from inside an archive."),
          QT_TRANSLATE_NOOP("Decision", "Unpack the archive, then add what it holds.") },
        { Reason::Replaced, Status::Refused, "replaced", true,
          QT_TRANSLATE_NOOP(
                  "Decision",
                  "The archive also holds an earlier file of this name, which is left out."),
          QT_TRANSLATE_NOOP("Decision",
                            "To get at it, unpack the archive with a program that keeps both.") },
        { Reason::Skipped, Status::Refused, "skipped", true, detailAlone },
        { Reason::CatalogueLink, Status::Refused, "catalogue", false },
        { Reason::NotFree, Status::Refused, "not-free", false, detailAlone },
        { Reason::ShelfFile, Status::Refused, "shelf-file", false,
          QT_TRANSLATE_NOOP("Decision", "It is the database of a shelf.") },
        { Reason::Library, Status::Refused, "calibre-library", false,
          QT_TRANSLATE_NOOP("Decision",
                            "It is the database of a calibre library, and describes its books.") },
        { Reason::LibraryLoss, Status::Refused, "calibre-loss", true, detailAlone,
          QT_TRANSLATE_NOOP("Decision",
                            "Keep the calibre library if you need more than the shelf takes.") },
        { Reason::Hidden, Status::Refused, "hidden", false,
          QT_TRANSLATE_NOOP("Decision", "It is a hidden file.") },
        { Reason::Uncounted, Status::Refused, "other-files", false, detailAlone },
        { Reason::Component, Status::Refused, "component", false,
          QT_TRANSLATE_NOOP("Decision", "It is only a part of a document.") },
        { Reason::UnknownFormat, Status::Refused, "unknown-format", false,
          QT_TRANSLATE_NOOP("Decision", "It is in no known format.") },
        { Reason::NoPublication, Status::Refused, "not-a-book", false,
          QT_TRANSLATE_NOOP("Decision", "It is not a publication: its format is %1.") },
});

constexpr bool hasEachReasonInOrder()
{
    size_t place = 0;
    return std::ranges::all_of(
                   reasonRows,
                   [&place](const ReasonRow &row) { return size_t(row.reason) == place++; })
            && reasonRows.back().reason == Reason::NoPublication;
}
static_assert(hasEachReasonInOrder());

const ReasonRow &rowOf(Reason reason)
{
    return reasonRows.at(size_t(reason));
}

QString translatedReason(const char *text)
{
    return text ? QCoreApplication::translate("Decision", text) : QString();
}

} // namespace

Status Decision::status() const
{
    return rowOf(m_reason).status;
}

bool Decision::needsAttention() const
{
    return rowOf(m_reason).needsAttention;
}

bool Decision::isDamage() const
{
    return m_reason >= Reason::Empty && m_reason <= Reason::TooLarge;
}

bool Decision::canBeForced() const
{
    return m_reason != Reason::Unreadable && m_reason != Reason::Unpackable
            && m_reason != Reason::Replaced && m_reason != Reason::Uncounted;
}

bool Decision::isCatalogue() const
{
    return m_reason == Reason::Catalogue || m_reason == Reason::CatalogueLink;
}

QLatin1StringView Decision::key() const
{
    return QLatin1StringView(rowOf(m_reason).key);
}

QString Decision::text() const
{
    const ReasonRow &row = rowOf(m_reason);
    const QString sentence = translatedReason(row.sentence).replace("%1"_L1, m_detail);
    return row.remedy ? sentence + u' ' + translatedReason(row.remedy) : sentence;
}

QString Decision::heading() const
{
    return translatedReason(rowOf(m_reason).heading);
}

} // namespace Importer

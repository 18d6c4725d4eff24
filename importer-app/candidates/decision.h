#pragma once

#include "facts.h"

namespace Importer {

enum class Status {
    Taken,
    Offered, ///< Listed, but not ticked.
    Refused,
};

/// Each has a row in the table of reasons.cpp.
enum class Reason {
    Book,
    Listed,
    Document,
    Music,
    ShortSounds,
    ProgramSounds,
    Photos,
    SmallPictures,
    Pictures,
    Figure,
    Index,
    Licence,
    Catalogue,
    Unreadable,
    Empty,
    Truncated,
    Corrupt,
    TooLarge,
    WebPage,
    WrongFormat,
    Password,
    Volume,
    OverLimit,
    Unpackable,
    AdobeTicket,
    Enclosed,
    Replaced,
    Skipped,
    CatalogueLink,
    NotFree,
    ShelfFile,
    Library,
    LibraryLoss,
    Hidden,
    Uncounted,
    Component,
    UnknownFormat,
    NoPublication,
};

struct DecisionOptions
{
    bool takesDocuments = false; ///< Whether TXT, RTF, DOCX and ODT are taken, not only offered.
    bool takesOffered = false; ///< Whether all is taken that is offered and needs no request.
};

/// Whether something belongs on the shelf, why, and what a person can do if it does not. Only
/// decide() makes one that is not taken.
class Decision
{
public:
    Decision() = default;

    [[nodiscard]] Reason reason() const { return m_reason; }
    [[nodiscard]] Status status() const;
    [[nodiscard]] bool isTaken() const { return status() == Status::Taken; }
    /// Whether it stays out although the person probably wants it as a book.
    [[nodiscard]] bool needsAttention() const;
    [[nodiscard]] bool isDamage() const;
    /// Whether it leaves bytes that could be stored by force.
    [[nodiscard]] bool canBeForced() const;
    [[nodiscard]] bool isCatalogue() const;
    /// A stable English word for the reason.
    [[nodiscard]] QLatin1StringView key() const;
    /// The reason and its remedy, translated; empty for a book.
    [[nodiscard]] QString text() const;
    /// The plain word for what is offered in place of a book, such as "Photos"; else empty.
    [[nodiscard]] QString heading() const;

private:
    friend Decision decide(const BookFacts &facts, const DecisionOptions &options);

    Reason m_reason = Reason::Book;
    QString m_detail;
};

/// The one place where a would-be book is taken, offered or refused. It reads nothing.
[[nodiscard]] Decision decide(const BookFacts &facts, const DecisionOptions &options = {});

} // namespace Importer

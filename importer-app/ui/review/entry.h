#pragma once

#include "books/works.h"
#include "import/import.h"

#include <bitset>
#include <memory>

namespace Importer {

/// The parts of the review, in their order.
enum class Section { Books, Offered, Attention, Other };

/// What the review can show alone, in the order of the sidebar.
enum class Trait {
    New, ///< It came with the latest drop, into a list that was not empty.
    Duplicate,
    OnShelf,
    Protected,
    WrongExtension,
    Warning,
    NoAuthor,
    TitleFromName,
};
inline constexpr int traitCount = int(Trait::TitleFromName) + 1;
using Traits = std::bitset<traitCount>;

/// What the shelf has of an entry. A row with its digest is not enough: the bytes must be there.
enum class Shelved { Unchecked, BeingChecked, No, AsCopy, InPlace };

/// \a candidate as one that needs attention, for the reason that an import \a skipped it.
[[nodiscard]] Candidate refused(Candidate candidate, const ImportResult &skipped);

/// What tells the work of \a candidate, which has this \a description.
[[nodiscard]] WorkFacts workFactsOf(const Candidate &candidate, const Description &description);

/// A candidate in the review, with what was found out and decided since it came.
struct Entry
{
    explicit Entry(const Candidate &found);

    /// Takes \a read as what the book says of itself. The corrections stay ahead of it.
    void describe(const Description &read);
    /// Replaces all its corrections.
    void setCorrection(const Correction &all);
    /// Moves it to those that need attention, as an import has \a skipped it.
    void refuse(const ImportResult &skipped);

    [[nodiscard]] Section section() const;
    /// Whether it can be ticked.
    [[nodiscard]] bool isBook() const { return m_isBook; }
    [[nodiscard]] Traits traits() const;
    [[nodiscard]] bool has(Trait trait) const { return traits()[size_t(trait)]; }
    /// Whether a correction of this is one of \a other too. Of two files of one format and title,
    /// it may be meant to tell them apart.
    [[nodiscard]] bool sharesCorrectionsWith(const Entry &other) const;
    /// What is on the shelf is corrected there.
    [[nodiscard]] bool isCorrectable() const { return isBook() && hasCover() && !isOnShelf(); }
    /// Whether it is shown with a cover and a title, rather than by its format and name.
    [[nodiscard]] bool hasCover() const;
    [[nodiscard]] bool isOnShelf() const { return shelved >= Shelved::AsCopy; }
    /// Whether importing it would add nothing.
    [[nodiscard]] bool isRedundant() const { return isCopy || isOnShelf(); }
    /// Whether it only leads to its book.
    [[nodiscard]] bool isLicence() const;
    /// Whether it is made of tracks or pages that a row unfolds to.
    [[nodiscard]] bool hasParts() const;
    /// A group is named after its folder, in which a dot starts no extension.
    [[nodiscard]] QString nameWithExtension() const;
    /// Its path, or its link without credentials.
    [[nodiscard]] QString source() const;
    /// Where a browser gets what could not be fetched; empty if there is no such place.
    [[nodiscard]] QUrl webPage() const;
    /// Whether it came from the web, and has no original here.
    [[nodiscard]] bool isRemote() const { return !candidate->remote.url.isEmpty(); }
    /// The candidate as the person wants it imported.
    [[nodiscard]] Candidate chosen() const;

    std::shared_ptr<const Candidate> candidate; ///< Shared with the threads that read it.
    QString fileName;
    qint64 size = 0; ///< Negative if it is not known.
    Description description; ///< With the corrections. Its title is the name until it is read.
    Correction correction;
    QString note; ///< What reading it has cost, as a sentence.
    QString failure; ///< Why its last import failed.
    QString sha256; ///< Known only if something else has its size.
    int revision = 0; ///< Counts the changes to what its details say.
    int work = -1; ///< The same for the versions of one work; negative until it is described.
    Shelved shelved = Shelved::Unchecked;
    bool isNew = false;
    bool isUnchanged = false; ///< Whether it was read again, and refused for the same reason.
    bool isImported = false; ///< From this list.
    bool isTicked = false;
    bool isCopy = false; ///< Of another entry.
    bool isGone = false; ///< Whether it was split, joined or replaced.
    bool isDescribed = false;
    bool mayBeCopy = false; ///< By its size. It is described once its digest is known.
    bool isHashAsked = false;
    bool needsPassword = false;

    QString nameKey;
    QString titleKey;
    QString authorKey;
    QString wordsKey;
    QStringList workKeys; ///< Those that it holds for its work.

private:
    void makeKeys();
    void readCandidate();

    std::shared_ptr<const Description> m_uncorrected; ///< Null while it has had no correction.
    Traits m_fixedTraits; ///< Those of the candidate. The list counts them many times a second.
    bool m_isBook = false;
};

} // namespace Importer

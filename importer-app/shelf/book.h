#pragma once

#include "books/correction.h"

#include <ReadiumMime/MediaType>

#include <QtCore/QDateTime>

namespace Importer {

/// A book's row in the database. Paths are relative to the shelf, unless they lie outside it.
struct Book
{
    /// Why it has no cover.
    enum class Coverless { Unknown, HasNone, Cleared };

    qint64 id = 0;
    qint64 importId = 0;
    QDateTime imported; ///< When that import began.
    ReadiumMime::MediaType mediaType;

    Description found; ///< What the book, its sidecars or its catalogue said.
    Correction correction; ///< Only its values count.
    /// False for a book of format 1 or 2, whose corrections of that time are part of `found`.
    bool isFoundKnown = true;
    /// Whether `found` has the book's own title, but authors, a series or a language from
    /// elsewhere.
    bool isFoundMixed = false;

    QString path; ///< Empty for a remote manifest.
    QString url; ///< Set for a remote manifest alone.
    bool isInPlace = false;
    bool isAdopted = false; ///< Whether its file was found in the shelf, and not copied there.
    QString sha256;
    qint64 size = 0;
    QString protection; ///< As `readium-sniff --json` names it.
    QString damage; ///< The same, of the problem of a book that was imported by force.

    QString coverPath; ///< The thumbnail.
    QString chosenCover; ///< The picture that its owner chose, as it was.
    QString sidecarCover; ///< The picture that lay beside it, as it was.
    Coverless coverless = Coverless::Unknown;

    QString source; ///< The path or URL that it was imported from.
    QString sourceSha256; ///< Differs from sha256 where the import packed the book.
    qint64 sourceSize = 0;
    QString sourceParts; ///< Of a book that was assembled or extracted; see origin.h.
    QString sourceName; ///< Empty in format 1 and 2: ask originalNameOf().
    QString originalSha256; ///< What sourceSha256 was before a change to its file was accepted.
    QMap<QString, QString> companions; ///< The digests of the sidecars that it came with, by path.
    /// Where in the trash its originals went, by their paths, if the import moved them.
    QMap<QString, QString> movedOriginals;

    qint64 versionOf = 0;
    bool isSeparate = false; ///< Whether its owner took it out of the work that it seems to be.
    QString joinKey; ///< The same for the books that their owner made one work.

    /// What was found, with the correction made.
    [[nodiscard]] Description description() const { return corrected(found, correction); }
    [[nodiscard]] QString title() const { return description().title; }
    /// When it came into its owner's library, which may be older than the shelf.
    [[nodiscard]] QDateTime added() const { return found.added.isValid() ? found.added : imported; }
    /// The picture that its thumbnail shows, at its full size; empty if that is the book's own.
    [[nodiscard]] QString fullCover() const;
    [[nodiscard]] bool hasChosenCover() const;
    /// Takes what its owner made of \a other, which is the same book: its values, covers and work.
    void takeChoicesOf(const Book &other);

    bool operator==(const Book &) const = default;
};

/// The files in `Covers` that a book may have.
inline constexpr std::array coverFiles = { &Book::coverPath, &Book::chosenCover,
                                           &Book::sidecarCover };

/// Whether a book that is not Book::isFoundKnown may have a correction in \a field.
[[nodiscard]] constexpr bool wasCorrectableInFormat2(Field field)
{
    return field == Field::Title || field == Field::Authors || field == Field::Language
            || field == Field::Series || field == Field::SeriesIndex;
}

/// The word for \a source in the database and in JSON; empty if it is unknown.
[[nodiscard]] QString keyOf(TitleSource source);
[[nodiscard]] TitleSource titleSourceFor(const QString &key);

/// An import that still has books on the shelf.
struct PastImport
{
    qint64 id = 0;
    QDateTime started;
    int bookCount = 0;
};

} // namespace Importer

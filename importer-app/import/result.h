#pragma once

#include "candidates/decision.h"
#include "notes.h"

#include <QtCore/QSet>

namespace Importer {

struct ImportResult
{
    enum class Outcome { Imported, Duplicate, Skipped, Failed };

    qsizetype index = 0; ///< Of its candidate.
    Outcome outcome = Outcome::Failed;
    QString reason = {}; ///< Why it stayed out; or its notes, as sentences.
    QString reasonKey = {}; ///< A stable English word for the reason.
    /// The name in an archive, or the link in a catalogue, of the book that this is about.
    QString entry = {};
    ReadiumMime::MediaType mediaType = {};
    qint64 bookId = 0; ///< Of the new book, or of the one that was there.
    qint64 workId = 0; ///< Of the first book of its work.
    qint64 importId = 0; ///< Of a new book.
    QString sha256 = {}; ///< Of the original, for a book that is on the shelf.
    QList<ImportNote> notes = {}; ///< On a book that is on the shelf.
    /// On those of its sidecars of which the shelf has no copy, by wholeNameOf().
    QHash<QString, ImportNote> unkept = {};
    Decision decision = {}; ///< That kept it out, before or after it was verified.
    bool isUnwanted = false; ///< Whether it was skipped as plainly no book, and not as a bad one.
    bool canBeForced = false; ///< Whether it was skipped, and Candidate::isForced would take it.
    /// Whether no more results come for this candidate. A link to a bundle has several.
    bool isLast = true;
    /// Whether it is about no book, and only comes to be the last: a catalogue's last page was
    /// empty.
    bool isOnlyEnd = false;

    /// Whether the book is on the shelf. One that was skipped may be the shelf's own file.
    [[nodiscard]] bool isOnShelf() const { return outcome < Outcome::Skipped || bookId != 0; }
    /// Sets the notes, and the reason that they make.
    void setNotes(const QList<ImportNote> &all);
    /// What holds of the input \a name, which is a part or a sidecar of the book.
    [[nodiscard]] ImportResult about(const QString &name) const;
};

/// The counts of an import, for whoever reports on it.
struct ImportSummary
{
    int imported = 0; ///< Files.
    int alreadyThere = 0;
    int leftOut = 0;
    int failed = 0;
    QSet<qint64> works = {}; ///< That the imported files belong to.
    QList<qint64> importIds = {}; ///< The latest first.

    void add(const ImportResult &result);
};

} // namespace Importer

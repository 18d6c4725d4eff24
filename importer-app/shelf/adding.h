#pragma once

#include "books/correction.h"
#include "covers.h"
#include "loans.h"

namespace Importer {

/// A book that is ready to go on the shelf.
struct StagedBook
{
    Book book;
    QString file = {}; ///< The copy in the stage; empty if there is none to place.
    StagedCover cover = {};
    /// Whether it takes the place of a book from the same source that it has outgrown, as a
    /// download does that had only paused.
    bool replacesShorter = false;
    Loan loan = {}; ///< Of the books of one loan, only that with the latest licence stays.
};

/// Adds \a books in one transaction, under \a importId. If that is 0, it gets a new import's.
///
/// A book takes the place of a row with the same bytes that has lost them, or that only points to
/// the original. Undo brings that row back.
QList<Change> addBooks(Shelf &shelf, const QList<StagedBook> &books, qint64 &importId);

/// Tells which of \a books addBooks() would find to be duplicates, and changes nothing.
[[nodiscard]] QList<Change> rehearseAdding(Shelf &shelf, const QList<StagedBook> &books);

} // namespace Importer

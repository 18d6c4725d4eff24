#pragma once

#include "books/correction.h"
#include "shelf.h"

namespace Importer {

/// A book that is ready to go on the shelf.
struct StagedBook
{
    Book book;
    QString originalName = {};
    QString file = {}; ///< The copy in the stage; empty if there is none to place.
    QString cover = {};
    Correction correction = {}; ///< Made in book already, and kept over what a replaced row says.
};

/// Adds \a books in one transaction, under \a importId. If that is 0, it gets a new import's.
///
/// A book takes the place of a row with the same bytes that has lost them, or that only points to
/// the original. Undo brings that row back.
QList<Change> addBooks(Shelf &shelf, const QList<StagedBook> &books, qint64 &importId);

/// Tells which of \a books addBooks() would find to be duplicates, and changes nothing.
[[nodiscard]] QList<Change> rehearseAdding(Shelf &shelf, const QList<StagedBook> &books);

} // namespace Importer

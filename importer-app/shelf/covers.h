#pragma once

#include "shelf.h"

namespace Importer {

/// A cover from outside a book: one that its owner chose, or one that lay beside it.
struct CoverPicture
{
    QByteArray thumbnail = {};
    QByteArray full = {}; ///< The file as it was; empty for a cover that is drawn from the book.

    /// The picture at \a path; without a thumbnail if it is none.
    [[nodiscard]] static CoverPicture read(const QString &path);
};

/// A cover whose files wait in a stage.
struct StagedCover
{
    QString thumbnail = {};
    QString full = {};
    bool isChosen = false;

    /// Writes \a picture beside \a stagedPath. Returns the cause of a failure, or nothing.
    [[nodiscard]] QString write(const CoverPicture &picture, const QString &stagedPath);
};

/// Within a transaction: gives \a book, which has its id, the files of \a cover, and notes that
/// they take the place of those that it had.
void placeCover(Shelf &shelf, Book &book, const StagedCover &cover);

/// The bytes of the cover file at \a path; empty if there is none.
[[nodiscard]] QByteArray readCoverFile(const QString &path);

} // namespace Importer

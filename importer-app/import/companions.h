#pragma once

// What becomes of the files beside a book, so that none is said to be on the shelf that is not.

#include "candidates/candidate.h"
#include "disk/files.h"
#include "result.h"
#include "shelf/book.h"

namespace Importer {

struct Companion
{
    enum class Use { Read, Picture, Cover, Packed };

    QString name; ///< What wholeNameOf() gives.
    QString sha256; ///< Empty for an entry, since going back for it may unpack its archive again.
    Use use = Use::Read;
};

/// The sidecars of \a book, and the other inputs that it accounts for but is not made of.
[[nodiscard]] QList<Companion> companionsOf(const LocalBook &book, const CancelFlag *cancelled);

/// What Book::companions holds for \a companions.
[[nodiscard]] QMap<QString, QString> digestsOf(const QList<Companion> &companions);

/// Notes in \a result each of \a companions that the shelf does not hold with the row \a book.
void accountFor(const QList<Companion> &companions, const Book &book, ImportResult &result);

} // namespace Importer

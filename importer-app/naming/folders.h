#pragma once

// What the folders around a book say of it. Nothing here touches the disk.

#include "metadata/description.h"

namespace Importer {

/// Whether a folder of this \a name holds books of any kind or of a genre, and so names none.
[[nodiscard]] bool isCommonPlace(const QString &name);

/// The book that has \a folder to itself, as in Audiobookshelf's "Author/Series/1 - Title".
[[nodiscard]] Description descriptionOfFolder(const QString &folder);

/// The series that \a folder gives to a comic whose own name says \a comic.
[[nodiscard]] Description seriesOfFolder(const QString &folder, Description comic);

/// The half of \a stem that \a folder shows to be an author, if any. \a isAlone tells that the
/// folder has no other book, and so may be named after the title.
[[nodiscard]] QStringList authorsByFolder(const QString &folder, const QString &stem, bool isAlone);

} // namespace Importer

#pragma once

// The names of exported books: valid on FAT, and always below the folder that they go to.

#include "metadata/description.h"

namespace Importer {

inline constexpr QStringView defaultExportPattern = u"{author}/{series}/{index} - {title}";

/// The sentence for what is wrong with \a pattern, or nothing.
[[nodiscard]] QString faultOfPattern(const QString &pattern);

/// The folders and then the stem that \a pattern gives \a book. There is always a stem.
[[nodiscard]] QStringList exportNameOf(const Description &book, const QString &pattern);

/// As ReadiumMime::safeFileName(), and without "!", which Kobos have refused.
[[nodiscard]] QString deviceFileName(QString stem, const QString &extension = {}, int number = 1);

} // namespace Importer

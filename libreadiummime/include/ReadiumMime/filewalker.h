#pragma once

#include <ReadiumMime/export.h>

#include <QtCore/QStringList>

#include <functional>

namespace ReadiumMime {

/// Whether the folder at \a path declares itself a publication: an unpacked EPUB, Readium package,
/// LPF or DAISY book. A folder of pictures or tracks does not. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT bool isUnpackedPublication(const QString &path);

/// The names of the files and folders directly in the unpacked publication at \a path that are no
/// part of it, as when it was unzipped straight into a downloads folder. Empty if the folder holds
/// only the publication and what travels with one, such as a README. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QStringList strayItemsOf(const QString &path);

/// Calls \a visit with \a path or, if that is a folder, with each item below it in order of name,
/// until \a visit returns false. Returns whether the walk reached its end. Thread-safe.
///
/// An unpacked publication is one item, which its strayItemsOf() follow. Hidden files are left out.
/// Names come as decodePath() gives them. Links are followed, and no folder is entered twice. What
/// cannot be read or entered, a link that loops included, is visited as an item, so that
/// inspectFile() can give the cause.
READIUMMIME_EXPORT bool walkFiles(const QString &path,
                                  const std::function<bool(const QString &)> &visit);

} // namespace ReadiumMime

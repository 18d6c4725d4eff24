#pragma once

#include <ReadiumMime/export.h>

#include <QtCore/QStringList>

#include <functional>

namespace ReadiumMime {

/// Whether the folder at \a path declares itself a publication: an unpacked EPUB, Readium package
/// or LPF. A folder of pictures or tracks does not. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT bool isUnpackedPublication(const QString &path);

/// Calls \a visit with \a path or, if that is a folder, with each item below it in order of name,
/// until \a visit returns false. Returns whether the walk reached its end. Thread-safe.
///
/// An unpacked publication is one item. Hidden files are left out. Links are followed, and no
/// folder is entered twice. What cannot be read or entered, a link that loops included, is visited
/// as an item, so that inspectFile() can give the cause.
READIUMMIME_EXPORT bool walkFiles(const QString &path,
                                  const std::function<bool(const QString &)> &visit);

} // namespace ReadiumMime

#pragma once

#include <ReadiumMime/export.h>

#include <QtCore/QString>

#include <filesystem>

namespace ReadiumMime {

/// The QString for a path of the system. Each byte that is not UTF-8 becomes a lone surrogate, from
/// U+DC80 to U+DCFF, so nothing is lost. This library takes such paths; QFile does not.
/// Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QString decodePath(const std::filesystem::path &path);

/// The system's path for \a path: the reverse of decodePath(). Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT std::filesystem::path encodePath(const QString &path);

} // namespace ReadiumMime

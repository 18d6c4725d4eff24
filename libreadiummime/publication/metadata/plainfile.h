#pragma once

#include <QtCore/QFile>

namespace ReadiumMime::Internal {

/// Opens \a file for reading, unbuffered, on the plain file at \a path, whatever the bytes of its
/// name. Returns the cause of a failure, or nothing.
[[nodiscard]] QString openPlainFile(QFile &file, const QString &path);

} // namespace ReadiumMime::Internal

#pragma once

#include "disk/files.h"

namespace Importer {

/// Copies the ZIP at \a from to the new file \a to, with \a bytes as its entry \a name. The other
/// entries keep their order and their packed bytes, and the same inputs give the same file.
/// Returns the cause of a failure, or nothing.
[[nodiscard]] QString copyZipWith(const QString &from, const QString &to, const QString &name,
                                  const QByteArray &bytes, const CancelFlag *cancelled);

} // namespace Importer

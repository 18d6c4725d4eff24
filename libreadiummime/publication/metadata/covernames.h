#pragma once

// The pictures whose names say that they are the front of a book.

#include <QtCore/QStringList>

namespace ReadiumMime::Internal {

/// Whether \a name, without a folder or an extension, is such as "cover" or "Title-Front".
[[nodiscard]] bool namesFrontCover(const QString &name);

/// The picture among \a paths that is most plainly named so; empty if none is.
[[nodiscard]] QString frontCoverAmong(const QStringList &paths);

} // namespace ReadiumMime::Internal

#pragma once

#include <QtCore/QString>

namespace ReadiumMime::Internal {

/// The date in \a text as YYYY, YYYY-MM or YYYY-MM-DD, as far as it is certain; else empty.
[[nodiscard]] QString isoDateOf(const QString &text);

} // namespace ReadiumMime::Internal

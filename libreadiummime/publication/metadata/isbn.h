#pragma once

#include <QtCore/QString>

namespace ReadiumMime::Internal {

/// The 13 digits of the ISBN that \a identifier spells in any way; empty if it is none.
[[nodiscard]] QString isbnOf(const QString &identifier);

} // namespace ReadiumMime::Internal

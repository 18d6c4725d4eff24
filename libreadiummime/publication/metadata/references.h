#pragma once

// HTML's character references, which books use where no HTML is.

#include <QtCore/QString>

namespace ReadiumMime::Internal {

/// The character for a name such as `eacute`; empty if it is none of the common ones.
[[nodiscard]] QString characterNamed(const QString &name);

/// \a text with the characters that `&amp;`, `&#233;` and the like stand for.
[[nodiscard]] QString withoutReferences(const QString &text);

} // namespace ReadiumMime::Internal

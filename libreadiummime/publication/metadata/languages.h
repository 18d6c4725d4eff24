#pragma once

#include <QtCore/QString>

namespace ReadiumMime::Internal {

/// The BCP 47 tag for a tag, a code of three letters, a locale, or a name such as "English (US)" or
/// "Deutsch". Of a list, the first counts. Empty if \a text names no language.
[[nodiscard]] QString languageTagOf(const QString &text);

} // namespace ReadiumMime::Internal

#pragma once

// Whether text looks as a language writes it, or as bytes do in the wrong code page. In a long
// text, one odd word in twenty is allowed.

#include <QtCore/QString>

namespace ReadiumMime::Internal {

/// Whether each word could be of some language that Windows-1252 serves.
[[nodiscard]] bool isWestern(const QString &text);

/// Whether \a text, which has only characters of Windows-1252, is clearly not meant as it reads.
[[nodiscard]] bool isGarbled(const QString &text);

/// Whether \a text could be in \a language, a code of ISO 639-1 whose script is an alphabet.
[[nodiscard]] bool isSpelledAs(const QString &text, QStringView language);

} // namespace ReadiumMime::Internal

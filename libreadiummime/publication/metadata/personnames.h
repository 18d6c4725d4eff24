#pragma once

// Whether words that no field marks as an author are the name of one.

#include <QtCore/QString>

namespace ReadiumMime::Internal {

/// Whether \a text could be one person's full name. Many a short title could, too.
[[nodiscard]] bool looksLikePerson(const QString &text);

/// Whether \a text has a form that only names have: "M. R. Tessel" or "Pellam, Odo".
[[nodiscard]] bool hasFormOfName(const QString &text);

/// Whether \a text names a firm, a school or a team.
[[nodiscard]] bool isOrganisation(const QString &text);

/// Whether \a word is part of a family name, as "van" is.
[[nodiscard]] bool isNameParticle(const QString &word);

/// Whether \a word is an article, a preposition or a conjunction, on which no title ends.
[[nodiscard]] bool isFunctionWord(const QString &word);

/// The names of the months, whole and shortened, with `|` between them.
[[nodiscard]] QString monthNames();

} // namespace ReadiumMime::Internal

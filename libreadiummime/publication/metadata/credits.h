#pragma once

// The words that say who read, translated or illustrated a book.

#include <QtCore/QStringList>

namespace ReadiumMime::Internal {

/// Takes those who read the book aloud out of \a fields, which are meant for its authors.
[[nodiscard]] QStringList takeNarrators(QStringList &fields);

/// \a field without those whom it credits with something other than writing.
[[nodiscard]] QString withoutOtherCredits(const QString &field);

/// Whether \a line credits someone with something other than writing.
[[nodiscard]] bool creditsOtherWork(const QString &line);

} // namespace ReadiumMime::Internal

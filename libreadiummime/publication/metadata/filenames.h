#pragma once

// What the name of a file or a folder says of a book.

#include "description.h"

namespace ReadiumMime::Internal {

/// \a fileName without its extension, as valid text on one line.
[[nodiscard]] QString stemOfFileName(const QString &fileName);

/// \a stem without the marks of sites and copies, and with spaces where other signs stand for them.
[[nodiscard]] QString plainName(const QString &stem);

/// Whether \a title is words joined as in an address, such as "mending-nets".
[[nodiscard]] bool isSlug(const QString &title);

/// The title, and the authors, narrators and series, in the name of a book or an audiobook. Words
/// that could be a name or a title are an author only if they are one of \a knownAuthors.
[[nodiscard]] Description descriptionOfName(const QString &stem,
                                            const QStringList &knownAuthors = {});

/// The parts of \a stem that would be its author, if they were known as one.
[[nodiscard]] QStringList possibleAuthorsIn(const QString &stem);

/// The title, series and number in the name of a comic. "Volume 01" has a number and no series.
[[nodiscard]] Description descriptionOfComicName(const QString &stem);

/// The words that count the books of a series, with `|` between them.
[[nodiscard]] QString volumeWords();

} // namespace ReadiumMime::Internal

#pragma once

// The one place that chooses among all that is said of a book.

#include "findings.h"

namespace ReadiumMime::Internal {

struct Evidence
{
    /// What others say of it, each marked by its titleSource. Within one kind, the first is best.
    QList<Description> sources = {};
    Findings embedded = {};
    QString fileName = {};
    bool isComic = false; ///< Comics have names of their own kind.
    QString folder = {}; ///< The last names of its folder's path, which may confirm an author.
    QStringList knownAuthors = {}; ///< Those of its neighbours, to be looked for in its name.
};

/// Each field from the first source that is believed.
[[nodiscard]] Description chooseDescription(const Evidence &evidence);

} // namespace ReadiumMime::Internal

#pragma once

// Holds what a program wrote into a book's metadata against the book's first pages.

#include "description.h"
#include "titlepage.h"

namespace ReadiumMime::Internal {

/// The title of \a claim without what is attached to it. Empty if it is a heading, an author, a
/// journal or a job's name, and \a page has a title instead. A plausible title stays, unless the
/// file's \a name speaks against it too.
[[nodiscard]] QString checkedTitle(const Description &claim, const TitlePage &page,
                                   const QString &name);

/// The authors of \a claim, if \a page bears them out or says too little to tell. \a path counts
/// as printed too. If \a isDeliberate, somebody filled in the title and so probably the authors.
[[nodiscard]] QStringList checkedAuthors(const Description &claim, const TitlePage &page,
                                         const QString &path, bool isDeliberate);

/// Whether one title has the other in it, or they have a telling word in common.
[[nodiscard]] bool titlesAgree(const QString &one, const QString &other);

} // namespace ReadiumMime::Internal

#pragma once

// The authors in the lines around a printed title.

#include "titlepage.h"

namespace ReadiumMime::Internal {

/// The people of a line that is a list of them, with their marks and affiliations; else none.
[[nodiscard]] QStringList peopleIn(const QString &line);

/// Whether \a line starts with "by" or its like, and goes on with a name or not at all.
[[nodiscard]] bool isByline(const QString &line);

/// Whether \a line can be nothing but authors, by its form or by the \a next line.
[[nodiscard]] bool isClearByline(const QString &line, const QString &next);

/// Whether \a line is the heading of an abstract.
[[nodiscard]] bool namesAbstract(const QString &line);

/// The authors in \a lines, which follow a title. \a isSparse tells a title page from the first
/// page of a paper, where what stands right below a name is its affiliation.
[[nodiscard]] QStringList authorsBelowTitle(const PrintedPage &lines, bool isSparse);

/// Who holds the copyright by \a page, if that is clearly a person and no publisher.
[[nodiscard]] QStringList copyrightHoldersOn(const PrintedPage &page);

} // namespace ReadiumMime::Internal

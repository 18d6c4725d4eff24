#pragma once

#include "metadata/titlepage.h"

class QPdfDocument;

namespace ReadiumMime::Internal {

/// The upright lines of text on a page.
[[nodiscard]] PrintedPage linesOfPage(QPdfDocument &document, int page);

} // namespace ReadiumMime::Internal

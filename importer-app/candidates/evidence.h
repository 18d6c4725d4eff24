#pragma once

#include "decision.h"

namespace Importer {

/// Reason::Book, or the reason why these sounds, pictures or this PDF fall short of a book.
[[nodiscard]] Reason weighEvidence(const BookFacts &facts);

} // namespace Importer

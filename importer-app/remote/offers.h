#pragma once

// From what a catalogue says of a publication to a candidate. Nothing here makes a request.

#include "candidates/candidate.h"

#include <ReadiumMime/CatalogueEntry>

namespace Importer {

/// Where \a link leads, without credentials; empty unless it is an http or https address.
[[nodiscard]] QUrl webAddressOf(const ReadiumMime::Link &link);

/// A link that is offered in the best of its free formats. If it has none it is refused, with the
/// reason, and with the page where a person can get it.
[[nodiscard]] Candidate candidateOfEntry(const ReadiumMime::CatalogueEntry &entry,
                                         const QUrl &catalogueUrl);

} // namespace Importer

#pragma once

// From what a catalogue says of a publication to a candidate. Nothing here makes a request.

#include "candidates/candidate.h"

#include <ReadiumMime/CatalogueEntry>

namespace Importer {

/// Where \a link leads, without credentials; empty unless it is an http or https address.
[[nodiscard]] QUrl webAddressOf(const ReadiumMime::Link &link);

/// Links that are each offered in the best of their free formats. One that has none is refused,
/// with the reason, and with the page where a person can get it.
[[nodiscard]] QList<Candidate>
candidatesOfEntries(const QList<ReadiumMime::CatalogueEntry> &entries, const QUrl &catalogueUrl);

} // namespace Importer

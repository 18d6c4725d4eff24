#pragma once

// From a server's web page to its catalogue.

#include "connection.h"

namespace Importer {

/// Where the catalogue of the site whose \a page came from \a address may be: where the page says,
/// else at `opds` below that address. Empty if that is a catalogue's address already.
[[nodiscard]] QUrl catalogueAddressOf(const RemoteDocument &page, const QUrl &address);
[[nodiscard]] bool isSignInPage(const RemoteDocument &page);

} // namespace Importer

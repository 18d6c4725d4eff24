#pragma once

#include "connection.h"

namespace Importer {

/// Downloads into \a folder the publication that the LCP licence at \a path leads to, holds it to
/// the licence's length and hash, and puts the licence inside. Nothing is decrypted.
[[nodiscard]] FetchedBook fetchLicensedBook(const Connection &connection, const QString &path,
                                            const QString &folder, const FetchProgress &progress);

} // namespace Importer

#pragma once

#include "candidates/candidate.h"
#include "connection.h"

namespace Importer {

/// Downloads the book of a Kind::Link or a Kind::Licence, with the folder, the progress and the
/// validator of \a request. The caller deletes the folder. A link that has its part already is not
/// fetched again. Blocking and thread-safe.
///
/// A link that a catalogue lists is followed through the documents that only lead to its book. A
/// licence is such a one, and is put inside the book, as it is for a Kind::Licence. Any other link
/// gives whatever it leads to, be it a licence or a catalogue.
[[nodiscard]] FetchedBook fetchBook(const Connection &connection, const Candidate &candidate,
                                    Request request);

/// Trusts the certificates in \a file, PEM or DER, beside the system's. Call it before any request.
/// Returns the cause of a failure, or nothing.
[[nodiscard]] QString trustAuthority(const QString &file);

} // namespace Importer

#pragma once

// What an import needs of the network. Every function blocks, and is thread-safe.

#include "candidates/candidate.h"
#include "disk/files.h"

#include <functional>

namespace Importer {

/// Hears how many bytes have arrived, of how many: -1 if the server has not said.
using FetchProgress = std::function<void(qint64 received, qint64 total)>;

struct FetchedBook
{
    QString path = {}; ///< Under a safe name with the right extension; empty after a failure.
    /// Of the file, with what the server claimed. It is not verified yet, and may be no book.
    ReadiumMime::Inspection inspection = {};
    QUrl url = {}; ///< Where it came from, after redirects and without credentials.
    QByteArray cover = {}; ///< The catalogue's picture, not decoded; empty if there is none.
    QString error = {};
};

/// Downloads the book of a Kind::Link or a Kind::Licence into \a folder, which is made if need be
/// and which the caller deletes. A link that has its part already is not fetched again.
///
/// A licence is followed to its book, and put inside it, for a Kind::Licence and for a link that a
/// catalogue lists. Any other link gives whatever it leads to, be it a licence or a catalogue.
[[nodiscard]] FetchedBook fetchBook(const Candidate &candidate, const QString &folder,
                                    const CancelFlag *cancelled,
                                    const FetchProgress &progress = {});

/// The bytes of a catalogue's picture; empty after any failure. It asks nobody for a password.
[[nodiscard]] QByteArray fetchPicture(const QUrl &url, const CancelFlag *cancelled);

struct CatalogueBooks
{
    /// Free books are offered. The others are refused, with the reason.
    QList<Candidate> candidates = {};
    QString error = {}; ///< Why a page is missing. The books of earlier pages are there.
};

/// The books on all pages of the catalogue at \a url, but not those of its sub-catalogues.
[[nodiscard]] CatalogueBooks candidatesOfCatalogue(const QUrl &url, const CancelFlag *cancelled);
/// The same, with the first page in the file at \a path. \a url is where that came from, if known.
[[nodiscard]] CatalogueBooks candidatesOfCatalogue(const QString &path, const QUrl &url,
                                                   const CancelFlag *cancelled);

/// Trusts the certificates in \a file, PEM or DER, beside the system's. Call it before any request.
/// Returns the cause of a failure, or nothing.
[[nodiscard]] QString trustAuthority(const QString &file);

} // namespace Importer

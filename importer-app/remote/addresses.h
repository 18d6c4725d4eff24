#pragma once

// What can be told from an address alone.

#include <QtCore/QUrl>

namespace Importer {

/// Whether \a url is an http or https address. No other is fetched, or opened in a browser.
[[nodiscard]] bool isWebAddress(const QUrl &url);
/// The scheme, the host and the port of \a url.
[[nodiscard]] QUrl originOf(const QUrl &url);
/// \a url as it may be stored or logged: without a password, a key, a token or a signature.
[[nodiscard]] QUrl withoutSecrets(const QUrl &url);

/// Whether \a url, which a catalogue lists as a sub-catalogue, is the feed of one book.
[[nodiscard]] bool isFeedOfOneBook(const QUrl &url);
/// Whether it is the feed of one series, on a server that lists its books in no other way.
[[nodiscard]] bool isFeedOfOneSeries(const QUrl &url);
/// Which of a catalogue's \a sections has all of its books; empty if that is not known.
[[nodiscard]] QUrl feedOfAllBooks(const QList<QUrl> &sections);

} // namespace Importer

#pragma once

#include <ReadiumMime/inspection.h>

#include <QtNetwork/QNetworkRequest>

QT_FORWARD_DECLARE_CLASS(QNetworkAccessManager)

namespace ReadiumMime {

/// Inspects a remote file from a few Range requests, with the cookies, proxy and authentication of
/// \a manager. Call it on the manager's thread, which needs an event loop.
///
/// The sniffers run on a pool, and again each time that more bytes have come. The future can be
/// cancelled; otherwise it has a result, even if the manager is deleted. It gives up after 30
/// seconds of silence, or after the transfer timeout of the request or the manager.
[[nodiscard]] READIUMMIME_EXPORT QFuture<Inspection>
probeUrl(QNetworkAccessManager *manager, const QNetworkRequest &request, const Hints &hints = {},
         const SnifferList &sniffers = MediaType::sniffers());

/// The same with a manager of its own, on a thread of its own, so that the caller needs no event
/// loop and may wait for the result. If the application ends first, the result is
/// Inspection::Problem::Unreadable. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QFuture<Inspection>
probeUrl(const QUrl &url, const Hints &hints = {},
         const SnifferList &sniffers = MediaType::sniffers());

/// What sniffMediaType() would answer for \a url, with its evidence, found as probeUrl() does.
/// Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QFuture<Inspection>
explainUrl(const QUrl &url, const Hints &hints = {},
           const SnifferList &sniffers = MediaType::sniffers());

} // namespace ReadiumMime

#pragma once

#include <ReadiumMime/inspection.h>

QT_FORWARD_DECLARE_CLASS(QNetworkReply)

namespace ReadiumMime {

/// The name that the server suggests, else the last part of the final URL. It is never a path, and
/// may be empty. Call it on the reply's thread.
[[nodiscard]] READIUMMIME_EXPORT QString suggestedFileName(const QNetworkReply *reply);

/// The specification's HTTP extension. Call it on the reply's thread.
///
/// The hints are Content-Type and then the types in \a hints; the extensions of the suggested name,
/// of the final URL, and then those in \a hints. If none decides, it peeks at as much of the body
/// as has arrived. The body stays readable.
[[nodiscard]] READIUMMIME_EXPORT MediaType
sniffMediaType(QNetworkReply *reply, const Hints &hints = {},
               const SnifferList &sniffers = MediaType::sniffers());

/// Waits for \a reply to finish or to fill its read buffer, then answers as sniffMediaType() does,
/// with the body sniffed on \a pool or on one of the library's. Call it on the reply's thread, and
/// read the body only afterwards. The result is invalid if the reply is aborted, deleted or cut
/// off.
[[nodiscard]] READIUMMIME_EXPORT QFuture<MediaType>
sniffMediaTypeAsync(QNetworkReply *reply, const Hints &hints = {},
                    const SnifferList &sniffers = MediaType::sniffers(),
                    QThreadPool *pool = nullptr);

/// Inspects as much of the body as has arrived, which stays readable. An HTTP or network error is
/// Inspection::Problem::Unreadable, with its cause. Before the first byte there is no verdict, and
/// the result is invalid. Call it on the reply's thread.
[[nodiscard]] READIUMMIME_EXPORT Inspection
inspectReply(QNetworkReply *reply, const Hints &hints = {},
             const SnifferList &sniffers = MediaType::sniffers());

/// Waits for \a reply to finish or to fill its read buffer, then answers as inspectReply() does, on
/// \a pool or on one of the library's. Call it on the reply's thread, and read the body only
/// afterwards. There is a result even if the reply is aborted or deleted.
[[nodiscard]] READIUMMIME_EXPORT QFuture<Inspection>
inspectReplyAsync(QNetworkReply *reply, const Hints &hints = {},
                  const SnifferList &sniffers = MediaType::sniffers(), QThreadPool *pool = nullptr);

/// Answers as soon as the first bytes of \a reply allow, at the latest after 64 KiB or a full
/// buffer, on \a pool or on one of the library's. No more than those is copied, and the body stays
/// readable. Call it on the reply's thread, and read the body only afterwards. There is a result
/// even if the reply is aborted or deleted.
[[nodiscard]] READIUMMIME_EXPORT QFuture<Inspection>
inspectReplyEarly(QNetworkReply *reply, const Hints &hints = {},
                  const SnifferList &sniffers = MediaType::sniffers(), QThreadPool *pool = nullptr);

} // namespace ReadiumMime

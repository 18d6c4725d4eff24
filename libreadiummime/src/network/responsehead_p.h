#pragma once

#include "network/remotebytes_p.h"

#include <ReadiumMime/hints.h>

#include <QtNetwork/QNetworkReply>

#include <chrono>

namespace ReadiumMime {

using RawHeaders = QList<std::pair<QByteArray, QByteArray>>;

struct ContentRange
{
    ByteRange range;
    qint64 size = 0;
};

/// The status and the headers of a reply, and what they mean. It outlives the reply.
struct ResponseHead
{
    static ResponseHead of(const QNetworkReply &reply);

    [[nodiscard]] READIUMMIME_EXPORT QByteArray header(QByteArrayView name) const;
    /// The name that the server suggests, else the last part of the URL.
    [[nodiscard]] QString fileName() const;
    [[nodiscard]] Hints hints(const Hints &further) const;

    [[nodiscard]] bool isRedirect() const;
    /// Whether the body is the file, or a part of it.
    [[nodiscard]] bool hasContent() const;
    [[nodiscard]] bool isFragment() const;
    /// Why the body is not the whole file; empty if it is.
    [[nodiscard]] QString refusal() const;
    /// Whether the server asks us to come back later.
    [[nodiscard]] bool isBusy() const { return status == 429 || status == 503; }
    [[nodiscard]] READIUMMIME_EXPORT std::optional<std::chrono::milliseconds> retryAfter() const;

    /// The content coding, in lower case; empty if there is none.
    [[nodiscard]] QByteArray encoding() const;
    /// The length of the body as the reply gives it out, or -1.
    [[nodiscard]] qint64 length() const;
    [[nodiscard]] std::optional<ContentRange> range() const;
    /// What If-Range may carry; empty if nothing tells one version from the next.
    [[nodiscard]] QByteArray validator() const;

    [[nodiscard]] bool isChunked() const;
    /// Whether a limit on the reply's buffer can hide a cut: see plainsocket_p.h.
    [[nodiscard]] bool isUnsafeToThrottle() const;
    /// Whether a body that ends with no error, and is not short, must be whole.
    [[nodiscard]] bool marksEnd(bool isThrottled) const;
    /// Whether \a received bytes are fewer than the headers promise.
    [[nodiscard]] bool isShort(qint64 received) const;

    QUrl url = {};
    int status = 0;
    QString phrase = {};
    RawHeaders headers = {};
    bool isForHeadRequest = false;
    bool isHttp2 = false;
    bool isUnbuffered = false;
    bool isFromCache = false;
    bool isDecodedByQt = false;
    qint64 encodedLength = -1; ///< The Content-Length that Qt drops when it decodes.
};

} // namespace ReadiumMime

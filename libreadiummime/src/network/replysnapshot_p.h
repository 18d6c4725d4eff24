#pragma once

// Looks at a reply that stays the application's, and takes nothing from it.

#include "network/http_p.h"
#include "network/responsehead_p.h"

namespace ReadiumMime {

/// What has arrived of the body, peeked on demand. It is for the reply's thread alone.
ContentPtr bodyOf(QNetworkReply &reply);
/// A copy of the body, or of its first \a most bytes, for any thread.
ContentPtr copyOfBody(QNetworkReply &reply, qint64 most = std::numeric_limits<qint64>::max());

/// All that an answer needs of a reply but its body, so that it can be found on another thread.
class ReplySnapshot
{
public:
    /// \a reply is null if it was deleted.
    ReplySnapshot(const QNetworkReply *reply, const Hints &further);

    /// Whether the answer is an error, whatever the body.
    [[nodiscard]] bool hasFailed() const { return !m_error.isEmpty(); }
    [[nodiscard]] Inspection inspect(ContentPtr body, const SnifferList &sniffers) const;

private:
    ResponseHead m_head;
    Hints m_hints;
    QString m_error;
    bool m_isEndCertain = false;
};

} // namespace ReadiumMime

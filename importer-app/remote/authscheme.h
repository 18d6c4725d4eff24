#pragma once

#include <QtCore/QHash>
#include <QtCore/QUrl>

#include <atomic>
#include <memory>
#include <optional>

namespace Importer {

struct Credentials
{
    QString user = {};
    QString password = {};

    bool operator==(const Credentials &) const = default;
};

/// How a server wants its password: by Basic (RFC 7617) or by Digest (RFC 7616). Qt's own support
/// waits for a challenge on each connection, and sends Latin-1.
class AuthScheme
{
public:
    /// Basic, before any challenge.
    AuthScheme() = default;
    /// The safest that a WWW-Authenticate \a header offers, if it offers one that we know.
    [[nodiscard]] static std::optional<AuthScheme> fromHeader(const QByteArray &header);

    [[nodiscard]] bool isDemanded() const { return !m_name.isEmpty(); }
    [[nodiscard]] bool isDigest() const { return m_name == "digest"; }
    /// Whether the server only objects to the age of the nonce.
    [[nodiscard]] bool isStale() const { return m_terms["stale"].toLower() == "true"; }
    [[nodiscard]] QString realm() const { return QString::fromUtf8(m_terms["realm"]); }

    /// Goes over to the encoding of old servers. Returns whether that is worth another try.
    bool fallBackOnLatin1(const Credentials &credentials);
    /// The Authorization header of a GET of \a url. Thread-safe.
    [[nodiscard]] QByteArray authorization(const Credentials &credentials, const QUrl &url) const;

private:
    QByteArray m_name;
    QHash<QByteArray, QByteArray> m_terms;
    bool m_isLatin1 = false;
    std::shared_ptr<std::atomic<uint>> m_nonceUses = std::make_shared<std::atomic<uint>>();
};

} // namespace Importer

#pragma once

#include <QtCore/QCoreApplication>
#include <QtNetwork/QNetworkReply>

namespace ReadiumMime {

/// A request on its way through redirects, which are bounded and never less safe.
///
/// Qt could follow them, but it hands the caller's Authorization and Cookie to any host.
class Route
{
    Q_DECLARE_TR_FUNCTIONS(Route)

public:
    explicit Route(const QNetworkRequest &request = QNetworkRequest());

    /// What to send next.
    [[nodiscard]] QNetworkRequest request() const { return m_request; }
    /// Whether \a reply is a redirect that the caller's policy wants followed.
    [[nodiscard]] bool isRedirect(const QNetworkReply &reply) const;
    /// Goes on to where \a reply points. Returns the cause of a refusal, or nothing.
    [[nodiscard]] QString follow(const QNetworkReply &reply);

private:
    QNetworkRequest m_request;
    int m_policy;
    int m_redirectsLeft;
};

} // namespace ReadiumMime

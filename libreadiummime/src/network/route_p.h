#pragma once

#include "network/responsehead_p.h"

#include <QtCore/QCoreApplication>

namespace ReadiumMime {

/// A request on its way through redirects, which are bounded and never less safe.
///
/// Qt could follow them, but it hands the caller's Authorization and Cookie to any host.
class Route
{
    Q_DECLARE_TR_FUNCTIONS(Route)

public:
    /// The redirect policy is that of \a request, else that of \a manager, which may be null.
    Route(const QNetworkRequest &request, const QNetworkAccessManager *manager);

    static QString forbiddenText();

    /// What to send next.
    [[nodiscard]] const QNetworkRequest &request() const { return m_request; }
    /// Whether \a head is a redirect that the caller's policy wants followed.
    [[nodiscard]] bool isRedirect(const ResponseHead &head) const;
    /// Whether the application has to allow each redirect.
    [[nodiscard]] bool needsConsent() const;
    /// Goes on to where \a head points. Returns the cause of a refusal, or nothing.
    [[nodiscard]] QString follow(const ResponseHead &head);
    /// Goes to \a url. Secrets stay with their origin.
    void moveTo(const QUrl &url);
    void bypassCache();

private:
    QNetworkRequest m_request;
    int m_policy;
    int m_redirectsLeft;
};

} // namespace ReadiumMime

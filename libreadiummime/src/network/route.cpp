#include "network/route_p.h"

#include "network/http_p.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

constexpr int mostRedirects = 10;

} // namespace

Route::Route(const QNetworkRequest &request, const QNetworkAccessManager *manager)
    : m_request(request),
      m_policy(request.attribute(QNetworkRequest::RedirectPolicyAttribute,
                                 manager ? manager->redirectPolicy()
                                         : QNetworkRequest::NoLessSafeRedirectPolicy)
                       .toInt()),
      m_redirectsLeft(std::min(request.maximumRedirectsAllowed(), mostRedirects))
{
    m_request.setAttribute(QNetworkRequest::RedirectPolicyAttribute,
                           needsConsent() ? QNetworkRequest::UserVerifiedRedirectPolicy
                                          : QNetworkRequest::ManualRedirectPolicy);
    // The request of a reply that is taken over may have begun as a POST.
    m_request.setRawHeader("Content-Length", {});
}

QString Route::forbiddenText()
{
    return tr("The server redirects to an address that is not allowed.");
}

bool Route::isRedirect(const ResponseHead &head) const
{
    return m_policy != QNetworkRequest::ManualRedirectPolicy && head.isRedirect()
            && !head.header("Location").isEmpty();
}

bool Route::needsConsent() const
{
    return m_policy == QNetworkRequest::UserVerifiedRedirectPolicy;
}

QString Route::follow(const ResponseHead &head)
{
    const QUrl &from = head.url;
    const QUrl to = from.resolved(QUrl(QString::fromUtf8(head.header("Location"))));
    if (--m_redirectsLeft < 0)
        return tr("The server redirects too many times.");
    if (!Http::refusalOf(to).isEmpty()
        || (from.scheme() == "https"_L1 && to.scheme() != from.scheme())
        || (m_policy == QNetworkRequest::SameOriginRedirectPolicy && !Http::isSameOrigin(from, to)))
        return forbiddenText();
    // Strict transport security may have changed the scheme, and that is no other server.
    m_request.setUrl(from);
    moveTo(to);
    return {};
}

void Route::moveTo(const QUrl &url)
{
    if (!Http::isSameOrigin(m_request.url(), url)) {
        for (const char *secret : { "Authorization", "Cookie", "Host" })
            m_request.setRawHeader(secret, {});
    }
    m_request.setUrl(url);
}

void Route::bypassCache()
{
    m_request.setAttribute(QNetworkRequest::CacheLoadControlAttribute,
                           QNetworkRequest::AlwaysNetwork);
}

} // namespace ReadiumMime

#include "network/route_p.h"

#include "network/http_p.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

constexpr int mostRedirects = 10;

auto originOf(const QUrl &url)
{
    return std::tuple(url.scheme(), url.host(), url.port(url.scheme() == "https"_L1 ? 443 : 80));
}

} // namespace

Route::Route(const QNetworkRequest &request)
    : m_request(request),
      m_policy(request.attribute(QNetworkRequest::RedirectPolicyAttribute,
                                 QNetworkRequest::NoLessSafeRedirectPolicy)
                       .toInt()),
      m_redirectsLeft(std::min(request.maximumRedirectsAllowed(), mostRedirects))
{
    m_request.setAttribute(QNetworkRequest::RedirectPolicyAttribute,
                           QNetworkRequest::ManualRedirectPolicy);
    m_request.setAttribute(QNetworkRequest::AutoDeleteReplyOnFinishAttribute, false);
}

bool Route::isRedirect(const QNetworkReply &reply) const
{
    const int status = Http::statusOf(reply);
    return m_policy != QNetworkRequest::ManualRedirectPolicy && reply.hasRawHeader("Location")
            && ((status >= 301 && status <= 303) || status == 307 || status == 308);
}

QString Route::follow(const QNetworkReply &reply)
{
    const QUrl from = reply.url();
    const QUrl to = from.resolved(QUrl(QString::fromUtf8(reply.rawHeader("Location"))));
    const bool staysHome = originOf(to) == originOf(from);
    if (--m_redirectsLeft < 0)
        return tr("The server redirects too many times.");
    if (!Http::refusalOf(to).isEmpty()
        || (from.scheme() == "https"_L1 && to.scheme() != from.scheme())
        || (m_policy == QNetworkRequest::SameOriginRedirectPolicy && !staysHome))
        return tr("The server redirects to an address that is not allowed.");
    if (!staysHome) {
        for (const char *secret : { "Authorization", "Cookie", "Host" })
            m_request.setRawHeader(secret, {});
    }
    m_request.setUrl(to);
    return {};
}

} // namespace ReadiumMime

#include "network/http_p.h"

#include "network/responsehead_p.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime {

QString Http::refusalOf(const QUrl &url)
{
    if (url.isValid() && !url.host().isEmpty()
        && (url.scheme() == "http"_L1 || url.scheme() == "https"_L1))
        return {};
    return tr("Only a valid http or https address can be fetched.");
}

bool Http::isSameOrigin(const QUrl &one, const QUrl &other)
{
    const int usualPort = one.scheme() == "https"_L1 ? 443 : 80;
    return one.scheme() == other.scheme() && one.host() == other.host()
            && one.port(usualPort) == other.port(usualPort);
}

int Http::statusOf(const QNetworkReply &reply)
{
    return reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
}

bool Http::isBeingRedirected(const QNetworkReply &reply)
{
    const QVariant policy = reply.request().attribute(QNetworkRequest::RedirectPolicyAttribute);
    return ResponseHead{ .status = statusOf(reply) }.isRedirect()
            && !(policy.isValid() && policy.toInt() == QNetworkRequest::ManualRedirectPolicy)
            && !(reply.isFinished() && reply.error() == QNetworkReply::NoError);
}

QString Http::connectionErrorOf(const QNetworkReply &reply)
{
    if (reply.error() == QNetworkReply::OperationCanceledError) {
        // Qt's transfer timeout aborts, and leaves no other trace.
        return reply.request().transferTimeout() > 0
                ? tr("The request timed out, or was cancelled.")
                : cancelledText();
    }
    // Qt's messages quote the whole URL.
    static const QRegularExpression userInfo(u"://[^/@]*@"_s);
    return tr("The connection failed: %1.").arg(reply.errorString().replace(userInfo, u"://"_s));
}

bool Http::isDecisive(const InspectionPrivate &partial)
{
    const MediaType &type = partial.finding.type;
    if (!type.isValid() || partial.finding.rank == Rank::Generic)
        return false;
    if (is(type, "application/epub+zip") || is(type, "application/x-ibooks+zip"))
        return true;
    // These rest on all of their entries or keys, or on the lack of a mark.
    return !type.isZip() && !type.isJson() && !is(type, "application/atom+xml")
            && !hasTrait(type, Trait::Comic);
}

QThreadPool *Http::pool()
{
    static QThreadPool pool;
    // Windows kills the threads that are left before it destroys a library's variables.
    [[maybe_unused]] static const bool endsWithApplication =
            (qAddPostRoutine([] { pool.waitForDone(); }), true);
    return &pool;
}

} // namespace ReadiumMime

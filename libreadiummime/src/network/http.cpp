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

void Http::drop(QNetworkReply *reply, const QObject *receiver)
{
    if (!reply)
        return;
    reply->disconnect(receiver);
    // Qt complains of a second error, and that of a bad status may be on its way.
    if (reply->error() == QNetworkReply::NoError && statusOf(*reply) < 400)
        reply->abort();
    reply->deleteLater();
}

QString Http::errorOf(const QNetworkReply &reply)
{
    const int status = statusOf(reply);
    const bool isUnfollowedRedirect =
            status / 100 == 3 && reply.isFinished() && reply.error() == QNetworkReply::NoError;
    if (status >= 400 || isUnfollowedRedirect) {
        const QString phrase =
                reply.attribute(QNetworkRequest::HttpReasonPhraseAttribute).toString();
        return tr("The server answered %1.")
                .arg(u"%1 %2"_s.arg(status).arg(phrase.left(60)).trimmed());
    }
    if (reply.error() == QNetworkReply::NoError)
        return {};
    if (reply.error() == QNetworkReply::OperationCanceledError)
        return cancelledText();
    // Qt's messages quote the whole URL.
    static const QRegularExpression userInfo(u"://[^/@]*@"_s);
    return tr("The connection failed: %1.").arg(reply.errorString().replace(userInfo, u"://"_s));
}

qint64 Http::lengthOf(const QNetworkReply &reply)
{
    const QVariant length = reply.header(QNetworkRequest::ContentLengthHeader);
    return length.isValid() && length.toLongLong() >= 0 ? length.toLongLong() : -1;
}

QString Http::cutOf(qint64 received, qint64 declared, const InspectionPrivate &verdict)
{
    const bool isCut = declared >= 0 ? received < declared
                                     : verdict.finding.problem == Inspection::Problem::Truncated;
    return isCut ? tr("The connection ended before the file did.") : QString();
}

Hints Http::hintsOf(const QNetworkReply &reply, const Hints &further)
{
    return ResponseHead::of(reply).hints(further);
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
            && !is(type, "application/vnd.comicbook-rar") && !is(type, "application/x-cb7")
            && !is(type, "application/x-cbt");
}

QThreadPool *Http::pool()
{
    static QThreadPool pool;
    return &pool;
}

} // namespace ReadiumMime

#include "attempt.h"

#include "network/responsehead_p.h"

#include <ReadiumMime/Network>
#include <ReadiumMime/version.h>

#include <QtCore/QCryptographicHash>
#include <QtCore/QEventLoop>
#include <QtCore/QLoggingCategory>
#include <QtCore/QScopeGuard>
#include <QtCore/QThreadStorage>
#include <QtCore/QTimer>
#include <QtNetwork/QNetworkAccessManager>
#include <QtNetwork/QNetworkCookieJar>

using namespace Qt::StringLiterals;
using ReadiumMime::Download;
using ReadiumMime::ResponseHead;

namespace Importer {
namespace {

Q_LOGGING_CATEGORY(remoteLog, "readium.remote", QtWarningMsg)

/// Any value in a query may be a secret that we do not know as one.
QString loggable(const QUrl &url)
{
    return withoutSecrets(url).toString(QUrl::FullyEncoded | QUrl::RemoveQuery
                                        | QUrl::RemoveFragment);
}

/// Keeps nothing but open connections. Each request, also one after a redirect, gets what the
/// session has for its own origin.
class SessionManager : public QNetworkAccessManager
{
public:
    SessionManager() { setCookieJar(new Jar(this)); }

    static SessionManager &ofThisThread()
    {
        static QThreadStorage<SessionManager *> managers;
        if (!managers.hasLocalData())
            managers.setLocalData(new SessionManager);
        return *managers.localData();
    }

    Session *session = nullptr; ///< Null between attempts.
    std::function<void(QNetworkRequest &)> authorise;

protected:
    QNetworkReply *createRequest(Operation operation, const QNetworkRequest &original,
                                 QIODevice *body) override
    {
        QNetworkRequest request = original;
        authorise(request);
        qCDebug(remoteLog).noquote() << "GET" << loggable(request.url())
                                     << request.rawHeader("Authorization").split(' ').first();
        return QNetworkAccessManager::createRequest(operation, request, body);
    }

private:
    class Jar : public QNetworkCookieJar
    {
    public:
        explicit Jar(const SessionManager *manager) : m_session(manager->session) { }

        QList<QNetworkCookie> cookiesForUrl(const QUrl &url) const override
        {
            return m_session ? m_session->cookiesFor(url) : QList<QNetworkCookie>();
        }

        bool setCookiesFromUrl(const QList<QNetworkCookie> &cookies, const QUrl &url) override
        {
            return m_session && m_session->keepCookies(cookies, url);
        }

    private:
        Session *const &m_session;
    };
};

/// A validator is a few digits of its address's hash, and a header. The shelf files it under the
/// address without its secrets, which another file may have too.
QByteArray validatorPrefixOf(const QUrl &url)
{
    return QCryptographicHash::hash(url.toEncoded(), QCryptographicHash::Sha256).toHex().left(8)
            + ' ';
}

QString validatorOf(const QUrl &url, const ResponseHead &head)
{
    const QByteArray tag = head.header("ETag");
    const QByteArray date = head.header("Last-Modified");
    // A file may change again within the second in which it was sent.
    if (tag.isEmpty() && (date.isEmpty() || date == head.header("Date")))
        return {};
    return QString::fromLatin1(
            validatorPrefixOf(url)
            + (tag.isEmpty() ? "If-Modified-Since "_ba + date : "If-None-Match "_ba + tag));
}

QNetworkRequest networkRequestOf(const Request &request)
{
    QNetworkRequest made(request.url);
    made.setHeader(QNetworkRequest::UserAgentHeader,
                   u"ReadiumMime/" READIUMMIME_VERSION_STRING ""_s);
    // Download drops this header at a redirect to another origin.
    if (!request.token.isEmpty())
        made.setRawHeader("Authorization", "Bearer " + request.token);
    if (const QString &known = request.validator;
        known.toLatin1().startsWith(validatorPrefixOf(request.url)))
        made.setRawHeader(known.section(u' ', 1, 1).toLatin1(), known.section(u' ', 2).toLatin1());
    return made;
}

ResponseHead headOf(const Download &download)
{
    return { .status = download.httpStatus(), .headers = download.rawHeaderPairs() };
}

void runDownload(Download &download, const Request &request, const CancelFlag *cancelled)
{
    using namespace std::chrono_literals;
    download.setSizeLimit(request.sizeLimit);
    if (request.need != Request::Need::Essential)
        download.setMaximumTries(request.need == Request::Need::Optional ? 2 : 1);
    // A server of plain HTTP may take the greeting of TLS for a request, and wait for its end.
    if (request.need == Request::Need::Trial)
        download.setStallTimeout(10s);

    QEventLoop loop;
    qint64 received = 0;
    QObject::connect(&download, &Download::finished, &loop, &QEventLoop::quit);
    QObject::connect(&download, &Download::firstVerdict, &loop,
                     [&](const ReadiumMime::Inspection &verdict) {
                         if (request.sizeLimit < 0 && verdict.mediaType().isOpds())
                             download.setSizeLimit(documentSizeLimit);
                     });
    QObject::connect(&download, &Download::progress, &loop, [&](qint64 bytes, qint64 total) {
        received = bytes;
        if (request.progress)
            request.progress(bytes, total);
    });
    // The session does the waiting for a busy server, unless that would waste a part of the file.
    QObject::connect(&download, &Download::retrying, &loop, [&] {
        if (received == 0 && headOf(download).isBusy())
            download.cancel();
    });
    const auto obeyCancel = [&] {
        if (cancelled && *cancelled)
            download.cancel();
    };
    QTimer poll;
    poll.callOnTimeout(obeyCancel);
    poll.start(50ms);
    obeyCancel();
    download.start();
    loop.exec();
}

} // namespace

Attempt attempt(Session &session, const Request &request, const SchemeOverride &special,
                const CancelFlag *cancelled)
{
    Attempt made;
    SessionManager &manager = SessionManager::ofThisThread();
    manager.session = &session;
    const auto release = qScopeGuard([&manager] { manager.session = nullptr; });
    manager.authorise = [&](QNetworkRequest &next) {
        const QUrl origin = originOf(next.url());
        made.hasSentToken = next.hasRawHeader("Authorization");
        made.sent = session.loginAt(origin);
        if (made.hasSentToken || (origin == special.origin && !special.scheme))
            made.sent.credentials.reset();
        if (origin == special.origin && special.scheme)
            made.sent.scheme = *special.scheme;
        if (made.sent.credentials)
            next.setRawHeader("Authorization",
                              made.sent.scheme.authorization(*made.sent.credentials, next.url()));
    };

    bool mayHaveHttps = false;
    bool hasFailedHandshake = false;
    Download download(&manager, networkRequestOf(request), request.folder);
    QObject::connect(&manager, &QNetworkAccessManager::sslErrors, &download,
                     [&] { mayHaveHttps = true; });
    QObject::connect(
            &manager, &QNetworkAccessManager::finished, &download, [&](const QNetworkReply *reply) {
                hasFailedHandshake |= reply->error() == QNetworkReply::SslHandshakeFailedError;
                mayHaveHttps |= !reply->rawHeaderPairs().isEmpty()
                        || reply->error() == QNetworkReply::HostNotFoundError;
            });
    runDownload(download, request, cancelled);

    const ResponseHead head = headOf(download);
    qCDebug(remoteLog).noquote() << head.status << loggable(download.finalUrl()) << download.error()
                                 << download.inspection().mediaType().toString();
    made.status = head.status;
    made.isBusy = head.isBusy();
    made.retryAfter = head.retryAfter();
    made.challenge = head.header("WWW-Authenticate");
    const bool isUnreachable = download.error() == Download::Error::Network
            || download.error() == Download::Error::Stalled;
    made.fetched = {
        .path = download.file().path(),
        .inspection = download.inspection(),
        .url = download.finalUrl(),
        .charset = ReadiumMime::mediaTypeFromContentType(head.header("Content-Type")).charset(),
        .validator = validatorOf(request.url, head),
        .isUnchanged = head.status == 304
                && request.validator.toLatin1().startsWith(validatorPrefixOf(request.url)),
        .lacksHttps = request.url.scheme() == "https"_L1 && isUnreachable && head.status == 0
                && !mayHaveHttps,
        // Some of Qt's messages quote the address.
        .error = download.errorString().replace(request.url.toString(),
                                                withoutSecrets(request.url).toString()),
    };
    if (made.fetched.lacksHttps && hasFailedHandshake)
        made.fetched.error =
                Connection::tr("%1 does not answer over https.").arg(request.url.authority());
    return made;
}

} // namespace Importer

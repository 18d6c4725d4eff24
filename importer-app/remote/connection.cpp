#include "connection.h"

#include <ReadiumMime/Network>
#include <ReadiumMime/version.h>

#include <QtCore/QEventLoop>
#include <QtCore/QLocale>
#include <QtCore/QPointer>
#include <QtCore/QTemporaryDir>
#include <QtCore/QTimer>
#include <QtNetwork/QAuthenticator>
#include <QtNetwork/QNetworkAccessManager>
#include <QtNetwork/QNetworkReply>

using namespace Qt::StringLiterals;

namespace Importer {

/// Answers each challenge once, with what is known for the origin that sent it. A person is asked
/// only between attempts, when no server waits and no timeout runs.
class Connection::Manager : public QNetworkAccessManager
{
public:
    Manager() { connect(this, &Manager::authenticationRequired, this, &Manager::answer); }

    std::optional<Challenge> challenge; ///< The latest.

private:
    void answer(QNetworkReply *reply, QAuthenticator *authenticator)
    {
        if (std::exchange(m_answered, reply) == reply)
            return;
        const std::optional<Credentials> known = Passwords::find(reply->url());
        challenge = { Passwords::originOf(reply->url()), authenticator->realm(), known };
        if (known) {
            authenticator->setUser(known->user);
            authenticator->setPassword(known->password);
        }
    }

    QPointer<QNetworkReply> m_answered;
};

bool isWebAddress(const QUrl &url)
{
    return url.isValid() && !url.host().isEmpty()
            && (url.scheme() == "http"_L1 || url.scheme() == "https"_L1);
}

Connection::Connection(const CancelFlag *cancelled)
    : m_cancelled(cancelled), m_manager(std::make_unique<Manager>())
{
}

Connection::~Connection() = default;

FetchedBook Connection::download(const QUrl &url, const QString &folder, qint64 sizeLimit,
                                 const FetchProgress &progress, Need need)
{
    const QUrl address = Passwords::takeFrom(url);
    for (;;) {
        FetchedBook fetched = attempt(address, folder, sizeLimit, progress, need);
        const std::optional<Challenge> challenge = std::exchange(m_manager->challenge, {});
        if (fetched.inspection.httpStatus() != 401 || !challenge
            || challenge->origin != Passwords::originOf(fetched.url))
            return fetched;
        if (need == Need::Optional || !Passwords::ask(*challenge, m_cancelled)) {
            fetched.error = (challenge->refused ? tr("%1 refused the user name or the password.")
                                                : tr("%1 asks for a user name and a password."))
                                    .arg(challenge->origin.authority());
            return fetched;
        }
        // Qt would try what it has cached first.
        m_manager = std::make_unique<Manager>();
    }
}

FetchedBook Connection::attempt(const QUrl &url, const QString &folder, qint64 sizeLimit,
                                const FetchProgress &progress, Need need)
{
    using ReadiumMime::Download;
    constexpr int cancelPollMs = 50;
    QNetworkRequest request(url);
    request.setHeader(QNetworkRequest::UserAgentHeader,
                      u"ReadiumMime/" READIUMMIME_VERSION_STRING ""_s);
    Download download(m_manager.get(), request, folder);
    download.setSizeLimit(sizeLimit);
    if (need == Need::Optional)
        download.setMaximumTries(1);

    QEventLoop loop;
    QObject::connect(&download, &Download::finished, &loop, &QEventLoop::quit);
    QObject::connect(&download, &Download::firstVerdict, &loop,
                     [&](const ReadiumMime::Inspection &verdict) {
                         if (sizeLimit < 0 && verdict.mediaType().isOpds())
                             download.setSizeLimit(documentSizeLimit);
                     });
    if (progress)
        QObject::connect(&download, &Download::progress, &loop, progress);
    QTimer poll;
    poll.callOnTimeout([&] {
        if (isCancelled())
            download.cancel();
    });
    poll.start(cancelPollMs);
    if (isCancelled())
        download.cancel();
    else
        download.start();
    loop.exec();
    m_charset = ReadiumMime::mediaTypeFromContentType(download.rawHeader("Content-Type")).charset();
    return { .path = download.file().path(),
             .inspection = download.inspection(),
             .url = download.finalUrl(),
             .error = download.errorString() };
}

RemoteDocument Connection::read(const QUrl &url, Need need)
{
    const QTemporaryDir folder;
    if (!folder.isValid())
        return { .error = tr("There is no temporary folder: %1.").arg(folder.errorString()) };
    const FetchedBook fetched = download(url, folder.path(), documentSizeLimit, {}, need);
    if (fetched.path.isEmpty())
        return { .status = fetched.inspection.httpStatus(), .error = fetched.error };
    RemoteDocument document = readLocalDocument(fetched.path);
    document.url = fetched.url;
    document.charset = m_charset;
    return document;
}

RemoteDocument readLocalDocument(const QString &path)
{
    QFile file;
    if (const QString error = openForReading(file, path); !error.isEmpty())
        return { .error = error };
    if (file.size() > documentSizeLimit)
        return { .error = Connection::tr("It is larger than the limit of %1.")
                                  .arg(QLocale().formattedDataSize(documentSizeLimit)) };
    return { .bytes = file.read(file.size()) };
}

} // namespace Importer

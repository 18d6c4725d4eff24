#include "connection.h"

#include "attempt.h"

#include <QtCore/QLocale>
#include <QtCore/QTemporaryDir>

using namespace Qt::StringLiterals;

namespace Importer {

/// The way of one request to a server's consent. A person is asked only between tries, when no
/// server waits and no timeout runs.
class Connection::SignIn
{
public:
    SignIn(const Connection &connection, bool mayAsk)
        : m_session(connection.m_session), m_cancelled(connection.m_cancelled), m_mayAsk(mayAsk)
    {
    }

    [[nodiscard]] const SchemeOverride &nextScheme() const { return m_next; }

    /// Whether another try may fare better than \a made. If not, its error may get a better text.
    bool goesOnAfter(Attempt &made)
    {
        const QUrl origin = originOf(made.fetched.url);
        // calibre-server in its Digest mode takes Basic for a bad request, and sends no challenge.
        if (made.status == 400 && made.sent.credentials && !made.sent.scheme.isDemanded()
            && !std::exchange(m_hasWithheld, true)) {
            m_next = { origin };
            return true;
        }
        std::optional<AuthScheme> scheme = AuthScheme::fromHeader(made.challenge);
        if (made.status != 401 || made.hasSentToken || !scheme)
            return false;

        const std::optional<Credentials> known = m_session.loginAt(origin).credentials;
        const bool isWorthATry = known && (known != made.sent.credentials || adapt(*scheme, made));
        m_session.setScheme(origin, *scheme);
        m_next = { origin, scheme };
        constexpr int mostRounds = 6;
        if (isWorthATry && ++m_rounds <= mostRounds)
            return true;
        if (m_mayAsk && m_session.ask({ origin, scheme->realm(), known }, m_cancelled)) {
            m_rounds = 0;
            m_hasTriedLatin1 = false;
            return true;
        }
        made.fetched.error = (known ? tr("%1 refused the user name or the password.")
                                    : tr("%1 asks for a user name and a password."))
                                     .arg(origin.authority());
        return false;
    }

private:
    /// Whether the password that was refused in \a made may pass under \a scheme.
    bool adapt(AuthScheme &scheme, const Attempt &made)
    {
        const bool wasOldNonce = scheme.isDigest() && (m_rounds == 0 || scheme.isStale());
        return wasOldNonce || scheme.isDigest() != made.sent.scheme.isDigest()
                || (!std::exchange(m_hasTriedLatin1, true)
                    && scheme.fallBackOnLatin1(made.sent.credentials.value_or(Credentials())));
    }

    Session &m_session;
    const CancelFlag *m_cancelled;
    bool m_mayAsk;
    SchemeOverride m_next;
    int m_rounds = 0;
    bool m_hasWithheld = false;
    bool m_hasTriedLatin1 = false;
};

Connection::Connection(Session &session, const CancelFlag *cancelled)
    : m_session(session), m_cancelled(cancelled)
{
}

FetchedBook Connection::download(const Request &request) const
{
    if (request.url.scheme() == "opds"_L1)
        return downloadByEitherScheme(request);
    Request bare = request;
    bare.url = m_session.takePassword(request.url);
    const bool isOptional = request.need == Request::Need::Optional;
    Pacer::Turn turn(m_session.pacer(), originOf(bare.url), isOptional);
    SignIn signIn(*this, !isOptional);
    QString lastAnswer;
    while (turn.await(m_cancelled)) {
        Attempt made = attempt(m_session, bare, signIn.nextScheme(), m_cancelled);
        if (made.isBusy) {
            turn.noteBusy(originOf(made.fetched.url), made.retryAfter);
            lastAnswer = tr("Its last answer was %1.").arg(made.status);
            continue;
        }
        if (made.status != 0)
            turn.noteServed();
        if (!signIn.goesOnAfter(made))
            return made.fetched;
    }
    if (m_cancelled && *m_cancelled)
        return { .url = bare.url, .error = tr("The download was cancelled.") };
    const QString cause = tr("%1 stays busy, or limits downloads. Try again later.")
                                  .arg(turn.origin().authority());
    return { .url = bare.url, .error = QString(cause + u' ' + lastAnswer).trimmed() };
}

FetchedBook Connection::downloadByEitherScheme(Request request) const
{
    request.url.setScheme(u"https"_s);
    const Request::Need need = std::exchange(request.need, Request::Need::Trial);
    FetchedBook fetched = download(request);
    if (!fetched.lacksHttps)
        return fetched;
    if (withoutSecrets(request.url) != request.url) {
        fetched.error = tr("%1 does not answer over https. To send the password or the key "
                           "unencrypted, begin the address with http://.")
                                .arg(fetched.url.authority());
        return fetched;
    }
    request.url.setScheme(u"http"_s);
    request.need = need;
    return download(request);
}

RemoteDocument Connection::read(const QUrl &url, Request::Need need) const
{
    const QTemporaryDir folder;
    if (!folder.isValid())
        return { .error = tr("There is no temporary folder: %1.").arg(folder.errorString()) };
    const FetchedBook fetched = download(
            { .url = url, .folder = folder.path(), .sizeLimit = documentSizeLimit, .need = need });
    if (fetched.path.isEmpty())
        return { .status = fetched.inspection.httpStatus(), .error = fetched.error };
    RemoteDocument document = readLocalDocument(fetched.path);
    document.url = fetched.url;
    document.charset = fetched.charset;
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

#pragma once

#include "authscheme.h"
#include "pacer.h"

#include <QtCore/QObject>
#include <QtNetwork/QNetworkCookie>

#include <map>

QT_FORWARD_DECLARE_CLASS(QNetworkCookieJar)

namespace Importer {

/// A server's demand for a password.
struct Challenge
{
    QUrl origin = {};
    QString realm = {}; ///< The server's own words.
    std::optional<Credentials> refused = {}; ///< What it has just turned down.
};

/// Asks a person, and waits on the thread of the request. Never called twice at once.
using PasswordPrompt =
        std::function<std::optional<Credentials>(const Challenge &, const CancelFlag *cancelled)>;

/// What all requests of a window or a command share: passwords, cookies and pauses. Each belongs to
/// one origin, and stays in memory. Thread-safe.
class Session : public QObject
{
    Q_OBJECT

public:
    struct Login
    {
        std::optional<Credentials> credentials = {};
        AuthScheme scheme = {};
        bool isDeclined = false;
    };

    /// A server that stays busy is given up after \a patience.
    explicit Session(std::chrono::milliseconds patience = std::chrono::seconds(150));
    ~Session() override;

    /// Keeps the credentials in \a url, if it has any, and returns it without them.
    [[nodiscard]] QUrl takePassword(const QUrl &url);
    [[nodiscard]] Login loginAt(const QUrl &origin) const;
    void setScheme(const QUrl &origin, const AuthScheme &scheme);
    /// Without a prompt, a request that needs an unknown password fails.
    void setPrompt(PasswordPrompt prompt);
    /// Whether there are new credentials to try, from the prompt or from another request's.
    [[nodiscard]] bool ask(const Challenge &challenge, const CancelFlag *cancelled);

    [[nodiscard]] QList<QNetworkCookie> cookiesFor(const QUrl &url);
    bool keepCookies(const QList<QNetworkCookie> &cookies, const QUrl &url);

    [[nodiscard]] Pacer &pacer() { return m_pacer; }

    /// Who declines to sign in is not asked for each other book, and a server that was given up is
    /// not waited for again, until this is called.
    void startAfresh();

Q_SIGNALS:
    /// Comes now and then while a busy server is waited for, on the thread of a request.
    void waiting(const QString &notice);

private:
    QNetworkCookieJar &jarFor(const QUrl &url);

    QMutex m_asking; ///< Held while a person is asked.
    mutable QMutex m_mutex; ///< For the rest.
    QHash<QUrl, Login> m_logins;
    std::map<std::pair<QString, int>, std::unique_ptr<QNetworkCookieJar>> m_jars;
    PasswordPrompt m_prompt;
    Pacer m_pacer;
};

} // namespace Importer

#include "session.h"

#include "addresses.h"

#include <QtNetwork/QNetworkCookieJar>

#include <mutex>

namespace Importer {

Session::Session(std::chrono::milliseconds patience)
    : m_pacer(patience, [this](const QUrl &origin, Pacer::Duration left) {
          const auto seconds = int(std::chrono::ceil<std::chrono::seconds>(left).count());
          Q_EMIT waiting(tr("%1 is busy. Waiting %L2 s to try again.")
                                 .arg(origin.authority())
                                 .arg(seconds));
      })
{
}

Session::~Session() = default;

QUrl Session::takePassword(const QUrl &url)
{
    if (!url.userInfo().isEmpty()) {
        const QMutexLocker lock(&m_mutex);
        m_logins[originOf(url)].credentials = { url.userName(), url.password() };
    }
    return url.adjusted(QUrl::RemoveUserInfo);
}

Session::Login Session::loginAt(const QUrl &origin) const
{
    const QMutexLocker lock(&m_mutex);
    return m_logins.value(origin);
}

void Session::setScheme(const QUrl &origin, const AuthScheme &scheme)
{
    const QMutexLocker lock(&m_mutex);
    m_logins[origin].scheme = scheme;
}

void Session::setPrompt(PasswordPrompt prompt)
{
    const QMutexLocker lock(&m_mutex);
    m_prompt = std::move(prompt);
}

bool Session::ask(const Challenge &challenge, const CancelFlag *cancelled)
{
    constexpr int cancelPollMs = 50;
    const auto isCancelled = [cancelled] { return cancelled && *cancelled; };
    while (!m_asking.tryLock(cancelPollMs)) {
        if (isCancelled())
            return false;
    }
    const std::lock_guard turn(m_asking, std::adopt_lock);
    QMutexLocker lock(&m_mutex);
    const Login login = m_logins.value(challenge.origin);
    if (login.credentials != challenge.refused)
        return true;
    const PasswordPrompt prompt = m_prompt;
    if (!prompt || login.isDeclined || isCancelled())
        return false;
    lock.unlock();
    const std::optional<Credentials> answer = prompt(challenge, cancelled);
    lock.relock();
    if (answer)
        m_logins[challenge.origin].credentials = answer;
    else if (!isCancelled())
        m_logins[challenge.origin].isDeclined = true;
    return answer.has_value();
}

/// A jar keeps hosts apart by itself, but neither ports nor schemes.
QNetworkCookieJar &Session::jarFor(const QUrl &url)
{
    std::unique_ptr<QNetworkCookieJar> &jar = m_jars[{ url.scheme(), originOf(url).port() }];
    if (!jar) {
        jar = std::make_unique<QNetworkCookieJar>();
        jar->moveToThread(nullptr);
    }
    return *jar;
}

QList<QNetworkCookie> Session::cookiesFor(const QUrl &url)
{
    const QMutexLocker lock(&m_mutex);
    return jarFor(url).cookiesForUrl(url);
}

bool Session::keepCookies(const QList<QNetworkCookie> &cookies, const QUrl &url)
{
    const QMutexLocker lock(&m_mutex);
    return jarFor(url).setCookiesFromUrl(cookies, url);
}

void Session::startAfresh()
{
    m_pacer.startAfresh();
    const QMutexLocker lock(&m_mutex);
    for (Login &login : m_logins)
        login.isDeclined = false;
}

} // namespace Importer

#include "passwords.h"

#include <QtCore/QHash>
#include <QtCore/QMutex>
#include <QtCore/QSet>

#include <mutex>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

struct Keyring
{
    QMutex asking; ///< Held while a person is asked.
    QMutex mutex; ///< For the rest.
    QHash<QUrl, Credentials> known;
    QSet<QUrl> declined;
    PasswordPrompt prompt;
};

Keyring &keyring()
{
    static Keyring instance;
    return instance;
}

} // namespace

QUrl Passwords::originOf(const QUrl &url)
{
    QUrl origin;
    origin.setScheme(url.scheme());
    origin.setHost(url.host());
    if (url.port() != (url.scheme() == "https"_L1 ? 443 : 80))
        origin.setPort(url.port());
    return origin;
}

QUrl Passwords::takeFrom(const QUrl &url)
{
    if (!url.userInfo().isEmpty()) {
        const QMutexLocker lock(&keyring().mutex);
        keyring().known.insert(originOf(url), { url.userName(), url.password() });
    }
    return url.adjusted(QUrl::RemoveUserInfo);
}

std::optional<Credentials> Passwords::find(const QUrl &url)
{
    const QMutexLocker lock(&keyring().mutex);
    const auto found = keyring().known.constFind(originOf(url));
    return found == keyring().known.cend() ? std::nullopt : std::optional(*found);
}

void Passwords::setPrompt(PasswordPrompt prompt)
{
    const QMutexLocker lock(&keyring().mutex);
    keyring().prompt = std::move(prompt);
}

bool Passwords::ask(const Challenge &challenge, const CancelFlag *cancelled)
{
    constexpr int patienceMs = 50;
    const auto isCancelled = [cancelled] { return cancelled && *cancelled; };
    while (!keyring().asking.tryLock(patienceMs)) {
        if (isCancelled())
            return false;
    }
    const std::lock_guard turn(keyring().asking, std::adopt_lock);
    if (find(challenge.origin) != challenge.refused)
        return true;

    QMutexLocker lock(&keyring().mutex);
    const PasswordPrompt prompt = keyring().prompt;
    if (!prompt || keyring().declined.contains(challenge.origin) || isCancelled())
        return false;
    lock.unlock();
    const std::optional<Credentials> answer = prompt(challenge, cancelled);
    lock.relock();
    if (answer)
        keyring().known.insert(challenge.origin, *answer);
    else if (!isCancelled())
        keyring().declined.insert(challenge.origin);
    return answer.has_value();
}

void Passwords::askAgain()
{
    const QMutexLocker lock(&keyring().mutex);
    keyring().declined.clear();
}

void Passwords::forget()
{
    const QMutexLocker lock(&keyring().mutex);
    keyring().known.clear();
    keyring().declined.clear();
}

} // namespace Importer

#pragma once

// The passwords of this run of the program. They stay in memory, and each is given only to the
// origin that it was meant for: one scheme, host and port. All of this is thread-safe.

#include "disk/files.h"

#include <QtCore/QUrl>

#include <functional>
#include <optional>

namespace Importer {

struct Credentials
{
    QString user = {};
    QString password = {};

    bool operator==(const Credentials &) const = default;
};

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

namespace Passwords {

[[nodiscard]] QUrl originOf(const QUrl &url);
/// Keeps the credentials in \a url, if it has any, and returns it without them.
[[nodiscard]] QUrl takeFrom(const QUrl &url);
[[nodiscard]] std::optional<Credentials> find(const QUrl &url);

/// Without a prompt, a request that needs an unknown password fails.
void setPrompt(PasswordPrompt prompt);
/// Whether there are new credentials to try, from the prompt or from another request's.
[[nodiscard]] bool ask(const Challenge &challenge, const CancelFlag *cancelled);
/// Who declines for an origin is not asked for each of its other books, until this is called.
void askAgain();
/// Drops every password and every refusal.
void forget();

} // namespace Passwords
} // namespace Importer

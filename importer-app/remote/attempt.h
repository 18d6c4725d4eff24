#pragma once

// One try of a request, with all that a session adds to it. Connection decides on the next.

#include "connection.h"

namespace Importer {

/// What a try does differently from the session, for the sake of one origin.
struct SchemeOverride
{
    QUrl origin = {};
    std::optional<AuthScheme> scheme = {}; ///< With none, the password is withheld.
};

struct Attempt
{
    FetchedBook fetched = {};
    int status = 0;
    bool isBusy = false;
    std::optional<std::chrono::milliseconds> retryAfter = {};
    QByteArray challenge = {}; ///< The WWW-Authenticate header.
    Session::Login sent = {}; ///< To the address that answered.
    bool hasSentToken = false;
};

/// Blocks. The requests of one thread share their connections.
[[nodiscard]] Attempt attempt(Session &session, const Request &request,
                              const SchemeOverride &special, const CancelFlag *cancelled);

} // namespace Importer

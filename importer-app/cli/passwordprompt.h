#pragma once

#include "remote/session.h"

namespace Importer {

/// A session that tells standard error when it waits for a server. It asks for a password if
/// standard input and standard error are a terminal. Otherwise the request fails, so that no
/// script waits.
[[nodiscard]] std::shared_ptr<Session> sessionOnTheTerminal();

} // namespace Importer

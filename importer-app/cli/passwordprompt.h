#pragma once

namespace Importer {

/// From now on, a request that needs a password asks for it, if standard input and standard error
/// are a POSIX terminal. Otherwise the request fails, so that no script waits.
void askForPasswordsOnTheTerminal();

} // namespace Importer

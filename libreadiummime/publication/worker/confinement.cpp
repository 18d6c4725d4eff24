#include "confinement.h"

#include "metadata/protocol.h"

#include <csignal>
#include <cstdlib>

#include <fcntl.h>
#ifdef Q_OS_WIN
#include <io.h>
#else
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>
#endif

namespace ReadiumMime::Internal {

void confine()
{
    // Ctrl+C reaches every process of the terminal. What it means is the parent's to decide.
    std::signal(SIGINT, SIG_IGN);
#ifndef Q_OS_WIN
    std::signal(SIGPROF, [](int) { std::_Exit(OutOfTime); });
    const rlimit none = {};
    setrlimit(RLIMIT_CORE, &none);
#if !defined(__SANITIZE_ADDRESS__) && !__has_feature(address_sanitizer)
    // Unlike RLIMIT_AS, this counts neither mapped files nor what PDFium merely reserves.
    constexpr rlim_t mostMemory = rlim_t(512) << 20;
    const rlimit memory = { mostMemory, mostMemory };
    setrlimit(RLIMIT_DATA, &memory);
#endif
#endif
}

void limitTime([[maybe_unused]] int milliseconds)
{
#ifndef Q_OS_WIN
    const itimerval timer = { {}, { milliseconds / 1000, milliseconds % 1000 * 1000 } };
    setitimer(ITIMER_PROF, &timer, nullptr);
#endif
}

std::FILE *takeStandardOutput()
{
#ifdef Q_OS_WIN
    _setmode(_fileno(stdin), _O_BINARY);
    const int handle = _dup(_fileno(stdout));
    _setmode(handle, _O_BINARY);
    _dup2(_fileno(stderr), _fileno(stdout));
    return _fdopen(handle, "wb");
#else
    const int handle = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    return fdopen(handle, "wb");
#endif
}

} // namespace ReadiumMime::Internal

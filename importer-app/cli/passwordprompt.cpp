#include "passwordprompt.h"

#include "output.h"

#include <QtCore/QScopeGuard>

#include <cstdio>

#ifdef Q_OS_WIN
#include <QtCore/qt_windows.h>
#else
#include <poll.h>
#include <termios.h>
#include <unistd.h>
#endif

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

enum class Echo { On, Off };

#ifdef Q_OS_WIN

bool hasTerminal()
{
    DWORD mode = 0;
    return ::GetConsoleMode(::GetStdHandle(STD_INPUT_HANDLE), &mode)
            && ::GetConsoleMode(::GetStdHandle(STD_ERROR_HANDLE), &mode);
}

/// Nothing after Ctrl+C, which ends the read by itself.
std::optional<QString> askTerminal(const QString &question, Echo echo,
                                   const CancelFlag * /*cancelled*/)
{
    const HANDLE console = ::GetStdHandle(STD_INPUT_HANDLE);
    DWORD usual = 0;
    if (!::GetConsoleMode(console, &usual)
        || !::SetConsoleMode(console, echo == Echo::On ? usual : usual & ~DWORD(ENABLE_ECHO_INPUT)))
        return std::nullopt;
    const auto restore = qScopeGuard([&] { ::SetConsoleMode(console, usual); });
    std::fputs(qUtf8Printable(question), stderr);
    std::fflush(stderr);
    std::wstring line(1024, L'\0');
    DWORD length = 0;
    ::ReadConsoleW(console, line.data(), DWORD(line.size()), &length, nullptr);
    if (echo == Echo::Off || length == 0)
        std::fputc('\n', stderr);
    if (length == 0)
        return std::nullopt;
    return QString::fromWCharArray(line.data(), length).remove(u'\r').remove(u'\n');
}

#else

bool hasTerminal()
{
    return isatty(STDIN_FILENO) != 0 && isatty(STDERR_FILENO) != 0;
}

/// Nothing after Ctrl+C or Ctrl+D.
std::optional<QString> askTerminal(const QString &question, Echo echo, const CancelFlag *cancelled)
{
    constexpr int patienceMs = 100;
    termios usual = {};
    if (tcgetattr(STDIN_FILENO, &usual) != 0)
        return std::nullopt;
    termios wanted = usual;
    if (echo == Echo::Off)
        wanted.c_lflag = (usual.c_lflag & ~tcflag_t(ECHO)) | ECHONL;
    tcsetattr(STDIN_FILENO, TCSANOW, &wanted);
    const auto restore = qScopeGuard([&usual] { tcsetattr(STDIN_FILENO, TCSANOW, &usual); });
    std::fputs(qUtf8Printable(question), stderr);
    QByteArray line;
    while (!cancelled || !*cancelled) {
        pollfd input = { STDIN_FILENO, POLLIN, 0 };
        if (poll(&input, 1, patienceMs) <= 0)
            continue;
        char byte = 0;
        if (read(STDIN_FILENO, &byte, 1) != 1)
            break;
        if (byte == '\n')
            return QString::fromLocal8Bit(line);
        line += byte;
    }
    std::fputc('\n', stderr);
    return std::nullopt;
}

#endif

std::optional<Credentials> askForCredentials(const Challenge &challenge,
                                             const CancelFlag *cancelled)
{
    Output::printProgress({});
    if (challenge.refused)
        Output::printError(u"The user name or the password was refused."_s);
    const std::optional<QString> user =
            askTerminal(u"User name for %1: "_s.arg(challenge.origin.toString(QUrl::FullyEncoded)),
                        Echo::On, cancelled);
    if (user.value_or(QString()).isEmpty())
        return std::nullopt;
    const std::optional<QString> password = askTerminal(u"Password: "_s, Echo::Off, cancelled);
    if (!user || !password)
        return std::nullopt;
    return Credentials{ *user, *password };
}

} // namespace

std::shared_ptr<Session> sessionOnTheTerminal()
{
    auto session = std::make_shared<Session>();
    QObject::connect(session.get(), &Session::waiting, [](const QString &notice) {
        Output::printProgress({});
        Output::printError(notice);
    });
    if (hasTerminal())
        session->setPrompt(askForCredentials);
    return session;
}

} // namespace Importer

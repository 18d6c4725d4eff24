#include "passwordprompt.h"

#include "output.h"

#include <QtCore/QScopeGuard>

#ifdef Q_OS_UNIX
#include <cstdio>
#include <poll.h>
#include <termios.h>
#include <unistd.h>
#endif

using namespace Qt::StringLiterals;

namespace Importer {

#ifdef Q_OS_UNIX
namespace {

/// Nothing after Ctrl+C or Ctrl+D.
std::optional<QString> askTerminal(const QString &question, const CancelFlag *cancelled)
{
    constexpr int patienceMs = 100;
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

std::optional<Credentials> askForCredentials(const Challenge &challenge,
                                             const CancelFlag *cancelled)
{
    Output::printProgress({});
    if (challenge.refused)
        Output::printError(u"The user name or the password was refused."_s);
    const std::optional<QString> user = askTerminal(
            u"User name for %1: "_s.arg(challenge.origin.toString(QUrl::FullyEncoded)), cancelled);
    termios usual = {};
    if (user.value_or(QString()).isEmpty() || tcgetattr(STDIN_FILENO, &usual) != 0)
        return std::nullopt;
    termios silent = usual;
    silent.c_lflag = (usual.c_lflag & ~tcflag_t(ECHO)) | ECHONL;
    tcsetattr(STDIN_FILENO, TCSANOW, &silent);
    const auto restore = qScopeGuard([&usual] { tcsetattr(STDIN_FILENO, TCSANOW, &usual); });
    const std::optional<QString> password = askTerminal(u"Password: "_s, cancelled);
    if (!user || !password)
        return std::nullopt;
    return Credentials{ *user, *password };
}

} // namespace
#endif

std::shared_ptr<Session> sessionOnTheTerminal()
{
    auto session = std::make_shared<Session>();
    QObject::connect(session.get(), &Session::waiting, [](const QString &notice) {
        Output::printProgress({});
        Output::printError(notice);
    });
#ifdef Q_OS_UNIX
    if (isatty(STDIN_FILENO) != 0 && isatty(STDERR_FILENO) != 0)
        session->setPrompt(askForCredentials);
#endif
    return session;
}

} // namespace Importer

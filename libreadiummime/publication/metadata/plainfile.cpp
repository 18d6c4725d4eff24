#include "plainfile.h"

#include "content/errnotext_p.h"

#include <ReadiumMime/Path>

#ifndef Q_OS_WIN
#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace ReadiumMime::Internal {

QString openPlainFile(QFile &file, const QString &path)
{
    constexpr QIODevice::OpenMode mode = QIODevice::ReadOnly | QIODevice::Unbuffered;
#ifdef Q_OS_WIN
    file.setFileName(path);
    return file.open(mode) ? QString() : file.errorString();
#else
    // Without O_NONBLOCK, opening a pipe would wait for a writer.
    const int handle = open(encodePath(path).c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (handle < 0)
        return errnoText(errno);
    struct stat facts = {};
    if (fstat(handle, &facts) == 0 && S_ISREG(facts.st_mode)
        && file.open(handle, mode, QFile::AutoCloseHandle))
        return {};
    close(handle);
    return errnoText(S_ISDIR(facts.st_mode) ? EISDIR : EINVAL);
#endif
}

} // namespace ReadiumMime::Internal

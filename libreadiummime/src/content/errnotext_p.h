#pragma once

#include <QtCore/QString>

#include <cerrno>
#include <system_error>

namespace ReadiumMime::Internal {

/// The system's words for a value of errno.
[[nodiscard]] inline QString errnoText(int error)
{
#ifdef Q_OS_WIN
    // There Qt takes the number for one of Windows' own, and ENOSPC for a printer without paper.
    return QString::fromLocal8Bit(std::generic_category().message(error));
#else
    return qt_error_string(error);
#endif
}

} // namespace ReadiumMime::Internal

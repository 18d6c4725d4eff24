// QFile::rename() cannot take a folder to another file system, and there it writes straight to the
// new name, so that a failure leaves half a file under it.

#include "files/file_p.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QDir>
#include <QtCore/QTemporaryDir>

#include <filesystem>

#ifdef Q_OS_LINUX
#include <cstdio>
#include <fcntl.h>
#include <unistd.h>
#endif

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

namespace fs = std::filesystem;

std::error_code renameIfFree(const fs::path &from, const fs::path &to)
{
#ifdef Q_OS_LINUX
    if (::renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0)
        return {};
    // Not every file system can do that.
    if (errno != EINVAL && errno != ENOSYS)
        return { errno, std::generic_category() };
#endif
    std::error_code error;
    if (fs::exists(fs::symlink_status(to, error)))
        return std::make_error_code(std::errc::file_exists);
    fs::rename(from, to, error);
    return error;
}

/// The copy must be on the disk before the original goes.
std::error_code flushFileSystemOf([[maybe_unused]] const fs::path &folder)
{
    std::error_code error;
#ifdef Q_OS_LINUX
    const int descriptor = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0 || ::syncfs(descriptor) != 0)
        error.assign(errno, std::generic_category());
    if (descriptor >= 0)
        ::close(descriptor);
#endif
    return error;
}

std::error_code moveByCopying(const fs::path &from, const QFileInfo &to)
{
    std::error_code error;
    if (fs::exists(fs::symlink_status(to.filesystemFilePath(), error)))
        return std::make_error_code(std::errc::file_exists);
    const QTemporaryDir staging(to.dir().filePath(u".moving-XXXXXX"_s));
    if (!staging.isValid())
        return std::make_error_code(std::errc::permission_denied);

    const fs::path copy = QFileInfo(staging.filePath(u"copy"_s)).filesystemFilePath();
    fs::copy(from, copy, fs::copy_options::recursive | fs::copy_options::copy_symlinks, error);
    if (error)
        return error;
    std::error_code ignored;
    if (!fs::is_symlink(from, ignored))
        fs::last_write_time(copy, fs::last_write_time(from, ignored), ignored);
    if ((error = renameIfFree(copy, to.filesystemFilePath())))
        return error;

    const bool isFolder = fs::is_directory(fs::symlink_status(from, ignored));
    error = flushFileSystemOf(to.filesystemAbsolutePath());
    if (!error && isFolder) {
        // Once a part of the folder is gone, the copy is the only whole one, and has to stay.
        fs::remove_all(from, ignored);
        return {};
    }
    if (!error)
        fs::remove(from, error);
    if (error)
        fs::remove_all(to.filesystemFilePath(), ignored);
    return error;
}

} // namespace

QString moveWithoutReplacing(const QString &from, const QString &to)
{
    const fs::path source = QFileInfo(from).filesystemFilePath();
    std::error_code error = renameIfFree(source, QFileInfo(to).filesystemFilePath());
    if (error == std::errc::cross_device_link)
        error = moveByCopying(source, QFileInfo(to));
    if (!error)
        return {};
    return QCoreApplication::translate("File", "It could not be moved to %1: %2.")
            .arg(to, QString::fromLocal8Bit(error.message()));
}

} // namespace ReadiumMime

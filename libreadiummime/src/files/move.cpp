// QFile::rename() cannot take a folder to another file system, and there it writes straight to the
// new name, so that a failure leaves half a file under it.

#include "files/file_p.h"
#include "files/systemcalls_p.h"

#include <ReadiumMime/path.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QScopeGuard>
#include <QtCore/QUuid>

namespace ReadiumMime {
namespace {

namespace fs = std::filesystem;

std::error_code flushTree(const fs::path &path)
{
    std::error_code error;
    const fs::file_status status = fs::symlink_status(path, error);
    if (!fs::is_directory(status))
        return fs::is_regular_file(status) ? flushFile(path) : error;
    for (fs::directory_iterator entry(path, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        if (const std::error_code failure = flushTree(entry->path()))
            return failure;
    }
    return error ? error : flushFolder(path);
}

std::error_code moveByCopying(const fs::path &from, const fs::path &to)
{
    std::error_code error;
    if (fs::exists(fs::symlink_status(to, error)))
        return std::make_error_code(std::errc::file_exists);
    const fs::path folder =
            fs::absolute(to.has_filename() ? to : to.parent_path(), error).parent_path();
    const fs::path staging =
            folder / (".moving-" + QUuid::createUuid().toString(QUuid::Id128).toStdString());
    if (!fs::create_directory(staging, error))
        return error ? error : std::make_error_code(std::errc::file_exists);
    std::error_code ignored;
    const auto cleanUp = qScopeGuard([&] { fs::remove_all(staging, ignored); });
    fs::permissions(staging, fs::perms::owner_all, ignored);

    const fs::path copy = staging / "copy";
    fs::copy(from, copy, fs::copy_options::recursive | fs::copy_options::copy_symlinks, error);
    if (error)
        return error;
    if (!fs::is_symlink(from, ignored))
        fs::last_write_time(copy, fs::last_write_time(from, ignored), ignored);
    // The copy and its name must be on the disk before the original goes.
    error = flushTree(copy);
    if (!error)
        error = renameIfFree(copy, to);
    if (error)
        return error;

    const bool isFolder = fs::is_directory(fs::symlink_status(from, ignored));
    error = flushFolder(folder);
    if (!error && isFolder) {
        // Once a part of the folder is gone, the copy is the only whole one, and has to stay.
        fs::remove_all(from, ignored);
        return {};
    }
    if (!error)
        fs::remove(from, error);
    if (error)
        fs::remove_all(to, ignored);
    return error;
}

} // namespace

QString moveWithoutReplacing(const QString &from, const QString &to)
{
    std::error_code error = renameIfFree(encodePath(from), encodePath(to));
    if (error == std::errc::cross_device_link)
        error = moveByCopying(encodePath(from), encodePath(to));
    if (!error)
        return {};
    return QCoreApplication::translate("File", "It could not be moved to %1: %2.")
            .arg(to, QString::fromLocal8Bit(error.message()));
}

} // namespace ReadiumMime

#include "files/systemcalls_p.h"

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#else
#include <cerrno>
#include <cstdio>
#include <fcntl.h>
#include <unistd.h>
#endif

namespace ReadiumMime {

#ifdef _WIN32

namespace {

std::error_code lastSystemError()
{
    const DWORD code = ::GetLastError();
    if (code == ERROR_NOT_SAME_DEVICE)
        return std::make_error_code(std::errc::cross_device_link);
    if (code == ERROR_ALREADY_EXISTS || code == ERROR_FILE_EXISTS)
        return std::make_error_code(std::errc::file_exists);
    return { int(code), std::system_category() };
}

/// Only with this prefix does Windows take a path of 260 characters or more.
std::wstring extendedName(const std::filesystem::path &path)
{
    std::wstring full(::GetFullPathNameW(path.c_str(), 0, nullptr, nullptr), L'\0');
    full.resize(::GetFullPathNameW(path.c_str(), DWORD(full.size()), full.data(), nullptr));
    if (full.size() < MAX_PATH - 12 || full.starts_with(LR"(\\?\)"))
        return full;
    return full.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + full.substr(1) : LR"(\\?\)" + full;
}

} // namespace

std::error_code renameIfFree(const std::filesystem::path &from, const std::filesystem::path &to)
{
    if (::MoveFileExW(extendedName(from).c_str(), extendedName(to).c_str(), MOVEFILE_WRITE_THROUGH))
        return {};
    const std::error_code error = lastSystemError();
    // Of a folder that would leave its drive, Windows may say only that access is denied.
    std::error_code ignored;
    if (error.value() == ERROR_ACCESS_DENIED && std::filesystem::is_directory(from, ignored)
        && std::filesystem::absolute(from, ignored).root_name()
                != std::filesystem::absolute(to, ignored).root_name()) {
        return std::make_error_code(std::errc::cross_device_link);
    }
    return error;
}

std::error_code flushFile(const std::filesystem::path &path)
{
    const std::wstring name = extendedName(path);
    // A flush needs the right to write.
    const DWORD attributes = ::GetFileAttributesW(name.c_str());
    const bool isReadOnly =
            attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_READONLY) != 0;
    if (isReadOnly)
        ::SetFileAttributesW(name.c_str(), attributes & ~DWORD(FILE_ATTRIBUTE_READONLY));
    const HANDLE file = ::CreateFileW(name.c_str(), GENERIC_WRITE, FILE_SHARE_READ, nullptr,
                                      OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
    std::error_code error;
    if (file == INVALID_HANDLE_VALUE || !::FlushFileBuffers(file))
        error = lastSystemError();
    if (file != INVALID_HANDLE_VALUE)
        ::CloseHandle(file);
    if (isReadOnly)
        ::SetFileAttributesW(name.c_str(), attributes);
    return error;
}

/// The rename is written through.
std::error_code flushFolder(const std::filesystem::path & /*path*/)
{
    return {};
}

#else

namespace {

std::error_code lastSystemError()
{
    return { errno, std::generic_category() };
}

bool isUnsupportedCall(int code)
{
    return code == EINVAL || code == ENOSYS || code == ENOTSUP;
}

int renameExclusively([[maybe_unused]] const char *from, [[maybe_unused]] const char *to)
{
#if defined(__APPLE__)
    return ::renamex_np(from, to, RENAME_EXCL);
#elif defined(RENAME_NOREPLACE)
    return ::renameat2(AT_FDCWD, from, AT_FDCWD, to, RENAME_NOREPLACE);
#else
    errno = ENOSYS;
    return -1;
#endif
}

int flushDescriptor(int descriptor)
{
#ifdef F_FULLFSYNC
    // On macOS, fsync() leaves the bytes in the drive's cache.
    if (::fcntl(descriptor, F_FULLFSYNC) == 0)
        return 0;
#endif
    return ::fsync(descriptor);
}

} // namespace

std::error_code renameIfFree(const std::filesystem::path &from, const std::filesystem::path &to)
{
    if (renameExclusively(from.c_str(), to.c_str()) == 0)
        return {};
    if (!isUnsupportedCall(errno))
        return lastSystemError();

    // Not every file system can do that. A link never replaces either.
    if (::linkat(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), 0) == 0) {
        if (::unlink(from.c_str()) == 0)
            return {};
        const std::error_code error = lastSystemError();
        ::unlink(to.c_str());
        return error;
    }
    // For a folder, or with no links, only a look is left.
    std::error_code error;
    if (std::filesystem::exists(std::filesystem::symlink_status(to, error)))
        return std::make_error_code(std::errc::file_exists);
    std::filesystem::rename(from, to, error);
    return error;
}

std::error_code flushFile(const std::filesystem::path &path)
{
    const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return lastSystemError();
    const bool isFlushed = flushDescriptor(descriptor) == 0 || isUnsupportedCall(errno);
    const std::error_code error = isFlushed ? std::error_code() : lastSystemError();
    ::close(descriptor);
    return error;
}

std::error_code flushFolder(const std::filesystem::path &path)
{
    return flushFile(path);
}

#endif

} // namespace ReadiumMime

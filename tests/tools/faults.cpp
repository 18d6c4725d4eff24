// Preloaded into readium-shelf by the tests, to make its Nth change to the disk go wrong.
//
//   FAULT_AT=N     which call; 0 prints their count on exit
//   FAULT=kill     the process dies, halfway through if the call is a write
//   FAULT=full     the call fails as on a full disk, and so do all later ones that need room
//   FAULT=once     that call alone fails
//   FAULT=grow     at each large write, the file FAULT_FILE gets longer
//   FAULT=no-sync  folders cannot be synced, as on some network and FUSE file systems
//   FAULT=user     permissions hold, also for root
//   FAULT=small    the folder FAULT_FILE is a disk of FAULT_ROOM bytes
//   FAULT=count-X  it counts `reads` (SQLite's, in bytes), `looks` at names or `pipes` instead
//   FAULT_LATER=D  N counts only the renames and the writes that are not SQLite's, whose number no
//                  timing changes. The fault comes D calls of any kind after that one

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <string_view>

#include <dlfcn.h>
#include <linux/capability.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace {

std::atomic<long> calls = 0;

std::string_view setting(const char *name)
{
    const char *value = std::getenv(name);
    return value ? value : "";
}

long numberIn(const char *name)
{
    return std::strtol(setting(name).data(), nullptr, 10);
}

void count(std::string_view what, long amount)
{
    if (setting("FAULT").starts_with("count-") && setting("FAULT").ends_with(what))
        calls += amount;
}

/// Counts a call, and returns how far it lies behind the one that is to go wrong.
long distanceOfCall(bool isSteady)
{
    static std::atomic<long> later = 0;
    const long at = numberIn("FAULT_AT");
    if (setting("FAULT").starts_with("count-"))
        return -1;
    if (setting("FAULT_LATER").empty())
        return at == 0 ? (++calls, -1) : ++calls - at;
    const long call = isSteady ? ++calls : calls.load();
    return at == 0 || call < at ? -1 : later++ - numberIn("FAULT_LATER");
}

bool isOnSmallDisk(const std::filesystem::path &path)
{
    if (setting("FAULT") != "small")
        return false;
    std::error_code error;
    const std::string disk = weakly_canonical(std::filesystem::path(setting("FAULT_FILE")), error);
    return (weakly_canonical(path, error).string() + '/').starts_with(disk + '/');
}

/// What is free on the disk of FAULT=small.
long freeRoom()
{
    long room = numberIn("FAULT_ROOM");
    std::error_code error;
    for (std::filesystem::recursive_directory_iterator file(setting("FAULT_FILE"), error);
         !error && file != end(file); file.increment(error)) {
        std::error_code isNoFile;
        if (const auto size = file->file_size(isNoFile); !isNoFile)
            room -= long(size);
    }
    return std::max(room, 0L);
}

[[gnu::constructor]] void start()
{
    unsetenv("LD_PRELOAD"); // Workers are spared.
    __user_cap_header_struct header = { _LINUX_CAPABILITY_VERSION_3, 0 };
    __user_cap_data_struct none[_LINUX_CAPABILITY_U32S_3] = {};
    if (setting("FAULT") == "user" && syscall(SYS_capset, &header, none) != 0)
        std::abort();
}

[[gnu::destructor]] void printCount()
{
    if (setting("FAULT_AT") == "0")
        std::fprintf(stderr, "%ld\n", calls.load());
}

template<typename Farewell>
bool fails(std::string_view name, bool needsRoom, Farewell farewell)
{
    const long distance = distanceOfCall(name == "write" || name == "renameat2");
    if (distance < 0)
        return false;
    if (setting("FAULT") == "kill") {
        farewell();
        std::raise(SIGKILL);
    }
    const bool isFull = setting("FAULT") == "full";
    errno = isFull ? ENOSPC : EIO;
    return isFull ? needsRoom : distance == 0;
}

template<typename... Arguments>
long callReal(const char *name, Arguments... arguments)
{
    return reinterpret_cast<long (*)(Arguments...)>(dlsym(RTLD_NEXT, name))(arguments...);
}

template<typename... Arguments>
int change(const char *name, bool needsRoom, Arguments... arguments)
{
    return fails(name, needsRoom, [] {}) ? -1 : int(callReal(name, arguments...));
}

template<typename... Offset>
ssize_t writeSome(const char *name, int file, const void *data, size_t size, Offset... offset)
{
    struct stat facts = {};
    if (fstat(file, &facts) != 0 || !S_ISREG(facts.st_mode))
        return callReal(name, file, data, size, offset...);
    if (const char *grown = setting("FAULT_FILE").data(); setting("FAULT") == "grow"
        && size > 100'000 && stat(grown, &facts) == 0 && truncate(grown, facts.st_size + 1) != 0)
        return -1;
    if (isOnSmallDisk("/proc/self/fd/" + std::to_string(file))
        && (long(size) + ... + offset) - (sizeof...(offset) > 0 ? facts.st_size : 0) > freeRoom()) {
        errno = ENOSPC;
        return -1;
    }
    if (fails(name, true, [&] { callReal(name, file, data, size / 2, offset...); }))
        return -1;
    return callReal(name, file, data, size, offset...);
}

int syncFile(const char *name, int file)
{
    if (struct stat facts = {};
        setting("FAULT") == "no-sync" && fstat(file, &facts) == 0 && S_ISDIR(facts.st_mode)) {
        errno = ENOTSUP;
        return -1;
    }
    return change(name, false, file);
}

} // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" {

ssize_t write(int file, const void *data, size_t size)
{
    return writeSome("write", file, data, size);
}

ssize_t pwrite64(int file, const void *data, size_t size, off64_t offset)
{
    return writeSome("pwrite64", file, data, size, offset);
}

int fsync(int file)
{
    return syncFile("fsync", file);
}

int fdatasync(int file)
{
    return syncFile("fdatasync", file);
}

ssize_t pread64(int file, void *data, size_t size, off64_t offset)
{
    count("reads", long(size));
    return callReal("pread64", file, data, size, offset);
}

int statx(int folder, const char *path, int flags, unsigned mask, struct statx *facts) noexcept
{
    count("looks", 1);
    return int(callReal("statx", folder, path, flags, mask, facts));
}

int pipe2(int ends[2], int flags) noexcept
{
    count("pipes", 1);
    return int(callReal("pipe2", ends, flags));
}

int statvfs(const char *path, struct statvfs *facts) noexcept
{
    const int status = int(callReal("statvfs", path, facts));
    if (status == 0 && isOnSmallDisk(path))
        facts->f_bavail = facts->f_bfree = freeRoom() / facts->f_frsize;
    return status;
}

int mkdir(const char *path, mode_t mode) noexcept
{
    return change("mkdir", true, path, mode);
}

int unlink(const char *path) noexcept
{
    return change("unlink", false, path);
}

int renameat2(int fromFolder, const char *from, int toFolder, const char *to,
              unsigned flags) noexcept
{
    return change("renameat2", true, fromFolder, from, toFolder, to, flags);
}

} // extern "C"
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

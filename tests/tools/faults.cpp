// Preloaded into readium-shelf by the tests, to make its Nth change to the disk go wrong.
//
//   FAULT_AT=N     which call; 0 prints their count on exit
//   FAULT=kill     the process dies, halfway through if the call is a write
//   FAULT=full     the call fails as on a full disk, and so do all later ones that need room
//   FAULT=once     that call alone fails
//   FAULT=grow     at each large write, the file FAULT_FILE gets longer
//   FAULT=no-sync  folders cannot be synced, as on some network and FUSE file systems
//   FAULT=user     permissions hold, also for root

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include <dlfcn.h>
#include <linux/capability.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace {

std::atomic<long> calls = 0;

std::string_view setting(const char *name)
{
    const char *value = std::getenv(name);
    return value ? value : "";
}

long faultAt()
{
    return std::strtol(setting("FAULT_AT").data(), nullptr, 10);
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
bool fails(bool needsRoom, Farewell farewell)
{
    const long call = ++calls;
    if (faultAt() == 0 || call < faultAt())
        return false;
    if (setting("FAULT") == "kill") {
        farewell();
        std::raise(SIGKILL);
    }
    const bool isFull = setting("FAULT") == "full";
    errno = isFull ? ENOSPC : EIO;
    return isFull ? needsRoom : call == faultAt();
}

template<typename... Arguments>
long callReal(const char *name, Arguments... arguments)
{
    return reinterpret_cast<long (*)(Arguments...)>(dlsym(RTLD_NEXT, name))(arguments...);
}

template<typename... Arguments>
int change(const char *name, bool needsRoom, Arguments... arguments)
{
    return fails(needsRoom, [] {}) ? -1 : int(callReal(name, arguments...));
}

template<typename... Offset>
ssize_t writeSome(const char *name, int file, const void *data, size_t size, Offset... offset)
{
    struct stat facts = {};
    if (fstat(file, &facts) != 0 || !S_ISREG(facts.st_mode))
        return callReal(name, file, data, size, offset...);
    if (const char *grown = setting("FAULT_FILE").data();
        size > 100'000 && stat(grown, &facts) == 0 && truncate(grown, facts.st_size + 1) != 0)
        return -1;
    if (fails(true, [&] { callReal(name, file, data, size / 2, offset...); }))
        return -1;
    return callReal(name, file, data, size, offset...);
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
    if (struct stat facts = {};
        setting("FAULT") == "no-sync" && fstat(file, &facts) == 0 && S_ISDIR(facts.st_mode)) {
        errno = ENOTSUP;
        return -1;
    }
    return change("fsync", false, file);
}

int fdatasync(int file)
{
    return change("fdatasync", false, file);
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

#include "files.h"

#include "content/errnotext_p.h"
#include "metadata/plainfile.h"
#include "sha256.h"

#include <ReadiumMime/Archive>
#include <ReadiumMime/File>
#include <ReadiumMime/Path>

#include <QtCore/QCoreApplication>
#include <QtCore/QFileInfo>

#ifdef Q_OS_WIN
#include <QtCore/QDir>
#include <QtCore/qt_windows.h>

#include <io.h>
#else
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace Importer {
namespace {

QString cannotRead(const QString &cause)
{
    return QCoreApplication::translate("Shelf", "It could not be read: %1").arg(cause);
}

/// How file systems that cannot sync a folder say so.
[[maybe_unused]] bool isUnsupported(int error)
{
    constexpr std::array errors = { EINVAL, ENOTSUP, EOPNOTSUPP, ENOSYS, EBADF };
    return std::ranges::find(errors, error) != errors.end();
}

Digest digestOfFolder(const QString &path, const CancelFlag *cancelled)
{
    const auto folder = ReadiumMime::Archive::open(path);
    QStringList names = folder.entryNames();
    names.sort();
    Sha256 hash;
    qint64 size = 0;
    for (const QString &name : std::as_const(names)) {
        Digest file = digestOf(path + u'/' + name, cancelled);
        if (!file.error.isEmpty())
            return file;
        hash.add(name.toUtf8() + '\0' + file.sha256.toLatin1());
        size += file.size;
    }
    return { hash.finish(), size };
}

} // namespace

FileFacts factsOf(const QString &path)
{
    using Kind = FileFacts::Kind;
#ifdef Q_OS_WIN
    const QFileInfo info(path);
    if (!info.exists()) {
        // A drive or a share that is away gives other errors than a name that is not there.
        const std::wstring name = QDir::toNativeSeparators(path).toStdWString();
        const DWORD error = ::GetFileAttributesW(name.c_str()) == INVALID_FILE_ATTRIBUTES
                ? ::GetLastError()
                : ERROR_FILE_NOT_FOUND;
        const bool isMissing = error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND
                || error == ERROR_INVALID_NAME;
        return { isMissing ? Kind::Missing : Kind::Unreachable };
    }
    return { info.isDir() ? Kind::Folder : Kind::File, info.size(),
             info.canonicalFilePath().toCaseFolded().toUtf8(),
             QByteArray::number(info.size()) + ' '
                     + QByteArray::number(info.lastModified().toMSecsSinceEpoch()) + ' ' };
#else
    struct stat facts = {};
    if (stat(ReadiumMime::encodePath(path).c_str(), &facts) != 0)
        return { errno == ENOENT || errno == ENOTDIR ? Kind::Missing : Kind::Unreachable };
    const auto words = [](auto... numbers) {
        return QByteArray(((QByteArray::number(qint64(numbers)) + ' ') + ...));
    };
#ifdef Q_OS_DARWIN
    const timespec written = facts.st_mtimespec, changed = facts.st_ctimespec;
#else
    const timespec written = facts.st_mtim, changed = facts.st_ctim;
#endif
    const Kind other = S_ISDIR(facts.st_mode) ? Kind::Folder : Kind::Other;
    return { S_ISREG(facts.st_mode) ? Kind::File : other, facts.st_size,
             words(facts.st_dev, facts.st_ino),
             words(facts.st_size, written.tv_sec, written.tv_nsec, changed.tv_sec,
                   changed.tv_nsec) };
#endif
}

QString openForReading(QFile &file, const QString &path)
{
    const QString cause = openPlainFile(file, path);
    return cause.isEmpty() ? cause : cannotRead(cause);
}

QString cannotWrite(const QString &cause)
{
    return QCoreApplication::translate("Shelf", "The shelf could not be written to: %1").arg(cause);
}

Digest pump(QIODevice &from, QIODevice *to, const CancelFlag *cancelled)
{
    Sha256 hash;
    QByteArray buffer(1 << 18, Qt::Uninitialized);
    for (qint64 size = 0;;) {
        if (cancelled && *cancelled)
            return { .error = QCoreApplication::translate("Shelf", "The import was cancelled.") };
        const qint64 length = from.read(buffer.data(), buffer.size());
        if (length < 0)
            return { .error = cannotRead(from.errorString()) };
        if (length == 0)
            return { hash.finish(), size };
        // Of a write that the disk cut short, QFile tells the cause only at the next one.
        for (qint64 done = 0, written = 0; to && done < length; done += written) {
            written = to->write(buffer.constData() + done, length - done);
            if (written <= 0)
                return { .error = cannotWrite(to->errorString()) };
        }
        hash.add(QByteArrayView(buffer).first(length));
        size += length;
    }
}

Digest copyDurably(const QString &from, const QString &to, const CancelFlag *cancelled)
{
    QFile source;
    if (const QString error = openForReading(source, from); !error.isEmpty())
        return { .error = error };
    QFile copy(to);
    if (!copy.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
        return { .error = cannotWrite(copy.errorString()) };
    Digest digest = pump(source, &copy, cancelled);
    if (digest.error.isEmpty())
        digest.error = syncFile(copy);
    return digest;
}

Digest digestOf(const QString &path, const CancelFlag *cancelled)
{
    if (factsOf(path).kind == FileFacts::Kind::Folder)
        return digestOfFolder(path, cancelled);
    QFile file;
    if (const QString error = openForReading(file, path); !error.isEmpty())
        return { .error = error };
    return pump(file, nullptr, cancelled);
}

QString writeDurably(const QString &path, const QByteArray &bytes)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly) || file.write(bytes) != bytes.size())
        return cannotWrite(file.errorString());
    return syncFile(file);
}

QString moveIntoPlace(const QString &from, const QString &to)
{
    if (QFileInfo::exists(to)) {
        // Where a move is a link and an unlink, a kill can leave both names.
        if (!QFileInfo::exists(from) || digestOf(from).sha256 == digestOf(to).sha256)
            return {};
        return cannotWrite(errnoText(EEXIST));
    }
    std::error_code error;
    std::filesystem::create_directories(QFileInfo(to).filesystemPath(), error);
    if (error)
        return cannotWrite(QString::fromStdString(error.message()));
    // Not QFile::rename(): on a full disk it falls back on a copy, and misses that this failed.
    QString cause;
    return ReadiumMime::File(from).move(to, &cause).isValid() ? QString() : cause;
}

QString replaceDurably(const QString &from, const QString &to)
{
    std::error_code error;
    std::filesystem::rename(ReadiumMime::encodePath(from), ReadiumMime::encodePath(to), error);
    return error ? cannotWrite(QString::fromStdString(error.message()))
                 : syncFolder(QFileInfo(to).path());
}

void startSyncing([[maybe_unused]] QFile &file)
{
#ifdef Q_OS_LINUX
    sync_file_range(file.handle(), 0, 0, SYNC_FILE_RANGE_WRITE);
#endif
}

QString syncFile(QFile &file)
{
    if (!file.flush() || file.error() != QFile::NoError)
        return cannotWrite(file.errorString());
#if defined(Q_OS_WIN)
    const int status = _commit(file.handle());
#elif defined(Q_OS_DARWIN)
    const int status = fcntl(file.handle(), F_FULLFSYNC) == 0 ? 0 : fsync(file.handle());
#else
    const int status = fsync(file.handle());
#endif
    return status == 0 ? QString() : cannotWrite(errnoText(errno));
}

QString syncFolder([[maybe_unused]] const QString &folder)
{
#ifndef Q_OS_WIN
    const int handle = open(QFile::encodeName(folder).constData(), O_RDONLY | O_CLOEXEC);
    const int error = handle >= 0 && (fsync(handle) == 0 || isUnsupported(errno)) ? 0 : errno;
    if (handle >= 0)
        close(handle);
    if (error != 0)
        return cannotWrite(errnoText(error));
#endif
    return {};
}

QByteArray stampOf(const QString &path)
{
    FileFacts facts = factsOf(path);
    if (facts.kind == FileFacts::Kind::Folder) {
        std::error_code error;
        std::filesystem::recursive_directory_iterator files(
                ReadiumMime::encodePath(path),
                std::filesystem::directory_options::skip_permission_denied, error);
        for (; !error && files != end(files); files.increment(error))
            facts.stamp += factsOf(ReadiumMime::decodePath(files->path())).stamp;
    }
    return facts.stamp;
}

} // namespace Importer

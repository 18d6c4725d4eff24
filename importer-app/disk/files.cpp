#include "files.h"

#include "sha256.h"

#include <ReadiumMime/Archive>

#include <QtCore/QCoreApplication>
#include <QtCore/QDirIterator>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

namespace Importer {
namespace {

QString cannotRead(const QString &cause)
{
    return QCoreApplication::translate("Shelf", "It could not be read: %1").arg(cause);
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

QByteArray stampOfFile(const QFileInfo &info)
{
    return QByteArray::number(info.size()) + ' '
            + QByteArray::number(info.lastModified().toMSecsSinceEpoch()) + ' '
            + QByteArray::number(info.metadataChangeTime().toMSecsSinceEpoch()) + ' ';
}

} // namespace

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
        if (to && to->write(buffer.constData(), length) != length)
            return { .error = cannotWrite(to->errorString()) };
        hash.add(QByteArrayView(buffer).first(length));
        size += length;
    }
}

Digest copyDurably(const QString &from, const QString &to, const CancelFlag *cancelled)
{
    QFile source(from);
    if (!source.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return { .error = cannotRead(source.errorString()) };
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
    const QFileInfo info(path);
    if (info.isDir())
        return digestOfFolder(path, cancelled);
    // Opening a pipe would wait for a writer.
    if (info.exists() && !info.isFile())
        return { .error = cannotRead(qt_error_string(EINVAL)) };
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return { .error = cannotRead(file.errorString()) };
    return pump(file, nullptr, cancelled);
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
    return status == 0 ? QString() : cannotWrite(qt_error_string(errno));
}

QString syncFolder([[maybe_unused]] const QString &folder)
{
#ifndef Q_OS_WIN
    const int handle = open(QFile::encodeName(folder).constData(), O_RDONLY | O_CLOEXEC);
    // Some file systems cannot sync a folder.
    const int error = handle >= 0 && (fsync(handle) == 0 || errno == EINVAL) ? 0 : errno;
    if (handle >= 0)
        close(handle);
    if (error != 0)
        return cannotWrite(qt_error_string(error));
#endif
    return {};
}

QByteArray stampOf(const QString &path)
{
    const QFileInfo info(path);
    QByteArray stamp = stampOfFile(info);
    if (info.isDir()) {
        QDirIterator files(path, QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                           QDirIterator::Subdirectories);
        while (files.hasNext())
            stamp += stampOfFile(files.nextFileInfo());
    }
    return stamp;
}

} // namespace Importer

#include "disposal.h"

#include "content/errnotext_p.h"
#include "files.h"

#include <ReadiumMime/Path>
#include <ReadiumMime/Text>

#include <QtCore/QDir>
#include <QtCore/QRandomGenerator>
#include <QtCore/QSaveFile>
#include <QtCore/QStandardPaths>
#include <QtCore/QStorageInfo>
#include <QtCore/QTemporaryFile>
#include <QtCore/QUrl>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Qt 6.4 tries name after name, for ever, when it cannot write the trash's record of a file.
bool canRecordInTrash([[maybe_unused]] const QString &path)
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    constexpr qsizetype longestName = 255 - sizeof("-0000.trashinfo");
    if (QFile::encodeName(QFileInfo(path).fileName()).size() > longestName)
        return false;
    // Qt makes the trash, but not the folder that it lies in.
    const QString data = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
    QDir().mkpath(data);
    const QString top = QStorageInfo(path).rootPath();
    const QString user = QString::number(getuid());
    const QStringList trashes = { data + "/Trash"_L1, top + "/.Trash/"_L1 + user,
                                  top + "/.Trash-"_L1 + user };
    return std::ranges::all_of(trashes, [](const QString &trash) {
        return !QFileInfo::exists(trash + "/info"_L1)
                || QTemporaryFile(trash + "/info/XXXXXX"_L1).open();
    });
#else
    return true;
#endif
}

/// The trash's record of a file, where trashes follow freedesktop.org.
QString trashRecordOf(const QString &trashedAt)
{
    const QFileInfo info(trashedAt);
    return info.path() + "/../info/"_L1 + info.fileName() + ".trashinfo"_L1;
}

/// The specification wants `Path=` escaped as in a URL. Qt 6.4 writes it as it is, so that
/// "100%41" would be restored as "100A".
void escapeTrashRecord(const QString &trashedAt, const QString &formerPath)
{
    QFile record(trashRecordOf(trashedAt));
    const QByteArray text = record.open(QIODevice::ReadOnly) ? record.readAll() : QByteArray();
    const QByteArray key = "\nPath=";
    const qsizetype start = text.indexOf(key) + key.size();
    const qsizetype end = text.lastIndexOf("\nDeletionDate=");
    if (start < key.size() || end < start)
        return;
    const QByteArray path = text.sliced(start, end - start);
    const QByteArray escaped = path.toPercentEncoding("/");
    if (escaped == path || !formerPath.toUtf8().endsWith(path))
        return;
    QSaveFile mended(record.fileName());
    if (mended.open(QIODevice::WriteOnly)) {
        mended.write(text.first(start) + escaped + text.sliced(end));
        mended.commit();
    }
}

void forgetInTrash(const QString &trashedAt)
{
    const QFileInfo info(trashedAt);
    if (info.dir().dirName() == "files"_L1)
        QFile::remove(trashRecordOf(trashedAt));
    else if (!info.dir().dirName().startsWith(u'.'))
        QDir().rmdir(info.path()); // The fallback folder, if it is empty now.
}

/// For a name that the trash has already, Qt 6.4 tries all numbers from 1, which is quadratic for
/// thousands of "cover.jpg". Such a file gets a random ending here, if the home's trash is on its
/// drive. Returns where it went, or nothing.
QString trashUnderTakenName(const QString &path)
{
    const QFileInfo info(path);
    const QString taken = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
            + "/Trash/files/"_L1 + info.fileName();
    if (!path.isValidUtf16() || info.fileName().isEmpty() || !QFileInfo::exists(taken))
        return {};
    const QString target =
            taken + u'-' + QString::number(QRandomGenerator::global()->generate(), 16);
    const QByteArray text = "[Trash Info]\nPath="
            + QDir::cleanPath(info.absoluteFilePath()).toUtf8().toPercentEncoding("/")
            + "\nDeletionDate=" + QDateTime::currentDateTime().toString(Qt::ISODate).toLatin1()
            + '\n';
    // Whoever makes the record owns the name.
    QFile record(trashRecordOf(target));
    if (factsOf(target).kind != FileFacts::Kind::Missing
        || !record.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
        return {};
    std::error_code error = std::make_error_code(std::errc::io_error);
    if (record.write(text) == text.size())
        std::filesystem::rename(ReadiumMime::encodePath(path), ReadiumMime::encodePath(target),
                                error);
    if (error)
        record.remove();
    return error ? QString() : target;
}

Disposal moveToTrash(const QString &path, const QString &fallbackFolder)
{
    if (const QString target = trashUnderTakenName(path); !target.isEmpty())
        return { target };
    const QFileInfo info(path);
    if (QFile file(path); canRecordInTrash(path) && file.moveToTrash()) {
        escapeTrashRecord(file.fileName(), QDir::cleanPath(info.absoluteFilePath()));
        return { file.fileName() };
    }
    for (int number = 1;; ++number) {
        const QString target = fallbackFolder + u'/'
                + ReadiumMime::safeFileName(info.completeBaseName(), info.suffix(), number);
        if (QFileInfo::exists(target))
            continue;
        const QString error = moveIntoPlace(path, target);
        if (error.isEmpty()) {
            syncFolder(fallbackFolder);
            return { target };
        }
        QDir().rmdir(fallbackFolder);
        return { .error = error };
    }
}

} // namespace

SameContentCheck::SameContentCheck(const QString &copy, const QStringList &originals)
    : m_paths(copy)
{
    m_paths += originals;
    for (const QString &path : std::as_const(m_paths))
        m_stamps.append(stampOf(path));
}

bool SameContentCheck::holdsFor(const QString &copy) const
{
    if (m_paths.size() < 2 || m_paths.first() != copy)
        return false;
    const QByteArray identity = factsOf(copy).identity;
    for (qsizetype index = 0; index < m_paths.size(); ++index) {
        const QString &path = m_paths[index];
        if (m_stamps[index].isEmpty() || stampOf(path) != m_stamps[index]
            || (index > 0 && factsOf(path).identity == identity))
            return false;
    }
    return true;
}

Disposal dispose(const QString &path, const SameContentCheck &check, const QString &fallbackFolder)
{
    const FileFacts::Kind kind = factsOf(path).kind;
    if (kind == FileFacts::Kind::Missing)
        return {};
    if (kind == FileFacts::Kind::Unreachable)
        return { .error = cannotWrite(errnoText(EACCES)) };
    if (kind != FileFacts::Kind::File || !check.holdsFor(path))
        return moveToTrash(path, fallbackFolder);
    QFile file(path);
    return { .error = file.remove() ? QString() : cannotWrite(file.errorString()) };
}

void dropFromTrash(const QString &trashedAt, const SameContentCheck &check)
{
    if (!check.holdsFor(trashedAt) || !QFile::remove(trashedAt))
        return;
    forgetInTrash(trashedAt);
}

bool restoreFromTrash(const QString &trashedAt, const QString &formerPath)
{
    // The trash may have been emptied, and have given the name to another file.
    QFile record(trashRecordOf(trashedAt));
    const QString text =
            record.open(QIODevice::ReadOnly) ? QString::fromUtf8(record.readAll()) : QString();
    const QString path = text.section("\nPath="_L1, 1).section(u'\n', 0, 0);
    if (path.isEmpty() || !formerPath.endsWith(QUrl::fromPercentEncoding(path.toUtf8())))
        return false;
    if (QFileInfo::exists(formerPath) || !QFileInfo::exists(trashedAt)
        || !moveIntoPlace(trashedAt, formerPath).isEmpty())
        return false;
    syncFolder(QFileInfo(formerPath).path());
    forgetInTrash(trashedAt);
    return true;
}

void eraseScratch(const QString &path)
{
    if (path.isEmpty())
        return;
    std::error_code ignored;
    std::filesystem::remove_all(ReadiumMime::encodePath(path), ignored);
}

} // namespace Importer

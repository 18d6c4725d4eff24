#pragma once

// Reads and writes files so that an error has its cause, and a success survives a power cut.

#include "metadata/cancelflag.h"

#include <QtCore/QDateTime>
#include <QtCore/QFile>

namespace Importer {

/// What was read, or why it was not.
struct Digest
{
    QString sha256 = {};
    qint64 size = 0;
    QString error = {};
};

/// What the system tells of a path, after links. QFileInfo cannot, of a name that is not UTF-8.
struct FileFacts
{
    enum class Kind { Missing, Unreachable, File, Folder, Other };
    Kind kind = Kind::Missing;
    qint64 size = 0;
    QByteArray identity = {}; ///< The same for every name of one file.
    QByteArray stamp = {}; ///< Changes when it is written to or replaced.
};

FileFacts factsOf(const QString &path);
/// Opens \a file, unbuffered, on the plain file at \a path, whatever the bytes of its name.
/// Returns the sentence for a failure, or nothing.
QString openForReading(QFile &file, const QString &path);

/// The sentence for a failed write to the shelf.
QString cannotWrite(const QString &cause);

/// Hashes all of \a from in constant memory, and writes it to \a to unless that is null.
Digest pump(QIODevice &from, QIODevice *to, const CancelFlag *cancelled);
/// Copies to a new file, and waits for the disk.
Digest copyDurably(const QString &from, const QString &to, const CancelFlag *cancelled);
/// The SHA-256 of a file; for a folder, that of its files' names and digests.
Digest digestOf(const QString &path, const CancelFlag *cancelled = nullptr);

/// Writes a new file, and waits for the disk. Returns the cause of a failure, or nothing.
QString writeDurably(const QString &path, const QByteArray &bytes);
/// Renames, makes folders as needed, and never overwrites. Doing it twice is no failure.
QString moveIntoPlace(const QString &from, const QString &to);
/// Renames over \a to, which is at no moment absent, and waits for the disk.
QString replaceDurably(const QString &from, const QString &to);

/// Waits until the disk has all of \a file. Returns the cause of a failure, or nothing.
QString syncFile(QFile &file);
/// Has the disk begin on \a file, so that a later sync waits less. It promises nothing.
void startSyncing(QFile &file);
/// Waits until the disk has the names in \a folder, where the system can tell.
QString syncFolder(const QString &folder);

/// Changes when a file, or any file in a folder, is written to or replaced.
QByteArray stampOf(const QString &path);

} // namespace Importer

#include "ziprewrite.h"

#include <QtCore/QCoreApplication>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

namespace Importer {
namespace {

QString unreadablePackage()
{
    return QCoreApplication::translate("Licence", "The book’s package could not be read.");
}

QuaZipNewInfo undatedEntry(const QString &name)
{
    QuaZipNewInfo info(name);
    info.dateTime = QDateTime(QDate(2000, 1, 1), QTime(12, 0));
    info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
    return info;
}

QString copyPackedEntry(QuaZip &source, const QuaZipFileInfo64 &info, QuaZip &target,
                        const CancelFlag *cancelled)
{
    constexpr quint64 largestWithoutZip64 = 0xf000'0000;
    QuaZipFile in(&source);
    int method = 0;
    int level = 0;
    if (info.isEncrypted() || !in.open(QIODevice::ReadOnly, &method, &level, true))
        return unreadablePackage();
    QuaZipNewInfo copy = undatedEntry(info.name);
    copy.externalAttr = info.externalAttr;
    copy.uncompressedSize = info.uncompressedSize;
    // ZIP64 adds an extra field, which `mimetype` must not have.
    target.setZip64Enabled(std::max(info.uncompressedSize, info.compressedSize)
                           >= largestWithoutZip64);
    QuaZipFile out(&target);
    if (!out.open(QIODevice::WriteOnly, copy, nullptr, info.crc, method, method ? level : 0, true))
        return cannotWrite(target.getIoDevice()->errorString());
    const Digest copied = pump(in, &out, cancelled);
    out.close();
    if (!copied.error.isEmpty())
        return copied.error;
    if (quint64(copied.size) != info.compressedSize)
        return unreadablePackage();
    return out.getZipError() == ZIP_OK ? QString()
                                       : cannotWrite(target.getIoDevice()->errorString());
}

} // namespace

QString copyZipWith(const QString &from, const QString &to, const QString &name,
                    const QByteArray &bytes, const CancelFlag *cancelled)
{
    QuaZip source(from);
    source.setFileNameCodec("UTF-8");
    if (!source.open(QuaZip::mdUnzip))
        return unreadablePackage();
    QFile file(to);
    if (!file.open(QIODevice::ReadWrite | QIODevice::NewOnly))
        return cannotWrite(file.errorString());
    QuaZip target(&file);
    target.setAutoClose(false);
    target.setUtf8Enabled(true);
    target.setDataDescriptorWritingEnabled(false);
    target.setOsCode(3); // Unix, wherever this runs.
    if (!target.open(QuaZip::mdCreate))
        return cannotWrite(file.errorString());

    int met = 0;
    for (bool more = source.goToFirstFile(); more; more = source.goToNextFile(), ++met) {
        QuaZipFileInfo64 info;
        if (!source.getCurrentFileInfo(&info))
            return unreadablePackage();
        if (info.name.compare(name, Qt::CaseInsensitive) == 0)
            continue;
        if (QString error = copyPackedEntry(source, info, target, cancelled); !error.isEmpty())
            return error;
    }
    if (met == 0 || met != source.getEntriesCount())
        return unreadablePackage();

    target.setZip64Enabled(false);
    QuaZipFile entry(&target);
    bool isWritten = entry.open(QIODevice::WriteOnly, undatedEntry(name));
    if (isWritten) {
        isWritten = entry.write(bytes) == bytes.size();
        entry.close();
    }
    target.close();
    return isWritten && entry.getZipError() == ZIP_OK && target.getZipError() == ZIP_OK
                    && file.flush()
            ? QString()
            : cannotWrite(file.errorString());
}

} // namespace Importer

#include "packer.h"

#include <ReadiumMime/Archive>

#include <QtCore/QBuffer>
#include <QtCore/QCoreApplication>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// What a desktop or a version control system leaves in a folder. Other dot files may be content.
bool isLitter(const QString &name)
{
    static const QStringList litter = { u".DS_Store"_s, u"Thumbs.db"_s, u"desktop.ini"_s,
                                        u"__MACOSX"_s,  u".git"_s,      u".svn"_s };
    return std::ranges::any_of(name.split(u'/'), [](const QString &part) {
        return litter.contains(part) || part.startsWith("._"_L1) || part == ".."_L1;
    });
}

QString addEntry(QuaZip &zip, const QString &name, QIODevice &content, bool isStored,
                 const CancelFlag *cancelled)
{
    QuaZipNewInfo info(name);
    info.dateTime = QDateTime(QDate(2000, 1, 1), QTime(12, 0));
    info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
    // ZIP64 adds an extra field, which `mimetype` must not have and few entries need.
    zip.setZip64Enabled(content.size() >= 0xf000'0000);
    QuaZipFile entry(&zip);
    if (entry.open(QIODevice::WriteOnly, info, nullptr, 0, isStored ? 0 : Z_DEFLATED,
                   isStored ? 0 : Z_DEFAULT_COMPRESSION)) {
        QString error = pump(content, &entry, cancelled).error;
        entry.close();
        if (!error.isEmpty() || entry.getZipError() == ZIP_OK)
            return error;
    }
    return cannotWrite(zip.getIoDevice()->errorString());
}

QString addEntries(QuaZip &zip, const QString &from, const MediaType &type,
                   const CancelFlag *cancelled)
{
    const auto archive = ReadiumMime::Archive::open(from);
    const QString root = archive.packageRoot();
    const auto unreadable = [](const QString &name) {
        return QCoreApplication::translate("Shelf", "Its part “%1” could not be read.").arg(name);
    };
    if (!archive.isComplete())
        return unreadable(root + u'*');
    QStringList names = archive.entryNames();
    names.sort();

    QString error;
    if (type == MediaType::epub() || type == MediaType::ibooks()) {
        QBuffer mimetype;
        mimetype.setData(type.toString().toLatin1());
        mimetype.open(QIODevice::ReadOnly);
        error = addEntry(zip, u"mimetype"_s, mimetype, true, cancelled);
        names.removeOne(root + "mimetype"_L1);
    }
    for (const QString &name : std::as_const(names)) {
        if (!error.isEmpty())
            break;
        if (!name.startsWith(root) || isLitter(name.sliced(root.size())))
            continue;
        const auto content = archive.openEntry(name);
        // Players seek in audio, and pictures are compressed already.
        const MediaType kind = MediaType::of({ .fileExtensions = { name.section(u'.', -1) } });
        error = content ? addEntry(zip, name.sliced(root.size()), *content,
                                   kind.isAudio() || kind.isBitmap(), cancelled)
                        : unreadable(name);
    }
    return error;
}

} // namespace

Digest packDurably(const QString &from, const MediaType &type, const QString &to,
                   const CancelFlag *cancelled)
{
    QFile file(to);
    if (!file.open(QIODevice::ReadWrite | QIODevice::NewOnly))
        return { .error = cannotWrite(file.errorString()) };
    QuaZip zip(&file);
    zip.setAutoClose(false);
    zip.setUtf8Enabled(true);
    zip.setDataDescriptorWritingEnabled(false);
    zip.setOsCode(3); // Unix, wherever this runs.
    if (!zip.open(QuaZip::mdCreate))
        return { .error = cannotWrite(file.errorString()) };
    QString error = addEntries(zip, from, type, cancelled);
    zip.close();
    if (error.isEmpty())
        error = zip.getZipError() == ZIP_OK ? syncFile(file) : cannotWrite(file.errorString());
    if (!error.isEmpty())
        return { .error = error };

    // QuaZip does not look at the result of every write, so the package has to prove itself.
    const auto packed = ReadiumMime::Archive::open(to);
    for (const QString &name : packed.entryNames()) {
        const auto entry = packed.openEntry(name);
        if (!entry || !pump(*entry, nullptr, cancelled).error.isEmpty())
            return { .error = cannotWrite(qt_error_string(EIO)) };
    }
    return packed.isComplete() ? digestOf(to, cancelled)
                               : Digest{ .error = cannotWrite(qt_error_string(EIO)) };
}

} // namespace Importer

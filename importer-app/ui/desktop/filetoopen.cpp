#include "filetoopen.h"

#include "content/errnotext_p.h"
#include "disk/disposal.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/parts.h"

#include <ReadiumMime/Manifest>
#include <ReadiumMime/Text>

#include <QtCore/QCoreApplication>
#include <QtCore/QCryptographicHash>
#include <QtCore/QDir>
#include <QtCore/QMutex>
#include <QtCore/QSaveFile>
#include <QtCore/QStandardPaths>
#include <QtCore/QStorageInfo>
#include <QtCore/QUrl>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// In the manifest's order, or else by name.
QList<BookPart> tracksIn(const BookPart &book)
{
    const auto entryNamed = [&book](const QString &name, qint64 size) {
        return BookPart{ book.path, book.entries + QStringList(name), typeClaimedBy(name), size };
    };
    QStringList order;
    const QByteArray json = startOfPart(entryNamed(u"manifest.json"_s, 0), 8 << 20, nullptr);
    for (const ReadiumMime::Link &link : ReadiumMime::Manifest::fromJson(json).readingOrder())
        order.append(QUrl::fromPercentEncoding(link.href().toUtf8()));

    QList<BookPart> tracks;
    for (const ArchiveListing::Entry &entry : listArchive(book, nullptr).entries) {
        if (typeClaimedBy(entry.name).isAudio() && !isSystemFile(entry.name))
            tracks.append(entryNamed(entry.name, entry.size));
    }
    sortNaturally(tracks, wholeNameOf);
    std::ranges::stable_sort(tracks, {}, [&order](const BookPart &track) {
        return size_t(order.indexOf(track.entries.last()));
    });
    return tracks;
}

/// The same while the files of \a parts stay as they are, so that a player finds its place again.
QString cacheFolderFor(const QList<BookPart> &parts)
{
    constexpr qsizetype mostKept = 3;
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (const BookPart &part : parts)
        hash.addData(QByteArray(wholeNameOf(part).toUtf8() + stampOf(part.path)));
    const QString name = QString::fromLatin1(hash.result().toHex().left(16));
    const QDir cache(QStandardPaths::writableLocation(QStandardPaths::CacheLocation)
                     + "/opened"_L1);
    cache.mkpath(cache.filePath(name));
    QStringList others = cache.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time);
    others.removeAll(name);
    for (const QString &old : others.mid(mostKept - 1))
        eraseScratch(cache.filePath(old));
    return cache.filePath(name);
}

OpenableFile copyToCache(const BookPart &part, const QString &folder, const QString &prefix = {})
{
    const QString stem = prefix + readableName(stemOf(wholeNameOf(part)));
    const QString path =
            below(folder, ReadiumMime::safeFileName(stem, part.mediaType.fileExtension()));
    if (QFile::exists(path))
        return { path };
    const qint64 room = QStorageInfo(folder).bytesAvailable();
    if (room >= 0 && part.size > room / 2)
        return { {}, errnoText(ENOSPC) };
    QSaveFile file(path);
    const QString error = readPart(part, nullptr, [&file](QIODevice &device, qint64) {
        return file.open(QIODevice::WriteOnly) ? pump(device, &file, nullptr).error
                                               : file.errorString();
    });
    return { path, !error.isEmpty() || file.commit() ? error : file.errorString() };
}

OpenableFile writePlaylist(const QList<BookPart> &tracks, const QString &folder)
{
    if (tracks.isEmpty())
        return { {}, QCoreApplication::translate("Launcher", "No track was found in it.") };
    QByteArray lines = "#EXTM3U\n";
    for (int number = 1; const BookPart &track : tracks) {
        OpenableFile file = { track.path };
        if (!track.entries.isEmpty() || !track.path.isValidUtf16() || track.path.contains(u'\n'))
            file = copyToCache(track, folder, u"%1 "_s.arg(number, 3, 10, QChar(u'0')));
        if (!file.error.isEmpty())
            return file;
        lines += QDir::toNativeSeparators(file.path).toUtf8() + '\n';
        ++number;
    }
    QSaveFile list(below(folder, u"tracks.m3u"_s));
    const bool isWritten =
            list.open(QIODevice::WriteOnly) && list.write(lines) > 0 && list.commit();
    return { list.fileName(), isWritten ? QString() : list.errorString() };
}

} // namespace

OpenableFile fileToOpen(const QList<BookPart> &parts)
{
    const BookPart &first = parts.first();
    // Hardly any player opens an archive of tracks.
    const bool isPlayed = parts.size() > 1 || first.mediaType == MediaType::readiumAudiobook()
            || first.mediaType == MediaType::zab();
    const FileFacts::Kind kind = factsOf(first.path).kind;
    if (kind == FileFacts::Kind::Missing)
        return { {}, QCoreApplication::translate("Launcher", "It has been moved or deleted.") };
    // The desktop goes by the name, and would run a book that is named as a program.
    const bool isWellNamed = typeClaimedBy(first.path) == first.mediaType
            || first.mediaType.fileExtension() == suffixOf(first.path)
            || first.mediaType.fileExtension().isEmpty();
    if (kind == FileFacts::Kind::Folder || (!isPlayed && first.entries.isEmpty() && isWellNamed))
        return { first.path };

    static QMutex mutex;
    const QMutexLocker lock(&mutex);
    const QString folder = cacheFolderFor(parts);
    if (!isPlayed)
        return copyToCache(first, folder);
    return writePlaylist(parts.size() > 1 ? parts : tracksIn(first), folder);
}

} // namespace Importer

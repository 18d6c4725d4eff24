#include "tracklist.h"

#include "trees/kinds.h"
#include "trees/names.h"

#include <ReadiumMime/Archive>
#include <ReadiumMime/Manifest>

#include <QtCore/QDir>
#include <QtCore/QUrl>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {

bool hasTrackList(const MediaType &type)
{
    return type == MediaType::readiumAudiobook() || type == MediaType::zab();
}

TrackList trackListOf(const QString &path, const MediaType &type)
{
    const auto archive = ReadiumMime::Archive::open(path);
    QStringList names = archive.entryNames();
    TrackList list;
    if (type == MediaType::zab()) {
        names.removeIf(isSystemFile);
        sortNaturally(names, std::identity());
        for (const QString &name : std::as_const(names)) {
            if (const MediaType claimed = typeClaimedBy(name); isTrack(claimed))
                list.tracks.append({ name });
            else if (claimed.isBitmap()
                     && (list.cover.isEmpty() || stemOf(name).toLower() == "cover"_L1))
                list.cover = name;
        }
        return list;
    }

    const auto entryOf = [&archive](const ReadiumMime::Link &link) {
        return archive.packageRoot()
                + QDir::cleanPath(
                          QUrl::fromPercentEncoding(link.href().section(u'#', 0, 0).toUtf8()))
                          .section(u'/', 0, -1, QString::SectionSkipEmpty);
    };
    const auto manifest = ReadiumMime::Manifest::fromJson(
            archive.read(archive.packageRoot() + "manifest.json"_L1).value_or(QByteArray()));
    const QSet<QString> entries(names.cbegin(), names.cend());
    for (const ReadiumMime::Link &link : manifest.readingOrder()) {
        if (!entries.contains(entryOf(link))) // Such as a track on a server.
            return {};
        list.tracks.append(
                { entryOf(link), link.title().simplified(), qRound(link.duration().value_or(-1)) });
    }
    list.cover = entryOf(manifest.cover());
    return list;
}

} // namespace Importer

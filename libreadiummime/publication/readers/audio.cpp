// Audio, loose or zipped.

#include "cover.h"
#include "metadata/plainfile.h"
#include "package.h"
#include "readers.h"
#include "tags.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// 0 if a track is compressed, since all of it would have to be unpacked.
double durationOfTracks(const Package &package, const QStringList &names)
{
    double duration = 0;
    for (const QString &name : names) {
        const auto device = package.open(name);
        if (!device || device->isSequential())
            return 0;
        duration += readTags(*device, typeOfName(name)).duration;
    }
    return duration;
}

} // namespace

Reading readAudio(const Source &source)
{
    QFile file;
    if (!openPlainFile(file, source.path).isEmpty())
        return {};
    const Track track = readTags(file, source.type);
    return { { .track = track }, [picture = track.picture] { return decodeCover(picture); } };
}

Reading readZippedAudio(const Source &source)
{
    const Package package(source.path);
    QStringList tracks;
    QStringList pictures;
    for (const QString &name : package.namesInNaturalOrder()) {
        const MediaType type = typeOfName(name);
        if (type.isBitmap())
            pictures.append(name);
        else if (type.isAudio() && MediaType::knownTypes().contains(type))
            tracks.append(name);
    }

    Track first;
    if (const auto device = package.open(tracks.value(0)))
        first = readTags(*device, typeOfName(tracks.value(0)));
    if (tracks.size() > 1)
        first.duration = durationOfTracks(package, tracks);
    const QString name =
            pictures.filter(u"cover"_s, Qt::CaseInsensitive).value(0, pictures.value(0));
    const auto drawCover = [package, name, picture = first.picture] {
        const QImage cover = decodeCover(picture);
        return cover.isNull() ? package.readPicture(name) : cover;
    };
    return { { .track = first, .trackCount = int(tracks.size()) }, drawCover };
}

} // namespace ReadiumMime::Internal

#include "parsers/isomedia_p.h"

#include "parsers/boxreader_p.h"

namespace ReadiumMime {
namespace {

struct MovieTracks
{
    QByteArrayList moving; ///< The IDs of the video tracks that are no run of stills.
    QByteArrayList single; ///< Of those that have one picture.
    double soundSeconds = 0;
    QList<Box> sound; ///< Each may name other tracks as its chapters.
};

/// In version 1 of `tkhd` and `mdhd`, the times take eight bytes each.
QByteArray afterTimes(BoxReader &boxes, const std::optional<Box> &header, bool *isWide = nullptr)
{
    const bool hasWideTimes = boxes.field(header, 0).startsWith('\1');
    if (isWide)
        *isWide = hasWideTimes;
    return boxes.field(header, hasWideTimes ? 20 : 12, 12);
}

double secondsOf(BoxReader &boxes, const std::optional<Box> &mdhd)
{
    bool isWide = false;
    const QByteArray fields = afterTimes(boxes, mdhd, &isWide);
    const auto scale = bigEndian<quint32>(view(fields), 0);
    const quint64 duration =
            isWide ? bigEndian<quint64>(view(fields), 4) : bigEndian<quint32>(view(fields), 4);
    return scale == 0 ? 0 : double(duration) / scale;
}

/// A cover or the pictures of chapters, in whatever codec: they change too seldom to be a film.
bool isStill(Bytes format, quint32 samples, double seconds)
{
    const bool isPictureFormat = isOneOf(trimmed(format), "jpeg png gif tiff");
    if (samples == 0 || seconds <= 0) // A fragmented file counts its samples elsewhere.
        return isPictureFormat;
    const double fastestRate = isPictureFormat ? 4 : 0.5;
    return samples <= seconds * fastestRate;
}

void readTrack(BoxReader &boxes, const Box &track, IsoMedia &media, MovieTracks &tracks)
{
    const auto mdia = boxes.child(track, "mdia");
    const QByteArray handler = boxes.field(boxes.child(mdia, "hdlr"), 8);
    if (handler != "soun" && handler != "vide")
        return;
    const auto table = boxes.child(boxes.child(mdia, "minf"), "stbl");
    const QByteArray format = boxes.field(boxes.child(table, "stsd"), 12);
    media.hasFairPlay = media.hasFairPlay || isOneOf(view(format), "drms drmi");
    media.hasOtherEncryption = media.hasOtherEncryption || isOneOf(view(format), "enca encv aavd");
    const double seconds = secondsOf(boxes, boxes.child(mdia, "mdhd"));
    if (handler == "soun") {
        media.hasAudio = true;
        media.hasAudibleTrack = media.hasAudibleTrack || format == "aavd";
        tracks.sound.append(track);
        tracks.soundSeconds = std::max(tracks.soundSeconds, seconds);
        return;
    }
    const auto samples = bigEndian<quint32>(view(boxes.field(boxes.child(table, "stsz"), 8)), 0);
    const QByteArray id = afterTimes(boxes, boxes.child(track, "tkhd")).left(4);
    if (samples == 1)
        tracks.single.append(id);
    else if (!isStill(view(format), samples, seconds))
        tracks.moving.append(id);
}

bool hasFilm(BoxReader &boxes, MovieTracks tracks)
{
    constexpr qint64 longestList = 64;
    // One picture is a cover, unless the sound is as brief as a frame of a film.
    constexpr double longestFrame = 0.5;
    if (tracks.soundSeconds > 0 && tracks.soundSeconds < longestFrame)
        tracks.moving += tracks.single;
    for (const Box &track : std::as_const(tracks.sound)) {
        if (tracks.moving.isEmpty())
            break;
        const auto chapters = boxes.child(boxes.child(track, "tref"), "chap");
        const qint64 size = chapters ? std::min(chapters->end - chapters->body, longestList) : 0;
        for (qint64 at = 0; at < size; at += 4)
            tracks.moving.removeAll(boxes.field(chapters, at));
    }
    return !tracks.moving.isEmpty();
}

} // namespace

IsoMedia IsoMedia::read(Content &content)
{
    IsoMedia media;
    BoxReader boxes(content);
    const qint64 size = content.size();
    // The fragments of a fragmented file are too many to walk, and add no track.
    for (auto box = boxes.at(0, size); box && box->type != "moof"; box = boxes.at(box->end, size)) {
        media.isCut = box->end > size && (box->type == "mdat" || box->type == "moov");
        if (box->type != "moov" || std::exchange(media.hasMovie, true))
            continue;
        MovieTracks tracks;
        for (auto track = boxes.at(box->body, box->end); track;
             track = boxes.at(track->end, box->end)) {
            if (track->type == "trak")
                readTrack(boxes, *track, media, tracks);
        }
        media.hasVideo = hasFilm(boxes, std::move(tracks));
    }
    return media;
}

bool IsoMedia::hasBrand(Bytes head, Bytes brands)
{
    const Bytes box = mid(head, 0, bigEndian<quint32>(head, 0));
    for (size_t at = 8; at + 4 <= box.size(); at += at == 8 ? 8 : 4) {
        if (isOneOf(trimmed(box.substr(at, 4)), brands))
            return true;
    }
    return false;
}

} // namespace ReadiumMime

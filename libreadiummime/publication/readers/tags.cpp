#include "tags.h"

#include "chapters.h"
#include "content/cursor_p.h"
#include "parsers/mpegaudio_p.h"
#include "quicktimetags.h"
#include "tagstream.h"
#include "values.h"

#include <asftag.h>
#include <attachedpictureframe.h>
#include <chapterframe.h>
#include <fileref.h>
#include <flacfile.h>
#include <id3v2framefactory.h>
#include <id3v2tag.h>
#include <mp4file.h>
#include <mpegfile.h>
#include <tpropertymap.h>
#include <wavfile.h>
#include <xiphcomment.h>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// By their names in TagLib's PropertyMap, which are in upper case.
using TagValues = QHash<QString, QStringList>;

QString toQString(const TagLib::String &text)
{
    return QString::fromStdString(text.to8Bit(true));
}

QStringList toQStringList(const TagLib::StringList &texts)
{
    QStringList list;
    for (const TagLib::String &text : texts)
        list.append(toQString(text));
    return list;
}

TagLib::ID3v2::Tag *id3TagOf(TagLib::File *file)
{
    if (auto *mpeg = dynamic_cast<TagLib::MPEG::File *>(file))
        return mpeg->ID3v2Tag();
    if (auto *wav = dynamic_cast<TagLib::RIFF::WAV::File *>(file))
        return wav->ID3v2Tag();
    return dynamic_cast<TagLib::ID3v2::Tag *>(file->tag());
}

/// The front cover, or else the first picture.
template<typename Picture>
const Picture *frontOf(const TagLib::List<Picture *> &pictures)
{
    for (const Picture *picture : pictures) {
        if (picture->type() == Picture::FrontCover)
            return picture;
    }
    return pictures.isEmpty() ? nullptr : pictures.front();
}

TagLib::ByteVector pictureOf(TagLib::File *file)
{
    if (const TagLib::ID3v2::Tag *tag = id3TagOf(file)) {
        TagLib::List<TagLib::ID3v2::AttachedPictureFrame *> pictures;
        for (TagLib::ID3v2::Frame *frame : tag->frameList("APIC")) {
            if (auto *picture = dynamic_cast<TagLib::ID3v2::AttachedPictureFrame *>(frame))
                pictures.append(picture);
        }
        return pictures.isEmpty() ? TagLib::ByteVector() : frontOf(pictures)->picture();
    }
    if (const auto *tag = dynamic_cast<TagLib::MP4::Tag *>(file->tag())) {
        const TagLib::MP4::CoverArtList covers = tag->item("covr").toCoverArtList();
        return covers.isEmpty() ? TagLib::ByteVector() : covers.front().data();
    }
    if (auto *tag = dynamic_cast<TagLib::ASF::Tag *>(file->tag())) {
        const TagLib::ASF::AttributeList pictures = tag->attribute("WM/Picture");
        return pictures.isEmpty() ? TagLib::ByteVector() : pictures.front().toPicture().picture();
    }
    TagLib::List<TagLib::FLAC::Picture *> pictures;
    if (auto *flac = dynamic_cast<TagLib::FLAC::File *>(file))
        pictures = flac->pictureList();
    else if (auto *comment = dynamic_cast<TagLib::Ogg::XiphComment *>(file->tag()))
        pictures = comment->pictureList();
    return pictures.isEmpty() ? TagLib::ByteVector() : frontOf(pictures)->data();
}

void addValues(const TagLib::File &file, TagValues &values)
{
    for (const auto &[name, texts] : file.properties())
        values.insert(toQString(name), toQStringList(texts));

    // What audiobook tools write to MP4, and TagLib has no name for.
    if (const auto *tag = dynamic_cast<TagLib::MP4::Tag *>(file.tag())) {
        for (const auto &[name, item] : tag->itemMap()) {
            const QString key = toQString(name).section(u':', -1).toUpper();
            if (!values.contains(key))
                values.insert(key, toQStringList(item.toStringList()));
        }
    }
}

QList<Chapter> id3ChaptersOf(const TagLib::ID3v2::Tag &tag)
{
    QList<Chapter> chapters;
    for (const TagLib::ID3v2::Frame *frame : tag.frameList("CHAP")) {
        if (const auto *chapter = dynamic_cast<const TagLib::ID3v2::ChapterFrame *>(frame)) {
            const TagLib::ID3v2::FrameList &titles = chapter->embeddedFrameList("TIT2");
            chapters.append({ titles.isEmpty() ? QString() : toQString(titles.front()->toString()),
                              chapter->startTime() / 1000.0 });
        }
    }
    std::ranges::stable_sort(chapters, {}, &Chapter::start);
    return chapters;
}

/// The seconds of AAC in ADTS, which has no header that tells. 0 on a sequential \a device.
double aacDuration(QIODevice &device)
{
    // ISO/IEC 13818-7, 6.2: a frame has one to four blocks of 1,024 samples.
    constexpr std::array frequencies = { 96000, 88200, 64000, 48000, 44100, 32000, 24000,
                                         22050, 16000, 12000, 11025, 8000,  7350 };
    constexpr qint64 longestFrame = 8192;
    if (device.isSequential())
        return 0;
    const ContentPtr content = deviceContent(&device);
    Cursor cursor(*content);
    double seconds = 0;
    bool isInStep = false;
    for (qint64 at = endOfId3Tags(*content); at < content->size();) {
        const Bytes frames = cursor.at(at, 4 * longestFrame);
        const size_t size = audioFrameSize(AudioFrames::Aac, frames, 0);
        // Behind padding or a tag, one header alone may be chance.
        isInStep = size > 0 && (isInStep || audioFramesAt(frames, 3) == AudioFrames::Aac);
        if (isInStep) {
            seconds += 1024.0 * ((byteAt(frames, 6) & 3) + 1)
                    / frequencies.at(byteAt(frames, 2) >> 2 & 15);
            at += qint64(size);
        } else {
            at = cursor.find("\xff", at + 1, content->size());
        }
    }
    return seconds;
}

Track trackOf(const TagValues &values)
{
    // The values of the first of the names that has any.
    const auto all = [&values](QStringView names) {
        for (const QStringView name : names.tokenize(u'|')) {
            if (QStringList found = values.value(name.toString()); !found.value(0).isEmpty())
                return found;
        }
        return QStringList();
    };
    const auto one = [&all](QStringView names) { return all(names).value(0); };
    const auto total = [&one](QStringView position, QStringView names) {
        return std::max(toCount(one(position).section(u'/', 1)), toCount(one(names)));
    };
    return {
        .title = one(u"TITLE"),
        .album = one(u"ALBUM"),
        .artists = all(u"ARTIST|AUTHOR"),
        .albumArtists = all(u"ALBUMARTIST|ALBUM ARTIST"),
        // No format has a tag for the narrator, and by custom the composer's serves.
        .narrators = all(u"NARRATOR|NARRATEDBY|©NRT|PERFORMER|COMPOSER"),
        .genre = one(u"GENRE"),
        .disc = toCount(one(u"DISCNUMBER")),
        .discCount = total(u"DISCNUMBER", u"DISCTOTAL|TOTALDISCS"),
        .number = toCount(one(u"TRACKNUMBER")),
        .count = total(u"TRACKNUMBER", u"TRACKTOTAL|TOTALTRACKS"),
        .chapters = vorbisChapters(values),
        .series = one(u"SERIES|MOVEMENTNAME"),
        .seriesIndex =
                toNumber(one(u"SERIES-PART|SERIESPART|PART|MOVEMENTNUMBER").section(u'/', 0, 0)),
        .language = one(u"LANGUAGE"),
        .identifier = one(u"ISBN|ASIN|AUDIBLE_ASIN"),
        .summary = one(u"LDES|DESCRIPTION|PODCASTDESC|©DES"),
        .publisher = one(u"PUBLISHER|©PUB|LABEL|ORGANIZATION"),
        .date = one(u"RELEASEDATE|DATE|YEAR"),
        .grouping = one(u"CONTENTGROUP|GROUPING|WORK"),
    };
}

TagLib::FileRef parse(TagStream &stream, const MediaType &type)
{
    constexpr auto style = TagLib::AudioProperties::Fast;
    if (type != MediaType::mp3() && type != MediaType::aac())
        return TagLib::FileRef(&stream, true, style);
    // Left to itself, TagLib looks for a frame in the first KiB alone. Bare AAC is tagged as MP3
    // is, but would give a wrong duration.
    const bool readsSound = type == MediaType::mp3();
#if TAGLIB_MAJOR_VERSION >= 2
    return TagLib::FileRef(new TagLib::MPEG::File(&stream, readsSound, style));
#else
    return TagLib::FileRef(new TagLib::MPEG::File(&stream, TagLib::ID3v2::FrameFactory::instance(),
                                                  readsSound, style));
#endif
}

} // namespace

Track readTags(QIODevice &device, const MediaType &type)
{
    // AAX is MP4.
    TagStream stream(device, type.fileExtension().replace("aax"_L1, "m4b"_L1));
    const TagLib::FileRef file = parse(stream, type);
    if (file.isNull() || !file.tag())
        return {};

    TagValues values =
            dynamic_cast<TagLib::MP4::File *>(file.file()) ? quickTimeTags(device) : TagValues();
    addValues(*file.file(), values);
    Track track = trackOf(values);
    // In ID3v1, a genre that was never set is number 0, which is Blues.
    if (auto *mpeg = dynamic_cast<TagLib::MPEG::File *>(file.file());
        mpeg && track.genre == "Blues"_L1 && !(mpeg->hasID3v2Tag() || mpeg->hasAPETag()))
        track.genre.clear();
    if (type == MediaType::aac())
        track.duration = aacDuration(device);
    if (const TagLib::AudioProperties *sound = file.audioProperties())
        track.duration = sound->lengthInMilliseconds() / 1000.0;
    const TagLib::ByteVector picture = pictureOf(file.file());
    track.picture = QByteArray(picture.data(), picture.size());
    if (const TagLib::ID3v2::Tag *id3 = id3TagOf(file.file()))
        track.chapters = id3ChaptersOf(*id3);
    if (const auto *mp4 = dynamic_cast<TagLib::MP4::Tag *>(file.tag())) {
        constexpr int audiobookKind = 2;
        track.isAudiobook = (mp4->contains("stik") && mp4->item("stik").toByte() == audiobookKind)
                || toCount(values.value(u"MEDIATYPE"_s).value(0)) == audiobookKind;
        track.chapters = mp4Chapters(device);
    }
    return track;
}

} // namespace ReadiumMime::Internal

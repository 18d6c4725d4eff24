// Audio, loose or zipped, through TagLib.

#include "cover.h"
#include "package.h"
#include "readers.h"
#include "tagstream.h"

#include <QtCore/QFile>

#include <aifffile.h>
#include <attachedpictureframe.h>
#include <fileref.h>
#include <flacfile.h>
#include <id3v2tag.h>
#include <mp4file.h>
#include <mpegfile.h>
#include <tpropertymap.h>
#include <wavfile.h>
#include <xiphcomment.h>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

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
    TagLib::List<TagLib::FLAC::Picture *> pictures;
    if (auto *flac = dynamic_cast<TagLib::FLAC::File *>(file))
        pictures = flac->pictureList();
    else if (auto *comment = dynamic_cast<TagLib::Ogg::XiphComment *>(file->tag()))
        pictures = comment->pictureList();
    return pictures.isEmpty() ? TagLib::ByteVector() : frontOf(pictures)->data();
}

/// A track's album stands where a book's series does.
Reading readTags(QIODevice &device, const MediaType &type, bool wantsCover)
{
    // Bare AAC is tagged as MP3 is.
    TagStream stream(device, type == MediaType::aac() ? u"mp3"_s : type.fileExtension());
    const TagLib::FileRef file(&stream, false);
    Reading book;
    if (file.isNull() || !file.tag())
        return book;

    const TagLib::PropertyMap properties = file.file()->properties();
    const auto values = [&properties](const char *key) {
        QStringList list;
        for (const TagLib::String &value : properties[key])
            list.append(QString::fromStdString(value.to8Bit(true)));
        return list;
    };
    book.title = values("TITLE").value(0);
    book.authors = splitNames(
            values(properties.contains("ALBUMARTIST") ? "ALBUMARTIST" : "ARTIST").join(u';'));
    book.language = values("LANGUAGE").value(0);
    book.series = values("ALBUM").value(0);
    book.seriesIndex = toNumber(values("TRACKNUMBER").value(0).section(u'/', 0, 0));
    if (!wantsCover)
        return book;
    const TagLib::ByteVector picture = pictureOf(file.file());
    book.cover = decodeCover(QByteArray(picture.data(), picture.size()));
    return book;
}

} // namespace

Reading readAudio(const Source &source)
{
    QFile file(source.path);
    return file.open(QIODevice::ReadOnly) ? readTags(file, source.type, source.wantsCover)
                                          : Reading();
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

    Reading book;
    if (const auto device = package.open(tracks.value(0)))
        book = readTags(*device, typeOfName(tracks.value(0)), source.wantsCover);
    // The album is the book, and a track's title names a chapter.
    if (!book.series.isEmpty() || tracks.size() > 1)
        book.title = std::exchange(book.series, {});
    if (source.wantsCover && book.cover.isNull())
        book.cover = package.readPicture(
                pictures.filter(u"cover"_s, Qt::CaseInsensitive).value(0, pictures.value(0)));
    return book;
}

} // namespace Importer

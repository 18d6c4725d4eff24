// The tags of audio, through TagLib, which keeps chapters and sound as they are.

#include "metadata/plainfile.h"
#include "parsers/mpegaudio_p.h"
#include "readers/quicktimetags.h"
#include "writers.h"

#include <QtCore/QLocale>

#include <attachedpictureframe.h>
#include <fileref.h>
#include <id3v1tag.h>
#include <id3v2framefactory.h>
#include <id3v2tag.h>
#include <mp4file.h>
#include <mpegfile.h>
#include <tfilestream.h>
#include <tpropertymap.h>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// By the names of TagLib's PropertyMap. An empty text removes the tag.
using TagChanges = QMap<QString, QString>;

TagLib::String tagString(const QString &text)
{
    return { text.toStdString(), TagLib::String::UTF8 };
}

TagChanges tagChangesOf(const WriteRequest &request)
{
    const Description &book = request.book;
    const bool isPart = request.trackCount > 0;
    TagChanges changes;
    // An album that is not the title would be read as the series, so these go together.
    if (request.has(Field::Title) || request.has(Field::Series)) {
        for (const QString &name :
             u"SERIESPART PART MOVEMENTNAME MOVEMENTNUMBER TITLESORT ALBUMSORT"_s.split(u' '))
            changes.insert(name, {});
        if (const QString title = isPart ? request.trackTitle : book.title; !title.isEmpty())
            changes.insert(u"TITLE"_s, title);
        changes.insert({ { u"ALBUM"_s, book.title },
                         { u"SERIES"_s, book.series },
                         { u"SERIES-PART"_s, seriesIndexText(book) } });
    }
    if (request.has(Field::Authors)) {
        for (const QString &name :
             { u"AUTHOR"_s, u"ALBUM ARTIST"_s, u"ARTISTSORT"_s, u"ALBUMARTISTSORT"_s })
            changes.insert(name, {});
        changes[u"ARTIST"_s] = changes[u"ALBUMARTIST"_s] = book.authors.join("; "_L1);
    }
    if (request.has(Field::Language))
        changes.insert(u"LANGUAGE"_s, book.language);
    if (isPart) {
        changes.insert(
                { { u"TRACKNUMBER"_s, u"%1/%2"_s.arg(request.trackNumber).arg(request.trackCount) },
                  { u"TRACKTOTAL"_s, {} },
                  { u"DISCNUMBER"_s, {} } });
    }
    return changes;
}

/// Returns the tags that \a holder has no place for.
template<typename Holder>
TagLib::PropertyMap changeTags(Holder &holder, const TagChanges &changes)
{
    TagLib::PropertyMap tags = holder.properties();
    for (const auto &[name, text] : changes.asKeyValueRange()) {
        tags.erase(tagString(name));
        if (!text.isEmpty())
            tags.insert(tagString(name), tagString(text));
    }
    return holder.setProperties(tags);
}

bool saveId3(TagLib::FileStream &stream, TagChanges changes, const CoverPicture &cover)
{
    using Picture = TagLib::ID3v2::AttachedPictureFrame;
#if TAGLIB_MAJOR_VERSION >= 2
    TagLib::MPEG::File file(&stream, false);
#else
    TagLib::MPEG::File file(&stream, TagLib::ID3v2::FrameFactory::instance(), false);
#endif
    // Some players cannot read version 2.4, so only a file that has it keeps it.
    const bool isVersion4 = file.hasID3v2Tag() && file.ID3v2Tag()->header()->majorVersion() == 4;
    TagLib::ID3v2::Tag *tag = file.ID3v2Tag(true);
    // Players look no further than a tag of version 2.
    if (tag->isEmpty() && file.hasID3v1Tag())
        TagLib::Tag::duplicate(file.ID3v1Tag(), tag, false);
    // TLAN has the three letters of ISO 639-2, where that loses no region.
    if (const auto language = QLocale::codeToLanguage(changes.value(u"LANGUAGE"_s));
        language > QLocale::C)
        changes[u"LANGUAGE"_s] =
                QLocale::languageToCode(language, QLocale::ISO639Part2T | QLocale::ISO639Part3);
    changeTags(*tag, changes);
    if (!cover.bytes.isEmpty()) {
        for (TagLib::ID3v2::Frame *frame : TagLib::ID3v2::FrameList(tag->frameList("APIC"))) {
            const auto *old = dynamic_cast<Picture *>(frame);
            if (old && (old->type() == Picture::FrontCover || old->type() == Picture::Other))
                tag->removeFrame(frame);
        }
        auto *picture = new Picture;
        picture->setType(Picture::FrontCover);
        picture->setMimeType(tagString(cover.mediaType));
        picture->setPicture({ cover.bytes.constData(), uint(cover.bytes.size()) });
        tag->addFrame(picture);
    }
    return file.isValid()
            && file.save(TagLib::MPEG::File::ID3v2, TagLib::File::StripNone,
                         isVersion4 ? TagLib::ID3v2::v4 : TagLib::ID3v2::v3,
                         TagLib::File::DoNotDuplicate);
}

bool saveMp4(TagLib::FileStream &stream, const TagChanges &changes, const CoverPicture &cover)
{
    TagLib::MP4::File file(&stream, false);
    TagLib::MP4::Tag *tag = file.isValid() ? file.tag() : nullptr;
    if (!tag)
        return false;
    // What has no atom of its own, such as the series, is a free-form item, in any case.
    const TagLib::String freeForm = "----:com.apple.iTunes:";
    for (const auto &item : TagLib::MP4::ItemMap(tag->itemMap())) {
        const QString name = QString::fromStdString(item.first.to8Bit(true));
        if (name.startsWith("----"_L1) && changes.contains(name.section(u':', -1).toUpper()))
            tag->removeItem(item.first);
    }
    for (const auto &[name, texts] : changeTags(*tag, changes))
        tag->setItem(freeForm + name, texts);
    if (!cover.bytes.isEmpty()) {
        TagLib::MP4::CoverArtList covers;
        covers.append({ cover.extension == "png"_L1 ? TagLib::MP4::CoverArt::PNG
                                                    : TagLib::MP4::CoverArt::JPEG,
                        { cover.bytes.constData(), uint(cover.bytes.size()) } });
        tag->setItem("covr", covers);
    }
    return file.save();
}

/// Copies the file. TagLib would garble QuickTime's tags, so their boxes become free space, and
/// they join \a changes.
bool copyForTagging(const WriteRequest &request, TagChanges &changes)
{
    QFile source;
    QFile copy(request.target);
    if (!openPlainFile(source, request.source).isEmpty()
        || !copy.open(QIODevice::WriteOnly | QIODevice::NewOnly))
        return false;
    for (QByteArray bytes; !(bytes = source.read(1 << 20)).isEmpty();) {
        if (copy.write(bytes) != bytes.size())
            return false;
    }
    QList<qint64> typeOffsets;
    const auto tags = quickTimeTags(source, &typeOffsets);
    for (const auto &[name, texts] : tags.asKeyValueRange()) {
        if (!changes.contains(name) && !name.isEmpty())
            changes.insert(name, texts.join("; "_L1));
    }
    const auto free = [&copy](qint64 at) { return copy.seek(at) && copy.write("free") == 4; };
    return std::ranges::all_of(typeOffsets, free) && copy.flush() && copy.size() == source.size();
}

qint64 sizeBehindTags(const QString &path)
{
    const ContentPtr content = fileContent(path);
    return content->size() - endOfId3Tags(*content);
}

bool saveTags(const WriteRequest &request, const TagChanges &changes, const CoverPicture &cover)
{
#ifdef Q_OS_WIN
    TagLib::FileStream stream(request.target.toStdWString().c_str());
#else
    TagLib::FileStream stream(QFile::encodeName(request.target).constData());
#endif
    if (request.type == MediaType::mp3() || request.type == MediaType::aac())
        return saveId3(stream, changes, cover);
    if (TagLib::MP4::File::isSupported(&stream))
        return saveMp4(stream, changes, cover);
    TagLib::FileRef file(&stream, false);
    if (!file.isNull())
        changeTags(*file.file(), changes);
    return !file.isNull() && file.save();
}

} // namespace

WriteResult writeAudio(const WriteRequest &request, const CoverPicture &cover)
{
    TagChanges changes = tagChangesOf(request);
    const bool isSaved = copyForTagging(request, changes) && saveTags(request, changes, cover);
    // TagLib does not notice a full disk, and bare frames have nothing that shows a cut.
    const bool hasFrames = request.type == MediaType::mp3() || request.type == MediaType::aac();
    return isSaved
                    && (!hasFrames
                        || sizeBehindTags(request.source) == sizeBehindTags(request.target))
            ? WriteResult::Written
            : WriteResult::Failed;
}

} // namespace ReadiumMime::Internal

#include "parsers/census_p.h"

namespace ReadiumMime {
namespace {

struct Class
{
    Bytes extensions;
    int Census::*count;
    int Census::*strictCount = nullptr;
};

constexpr auto classes = std::to_array<Class>({
        { "jpg png jpeg gif webp tiff tif avif jxl", &Census::pictures, &Census::strictComicFiles },
        { "mp3 m4a m4b aac aiff alac flac ogg oga mogg opus wav webm", &Census::tracks,
          &Census::strictAudioFiles },
        { "xml acbf", &Census::notes, &Census::strictComicFiles },
        { "asx bio m3u m3u8 pla pls smil vlc wpl xspf zpl", &Census::playlists,
          &Census::strictAudioFiles },
        { "bmp dib jpe jif jfif jfi jp2 heic heif", &Census::pictures },
        { "aif aifc m4p mp2 mka weba wma spx ape wv", &Census::tracks },
        { "txt nfo diz sfv md5 sha1 sha256 sha par2 url webloc ini db json yaml yml opf md cue log "
          "lrc accurip ffp torrent",
          &Census::notes },
        { "pdf", &Census::booklets },
        { "fb2", &Census::fictionBooks },
});

bool isNamedAsArtwork(Bytes name)
{
    const QByteArray lower = qtView(name).toByteArray().toLower();
    return std::ranges::any_of(
            std::array{ "cover", "folder", "front", "back", "art", "scan", "booklet" },
            [&](const char *word) { return lower.contains(word); });
}

} // namespace

Census Census::take(ArchiveReader &archive)
{
    Census census;
    Bytes lastExtension;
    const Class *last = nullptr;
    for (size_t index = 0; const auto entry = archive.at(index); ++index) {
        if (isIgnoredEntry(entry->name))
            continue;
        ++census.files;
        const Bytes base = baseName(entry->name);
        const size_t dot = base.rfind('.');
        if (dot == npos) {
            census.hasForeign = !isOneOf(base, "readme license licence copying mimetype icon\r");
            if (census.hasForeign)
                break;
            ++census.notes;
            continue;
        }
        if (const Bytes extension = base.substr(dot + 1); !last || extension != lastExtension) {
            const auto *found = std::ranges::find_if(
                    classes, [&](const Class &row) { return isOneOf(extension, row.extensions); });
            census.hasForeign = found == classes.end();
            if (census.hasForeign)
                break;
            last = found;
            lastExtension = extension;
        }
        ++(census.*last->count);
        if (last->strictCount)
            ++(census.*last->strictCount);
    }

    // Only an audiobook's pictures need their names looked at.
    for (size_t index = 0; !census.hasForeign && census.tracks > 0 && census.pictures > 0;
         ++index) {
        const auto entry = archive.at(index);
        if (!entry)
            break;
        const Bytes extension = entry->name.substr(entry->name.rfind('.') + 1);
        if (!isIgnoredEntry(entry->name) && isOneOf(extension, classes.front().extensions)
            && isNamedAsArtwork(entry->name)) {
            ++census.covers;
        }
    }
    return census;
}

bool Census::isComic() const
{
    return !hasForeign && pictures > 0 && tracks + playlists + fictionBooks == 0
            && pictures >= 2 * booklets && notes <= pictures + 3;
}

bool Census::isAudiobook() const
{
    return !hasForeign && tracks > 0 && fictionBooks == 0 && pictures - covers <= tracks + 2
            && booklets <= tracks + 1 && notes <= tracks + 6;
}

bool Census::isFictionBook() const
{
    return !hasForeign && fictionBooks == 1 && tracks + playlists + booklets == 0 && pictures <= 2;
}

} // namespace ReadiumMime

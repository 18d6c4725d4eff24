#include "parsers/entrycounts_p.h"

namespace ReadiumMime {
namespace {

struct FileKind
{
    Bytes extensions;
    int EntryCounts::*count;
    int EntryCounts::*strictCount = nullptr;
};

constexpr auto fileKinds = std::to_array<FileKind>({
        { "jpg png jpeg gif webp tiff tif avif jxl", &EntryCounts::pictures,
          &EntryCounts::strictComicFiles },
        { "mp3 m4a m4b aac aiff alac flac ogg oga mogg opus wav webm", &EntryCounts::tracks,
          &EntryCounts::strictAudioFiles },
        { "xml acbf", &EntryCounts::notes, &EntryCounts::strictComicFiles },
        { "asx bio m3u m3u8 pla pls smil vlc wpl xspf zpl", &EntryCounts::playlists,
          &EntryCounts::strictAudioFiles },
        { "bmp dib jpe jif jfif jfi jp2 heic heif", &EntryCounts::pictures },
        { "aif aifc m4p mp2 mka weba wma spx ape wv", &EntryCounts::tracks },
        { "txt nfo diz sfv md5 sha1 sha256 sha par2 url webloc ini db json yaml yml opf md cue log "
          "lrc accurip ffp torrent",
          &EntryCounts::notes },
        { "pdf", &EntryCounts::booklets },
        { "fb2", &EntryCounts::fictionBooks },
        { "pml", &EntryCounts::palmTexts },
        { "svg", &EntryCounts::drawings },
        { "html htm xhtml css", &EntryCounts::webFiles },
        { "ttf otf ttc woff woff2", &EntryCounts::fonts },
});

bool isComicMetadata(Bytes base)
{
    return isOneOf(base, "comicinfo.xml comet.xml")
            || equalsIgnoringCase(mid(base, base.rfind('.')), ".acbf");
}

bool isNamedAsArtwork(Bytes name)
{
    const QByteArray lower = qtView(name).toByteArray().toLower();
    return std::ranges::any_of(
            std::array{ "cover", "folder", "front", "back", "art", "scan", "booklet" },
            [&](const char *word) { return lower.contains(word); });
}

} // namespace

EntryCounts EntryCounts::take(ArchiveReader &archive)
{
    EntryCounts counts;
    Bytes lastExtension;
    const FileKind *last = nullptr;
    for (size_t index = 0; const auto entry = archive.at(index); ++index) {
        if (isIgnoredEntry(entry->name))
            continue;
        ++counts.files;
        const Bytes base = baseName(entry->name);
        const size_t dot = base.rfind('.');
        if (dot == npos) {
            counts.hasForeign = !isOneOf(base, "readme license licence copying mimetype icon\r");
            if (counts.hasForeign)
                break;
            ++counts.notes;
            continue;
        }
        if (const Bytes extension = base.substr(dot + 1); !last || extension != lastExtension) {
            const auto *found = std::ranges::find_if(fileKinds, [&](const FileKind &row) {
                return isOneOf(extension, row.extensions);
            });
            counts.hasForeign = found == fileKinds.end();
            if (counts.hasForeign)
                break;
            last = found;
            lastExtension = extension;
        }
        ++(counts.*last->count);
        if (last->strictCount)
            ++(counts.*last->strictCount);
        if (last->count == &EntryCounts::notes && isComicMetadata(base))
            counts.hasComicMetadata = true;
    }

    // Only an audiobook's pictures need their names looked at.
    for (size_t index = 0; !counts.hasForeign && counts.tracks > 0 && counts.pictures > 0;
         ++index) {
        const auto entry = archive.at(index);
        if (!entry)
            break;
        const Bytes extension = entry->name.substr(entry->name.rfind('.') + 1);
        if (!isIgnoredEntry(entry->name) && isOneOf(extension, fileKinds.front().extensions)
            && isNamedAsArtwork(entry->name)) {
            ++counts.covers;
        }
    }
    return counts;
}

bool EntryCounts::isComic(bool isNamedAsOne) const
{
    // Without a word of its own, it is as likely a saved page, a set of icons or a font's specimen.
    if (hasForeign || (hasDesignFiles() && !isNamedAsOne && !hasComicMetadata))
        return false;
    return pages() > 0 && tracks + playlists + fictionBooks + palmTexts == 0
            && pages() >= 2 * booklets && notes + webFiles <= pages() + 3;
}

bool EntryCounts::isAudiobook() const
{
    return !hasForeign && !hasDesignFiles() && tracks > 0 && fictionBooks + palmTexts == 0
            && pictures - covers <= tracks + 2 && booklets <= tracks + 1 && notes <= tracks + 6;
}

bool EntryCounts::isFictionBook() const
{
    return !hasForeign && !hasDesignFiles() && fictionBooks == 1
            && tracks + playlists + booklets + palmTexts == 0 && pictures <= 2;
}

bool EntryCounts::isPalmText() const
{
    return !hasForeign && palmTexts > 0 && palmTexts + pictures + notes == files;
}

} // namespace ReadiumMime

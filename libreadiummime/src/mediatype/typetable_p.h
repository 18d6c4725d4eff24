#pragma once

#include "mediatype/magic_p.h"

#include <QtCore/QtGlobal>

#include <array>
#include <string_view>

namespace ReadiumMime {

using namespace std::string_view_literals;

namespace Trait {
constexpr unsigned None = 0;
/// Says little: a more exact answer is preferred.
constexpr unsigned Generic = 1U << 0;
/// Has a content rule here, so neither a hint in an inspection nor the system's magic may name it.
constexpr unsigned Sniffed = 1U << 1;
constexpr unsigned Publication = 1U << 2;
/// Is a ZIP, although its name does not end in +zip.
constexpr unsigned Zip = 1U << 3;
constexpr unsigned Bitmap = 1U << 4;
constexpr unsigned Opds = 1U << 5;
/// Describes a publication that lies elsewhere.
constexpr unsigned Manifest = 1U << 6;
/// Is the application's, and no row of the table.
constexpr unsigned Declared = 1U << 7;
/// Is an archive of pages.
constexpr unsigned Comic = 1U << 8;
constexpr unsigned Book = Publication | Sniffed;
} // namespace Trait

/// One known type. Its lists are separated by spaces.
struct TypeRow
{
    std::string_view type;
    const char *name = nullptr;
    unsigned traits = Trait::None;
    /// The first is the default.
    std::string_view extensions = {};
    std::string_view aliases = {};
    /// Other types that a name or header may fairly claim for it, beyond ZIP, JSON, XML and text.
    std::string_view fairClaims = {};
    /// Unless its signature is Signature::Plain, a rule looks further and may name another row.
    Magic magic = {};
};

// clang-format off
inline constexpr auto typeTable = std::to_array<TypeRow>({
    // Containers. They come first, because an extension belongs to the first row that lists it.
    { "application/octet-stream", QT_TRANSLATE_NOOP("Format", "Binary data"), Trait::Generic, "", "binary/octet-stream application/binary application/download application/force-download application/x-download application/unknown" },
    { "text/plain", QT_TRANSLATE_NOOP("Format", "Plain text"), Trait::Generic, "txt" },
    { "application/zip", QT_TRANSLATE_NOOP("Format", "ZIP archive"), Trait::Generic | Trait::Sniffed | Trait::Zip, "zip", "application/x-zip application/x-zip-compressed", "",
      { "ZIP", "PK\x03\x04|PK\x05\x06|PK\x07\x08|PK00PK", Signature::Zip } },
    { "application/json", "JSON", Trait::Generic | Trait::Sniffed, "json", "text/json" },
    { "application/xml", "XML", Trait::Generic | Trait::Sniffed, "xml", "text/xml" },
    { "application/vnd.rar", QT_TRANSLATE_NOOP("Format", "RAR archive"), Trait::Generic | Trait::Sniffed, "rar", "application/x-rar application/x-rar-compressed", "",
      { "RAR", "Rar!\x1a\x07", Signature::Rar } },
    { "application/x-7z-compressed", QT_TRANSLATE_NOOP("Format", "7z archive"), Trait::Generic | Trait::Sniffed, "7z", "", "",
      { "7z", "7z\xbc\xaf\x27\x1c", Signature::SevenZip } },
    { "application/x-tar", QT_TRANSLATE_NOOP("Format", "Tar archive"), Trait::Generic | Trait::Sniffed, "tar", "application/x-gtar", "",
      { "tar", "", Signature::Tar } },
    { "application/gzip", QT_TRANSLATE_NOOP("Format", "Gzip archive"), Trait::Generic | Trait::Sniffed, "gz tgz", "application/x-gzip", "",
      { "gzip", "\x1f\x8b\x08", Signature::Gzip } },
    { "application/x-bzip2", QT_TRANSLATE_NOOP("Format", "Bzip2 archive"), Trait::Generic | Trait::Sniffed, "bz2 tbz2", "application/x-bzip", "",
      { "bzip2", "BZh.1AY&SY|BZh.\x17rE8P", Signature::Bzip2 } },
    { "application/x-xz", QT_TRANSLATE_NOOP("Format", "XZ archive"), Trait::Generic | Trait::Sniffed, "xz txz", "", "",
      { "XZ", "\xfd\x37zXZ\0"sv, Signature::Xz } },
    { "application/zstd", QT_TRANSLATE_NOOP("Format", "Zstandard archive"), Trait::Generic | Trait::Sniffed, "zst", "", "",
      { "Zstandard", "\x28\xb5\x2f\xfd", Signature::Zstd } },
    { "application/vnd.palm", QT_TRANSLATE_NOOP("Format", "Palm database"), Trait::Generic, "pdb", "application/x-palm-database" },
    { "inode/directory", QT_TRANSLATE_NOOP("Format", "Folder"), Trait::Generic | Trait::Sniffed },

    // Books
    { "application/epub+zip", "EPUB", Trait::Book, "epub kepub.epub kepub", "application/epub application/kepub+zip application/x-kobo-epub+zip" },
    { "application/x-ibooks+zip", "Apple iBooks", Trait::Book, "ibooks", "", "application/epub+zip" },
    { "application/pdf", "PDF", Trait::Book, "pdf", "application/x-pdf application/acrobat", "application/illustrator",
      { "PDF", "%PDF-", Signature::Pdf } },
    { "application/x-mobipocket-ebook", "Mobipocket", Trait::Book, "mobi prc azw", "", "application/vnd.amazon.mobi8-ebook application/vnd.amazon.ebook application/vnd.palm",
      { "BOOKMOBI", "BOOKMOBI", Signature::Mobi, 60 } },
    { "application/vnd.amazon.mobi8-ebook", "Kindle KF8", Trait::Book, "azw3 kf8", "application/x-mobi8-ebook", "application/x-mobipocket-ebook application/vnd.amazon.ebook" },
    { "application/x-fictionbook+xml", "FictionBook", Trait::Book, "fb2", "application/x-fictionbook application/fb2+xml text/fb2+xml" },
    { "application/x-zip-compressed-fb2", QT_TRANSLATE_NOOP("Format", "Zipped FictionBook"), Trait::Book | Trait::Zip, "fb2.zip fbz", "application/fb2+zip" },
    { "image/vnd.djvu", "DjVu", Trait::Book, "djvu djv", "image/vnd.djvu+multipage image/x-djvu image/x.djvu", "",
      { "DjVu", "AT&TFORM....DJVU|AT&TFORM....DJVM|AT&TFORM....DJVI|AT&TFORM....THUM", Signature::Djvu } },
    { "application/x-kfx-ebook", "Kindle KFX", Trait::Book, "kfx azw8", "application/vnd.amazon.kfx", "application/x-mobipocket-ebook application/vnd.amazon.mobi8-ebook application/vnd.amazon.ebook",
      { "KFX", "\352DRMION\356|CONT\1\0|CONT\2\0"sv } },
    { "application/x-mobipocket-ebook-mop", "Kindle Print Replica", Trait::Book, "azw4", "", "application/x-mobipocket-ebook application/vnd.amazon.ebook" },
    { "application/x-topaz-ebook", "Kindle Topaz", Trait::Book, "tpz azw1", "", "application/x-mobipocket-ebook application/vnd.amazon.ebook",
      { "Topaz", "TPZ0" } },
    { "application/x-aportisdoc", "PalmDOC", Trait::Book, "pdb pdc prc", "", "application/vnd.palm application/x-mobipocket-ebook application/ereader",
      { "PalmDOC", "TEXtREAd|TEXtTlDc", Signature::Palm, 60 } },
    { "application/ereader", "eReader", Trait::Book, "pdb", "", "application/vnd.palm application/x-aportisdoc",
      { "eReader", "PNRdPPrs|PNPdPPrs", Signature::Palm, 60 } },
    { "application/x-ms-reader", "Microsoft Reader", Trait::Book, "lit", "", "",
      { "LIT", "ITOLITLS" } },
    { "application/x-sony-bbeb", "Sony BBeB", Trait::Book, "lrf", "", "",
      { "LRF", "L\0R\0F\0\0\0"sv } },
    { "application/vnd.ms-htmlhelp", "CHM", Trait::Book, "chm", "application/x-chm", "",
      { "CHM", "ITSF\2\0\0\0|ITSF\3\0\0\0"sv } },
    { "application/x-htmlz", "HTMLZ", Trait::Book | Trait::Zip, "htmlz" },
    { "application/x-txtz", "TXTZ", Trait::Book | Trait::Zip, "txtz" },
    { "application/x-pmlz", "PMLZ", Trait::Book | Trait::Zip, "pmlz" },

    // Talking books. Most players open a zipped DAISY book only if its name ends in .zip.
    { "application/daisy+zip", "DAISY", Trait::Book, "daisy.zip daisy" },
    { "audio/x-pn-audibleaudio", "Audible AA", Trait::Book, "aa", "audio/vnd.audible audio/audible", "",
      { "Audible", "\x57\x90\x75\x36", Signature::Plain, 4 } },
    { "audio/vnd.audible.aax", "Audible AAX", Trait::Book, "aax aaxc", "audio/vnd.audible.aaxc", "audio/mp4 video/mp4" },

    // Comics and zipped audio
    { "application/vnd.comicbook+zip", QT_TRANSLATE_NOOP("Format", "Comic Book Archive"), Trait::Book | Trait::Comic, "cbz", "application/x-cbz application/x-cbr" },
    { "application/vnd.comicbook-rar", QT_TRANSLATE_NOOP("Format", "Comic Book Archive (RAR)"), Trait::Book | Trait::Comic, "cbr", "", "application/vnd.rar" },
    { "application/x-cb7", QT_TRANSLATE_NOOP("Format", "Comic Book Archive (7z)"), Trait::Book | Trait::Comic, "cb7", "", "application/x-7z-compressed" },
    { "application/x-cbt", QT_TRANSLATE_NOOP("Format", "Comic Book Archive (tar)"), Trait::Book | Trait::Comic, "cbt", "", "application/x-tar application/gzip application/x-bzip2 application/x-xz application/zstd" },
    { "application/x.readium.zab+zip", QT_TRANSLATE_NOOP("Format", "Zipped Audio Book"), Trait::Book, "zab", "application/vnd.zab+zip" },

    // Web publications
    { "application/webpub+zip", QT_TRANSLATE_NOOP("Format", "Readium Web Publication"), Trait::Book, "webpub" },
    { "application/webpub+json", QT_TRANSLATE_NOOP("Format", "Readium Web Publication"), Trait::Book | Trait::Manifest, "json" },
    { "application/audiobook+zip", QT_TRANSLATE_NOOP("Format", "Readium Audiobook"), Trait::Book, "audiobook", "", "application/webpub+zip" },
    { "application/audiobook+json", QT_TRANSLATE_NOOP("Format", "Readium Audiobook"), Trait::Book | Trait::Manifest, "json", "", "application/webpub+json" },
    { "application/divina+zip", QT_TRANSLATE_NOOP("Format", "Digital Visual Narratives"), Trait::Book, "divina", "", "application/webpub+zip" },
    { "application/divina+json", QT_TRANSLATE_NOOP("Format", "Digital Visual Narratives"), Trait::Book | Trait::Manifest, "json", "", "application/webpub+json" },
    { "application/audiobook+lcp", QT_TRANSLATE_NOOP("Format", "LCP Protected Audiobook"), Trait::Book | Trait::Zip, "lcpa", "", "application/audiobook+zip application/webpub+zip" },
    { "application/pdf+lcp", QT_TRANSLATE_NOOP("Format", "LCP Protected PDF"), Trait::Book | Trait::Zip, "lcpdf", "", "application/webpub+zip" },
    { "application/lpf+zip", "Lightweight Packaging Format", Trait::Book, "lpf" },
    { "application/x.readium.w3c.wpub+json", QT_TRANSLATE_NOOP("Format", "Web Publication"), Trait::Book, "json", "", "application/ld+json" },

    // Catalogues. An entry comes before the feed, which contains it, and both before plain Atom.
    { "application/atom+xml;profile=opds-catalog;type=entry", QT_TRANSLATE_NOOP("Format", "OPDS 1 entry"), Trait::Sniffed | Trait::Opds | Trait::Manifest, "", "", "application/atom+xml application/atom+xml;profile=opds-catalog" },
    { "application/atom+xml;profile=opds-catalog", QT_TRANSLATE_NOOP("Format", "OPDS 1 catalogue"), Trait::Sniffed | Trait::Opds, "", "", "application/atom+xml" },
    { "application/atom+xml", QT_TRANSLATE_NOOP("Format", "Atom feed"), Trait::Sniffed, "atom" },
    { "application/opds+json", QT_TRANSLATE_NOOP("Format", "OPDS 2 catalogue"), Trait::Sniffed | Trait::Opds },
    { "application/opds-publication+json", QT_TRANSLATE_NOOP("Format", "OPDS 2 publication"), Trait::Sniffed | Trait::Opds | Trait::Manifest, "", "", "application/webpub+json" },
    { "application/opds-authentication+json", QT_TRANSLATE_NOOP("Format", "OPDS authentication"), Trait::Sniffed | Trait::Opds, "", "application/vnd.opds.authentication.v1.0+json" },

    // Licences
    { "application/vnd.adobe.adept+xml", "Adobe Content Server Message", Trait::Sniffed, "acsm" },
    { "application/vnd.readium.lcp.license.v1.0+json", QT_TRANSLATE_NOOP("Format", "LCP License"), Trait::Sniffed, "lcpl" },
    { "application/vnd.readium.license.status.v1.0+json", QT_TRANSLATE_NOOP("Format", "LCP status document"), Trait::Sniffed },

    // The web
    { "text/html", "HTML", Trait::Sniffed, "html htm", "", "application/xhtml+xml" },
    { "application/xhtml+xml", "XHTML", Trait::Sniffed, "xhtml xht", "", "text/html" },
    { "text/css", "CSS", Trait::None, "css" },
    { "text/javascript", "JavaScript", Trait::None, "js mjs", "application/javascript application/x-javascript" },
    { "application/x-dtbncx+xml", "NCX", Trait::Sniffed, "ncx" },
    { "application/smil+xml", "SMIL", Trait::Sniffed, "smil", "application/smil" },
    { "application/oebps-package+xml", QT_TRANSLATE_NOOP("Format", "EPUB package document"), Trait::Sniffed, "opf" },
    { "application/rss+xml", QT_TRANSLATE_NOOP("Format", "RSS feed"), Trait::Sniffed, "rss" },

    // Pictures
    { "image/avif", "AVIF", Trait::Sniffed | Trait::Bitmap, "avif" },
    { "image/bmp", "BMP", Trait::Sniffed | Trait::Bitmap, "bmp dib", "image/x-bmp image/x-ms-bmp", "",
      { "BMP", "BM", Signature::Bmp } },
    { "image/gif", "GIF", Trait::Sniffed | Trait::Bitmap, "gif", "", "",
      { "GIF", "GIF87a|GIF89a", Signature::Gif } },
    { "image/jpeg", "JPEG", Trait::Sniffed | Trait::Bitmap, "jpeg jpg jpe jif jfif jfi", "image/jpg image/pjpeg", "",
      { "JPEG", "\xff\xd8\xff", Signature::Jpeg } },
    { "image/jxl", "JPEG XL", Trait::Sniffed | Trait::Bitmap, "jxl", "", "",
      { "JPEG XL", "\xff\x0a|\0\0\0\x0cJXL \r\n\x87\n"sv, Signature::Jxl } },
    { "image/png", "PNG", Trait::Sniffed | Trait::Bitmap, "png", "image/x-png", "image/apng",
      { "PNG", "\x89PNG\r\n\x1a\n", Signature::Png } },
    { "image/tiff", "TIFF", Trait::Sniffed | Trait::Bitmap, "tiff tif", "image/tiff-fx", "",
      { "TIFF", "II*\0|MM\0*|II+\0|MM\0+"sv, Signature::Tiff } },
    { "image/webp", "WebP", Trait::Sniffed | Trait::Bitmap, "webp", "", "",
      { "WebP", "RIFF....WEBP", Signature::WebP } },
    { "image/heif", "HEIF", Trait::Sniffed, "heic heif", "image/heic" },
    { "image/svg+xml", "SVG", Trait::Sniffed, "svg" },

    // Video, ahead of the audio that shares its extensions
    { "video/x-msvideo", "AVI", Trait::Sniffed, "avi", "video/avi video/vnd.avi", "",
      { "AVI", "RIFF....AVI ", Signature::Avi } },
    { "video/mpeg", QT_TRANSLATE_NOOP("Format", "MPEG video"), Trait::None, "mpeg mpg" },
    { "video/ogg", QT_TRANSLATE_NOOP("Format", "Ogg video"), Trait::Sniffed, "ogv", "", "audio/ogg application/ogg" },
    { "video/webm", QT_TRANSLATE_NOOP("Format", "WebM video"), Trait::Sniffed, "webm" },
    { "video/mp4", QT_TRANSLATE_NOOP("Format", "MP4 video"), Trait::Sniffed, "mp4 m4v", "", "video/quicktime video/3gpp",
      { "MP4", "\0...ftyp"sv, Signature::IsoMedia } },
    { "video/x-matroska", QT_TRANSLATE_NOOP("Format", "Matroska video"), Trait::Sniffed, "mkv", "", "",
      { "Matroska", "\x1a\x45\xdf\xa3", Signature::Matroska } },
    { "application/vnd.ms-asf", QT_TRANSLATE_NOOP("Format", "Windows Media video"), Trait::Sniffed, "asf", "video/x-ms-asf", "video/x-ms-wmv",
      { "ASF", "\x30\x26\xb2\x75\x8e\x66\xcf\x11", Signature::Asf } },

    // Audio
    { "audio/aac", "AAC", Trait::Sniffed, "aac adts adif loas latm", "audio/x-aac audio/aacp", "audio/usac audio/mp4a-latm",
      { "ADIF", "ADIF", Signature::Adif } },
    { "audio/aiff", "AIFF", Trait::Sniffed, "aiff aif aifc", "audio/x-aiff audio/x-aifc", "",
      { "AIFF", "FORM....AIFF|FORM....AIFC", Signature::Aiff } },
    { "audio/flac", "FLAC", Trait::Sniffed, "flac", "audio/x-flac", "",
      { "FLAC", "fLaC", Signature::Flac } },
    { "audio/mpeg", "MP3", Trait::Sniffed, "mp3", "audio/mp3 audio/x-mp3 audio/x-mpeg", "audio/mp2",
      { "ID3", "ID3\2|ID3\3|ID3\4", Signature::Id3 } },
    { "audio/mp4", QT_TRANSLATE_NOOP("Format", "MP4 audio"), Trait::Sniffed, "m4a m4b m4p", "audio/x-m4a audio/x-m4b audio/m4a", "video/mp4 audio/vnd.audible.aax" },
    { "audio/ogg", QT_TRANSLATE_NOOP("Format", "Ogg audio"), Trait::Sniffed, "oga ogg", "audio/vorbis audio/x-vorbis+ogg audio/x-flac+ogg audio/x-speex+ogg", "application/ogg",
      { "Ogg", "OggS\0"sv, Signature::Ogg } },
    { "audio/opus", "Opus", Trait::Sniffed, "opus", "audio/x-opus+ogg", "audio/ogg application/ogg" },
    { "audio/wav", "WAV", Trait::Sniffed, "wav", "audio/x-wav audio/wave audio/vnd.wave", "",
      { "WAV", "RIFF....WAVE|RF64....WAVE", Signature::Wav } },
    { "audio/webm", QT_TRANSLATE_NOOP("Format", "WebM audio"), Trait::Sniffed, "webm weba", "", "video/webm" },
    { "audio/x-matroska", QT_TRANSLATE_NOOP("Format", "Matroska audio"), Trait::Sniffed, "mka", "", "video/x-matroska" },
    { "audio/x-ms-wma", "WMA", Trait::Sniffed, "wma", "audio/wma", "application/vnd.ms-asf" },

    // Fonts
    { "font/otf", QT_TRANSLATE_NOOP("Format", "OpenType font"), Trait::Sniffed, "otf", "application/vnd.ms-opentype application/x-font-otf", "font/ttf",
      { "OpenType", "OTTO", Signature::Otf } },
    { "font/ttf", QT_TRANSLATE_NOOP("Format", "TrueType font"), Trait::Sniffed, "ttf", "application/x-font-ttf", "font/otf",
      { "TrueType", "\0\1\0\0"sv, Signature::Ttf } },
    { "font/woff", "WOFF", Trait::Sniffed, "woff", "application/font-woff", "",
      { "WOFF", "wOFF", Signature::Woff } },
    { "font/woff2", "WOFF2", Trait::Sniffed, "woff2", "", "",
      { "WOFF2", "wOF2", Signature::Woff2 } },

    // Documents that are often taken for books
    { "application/rtf", "RTF", Trait::Sniffed, "rtf", "text/rtf", "application/msword",
      { "RTF", "{\\rtf", Signature::Rtf } },
    { "application/java-archive", QT_TRANSLATE_NOOP("Format", "Java archive"), Trait::Sniffed | Trait::Zip, "jar", "application/x-java-archive" },
    { "application/vnd.openxmlformats-officedocument.wordprocessingml.document", QT_TRANSLATE_NOOP("Format", "Word document"), Trait::Sniffed | Trait::Zip, "docx" },
    { "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", QT_TRANSLATE_NOOP("Format", "Excel workbook"), Trait::Sniffed | Trait::Zip, "xlsx" },
    { "application/vnd.openxmlformats-officedocument.presentationml.presentation", QT_TRANSLATE_NOOP("Format", "PowerPoint presentation"), Trait::Sniffed | Trait::Zip, "pptx" },
    { "application/vnd.ms-xpsdocument", "XPS", Trait::Sniffed | Trait::Zip, "xps oxps", "application/oxps" },
});
// clang-format on

} // namespace ReadiumMime

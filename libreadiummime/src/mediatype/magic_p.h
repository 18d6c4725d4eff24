#pragma once

#include <string_view>

namespace ReadiumMime {

/// The structure that the first bytes announce. It is found once, so that no rule parses in vain.
enum class Signature {
    None,
    Plain, ///< A binary format that is known by its magic alone.
    Zip,
    Rar,
    SevenZip,
    Tar,
    Gzip,
    Bzip2,
    Xz,
    Zstd,
    Pdf,
    Mobi,
    Palm, ///< A Palm database that is no Mobipocket book.
    Djvu,
    Rtf,
    Bmp,
    Gif,
    Jpeg,
    Jxl,
    Png,
    Tiff,
    WebP,
    IsoMedia,
    Matroska,
    Ogg,
    Asf,
    Avi,
    Wav,
    Aiff,
    Flac,
    Adif,
    Id3,
    Otf,
    Ttf,
    Woff,
    Woff2,
};

/// The first bytes of a format.
struct Magic
{
    std::string_view label = {}; ///< What a reason calls it.
    std::string_view patterns = {}; ///< Separated by `|`. A dot stands for any byte.
    Signature signature = Signature::Plain;
    size_t offset = 0;
};

} // namespace ReadiumMime

#pragma once

#include "archives/archivereader_p.h"

namespace ReadiumMime {

/// What the first bytes announce. It is found once, so that no sniffer parses in vain.
enum class Signature {
    None,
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
    Avi,
    Wav,
    Aiff,
    Flac,
    Id3,
    Otf,
    Ttf,
    Woff,
    Woff2,
};

Signature signatureOf(Bytes head);

/// The reader that \a signature calls for, or the folder's; null if the content is no archive.
ArchiveReaderPtr openArchive(const ContentPtr &content, Signature signature);

} // namespace ReadiumMime

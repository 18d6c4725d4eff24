#pragma once

#include <QtCore/qglobal.h>

namespace ReadiumMime::Internal {

/// The files beside a book that describe it, from the most trusted on.
enum class SidecarFormat : quint8 {
    Opf, ///< A package document, as calibre writes it.
    Audiobookshelf, ///< Its metadata.json.
    ComicInfo,
    CueSheet,
    Nfo, ///< Lines such as "Author: Ilse Varnow".
    Summary, ///< desc.txt
    Narrators, ///< reader.txt
};

} // namespace ReadiumMime::Internal

#pragma once

#include "description.h"
#include "titlepage.h"
#include "track.h"

#include <QtCore/QSizeF>

namespace ReadiumMime::Internal {

/// What a file says of itself, as it says it. Text in an undeclared encoding has one character for
/// each byte, as in Latin-1.
struct Findings
{
    QList<Description> descriptions = {}; ///< One for each place that has any, the best first.
    std::optional<Track> track = {}; ///< The tags of an audio file, or of an album's first one.
    int trackCount = 1;
    /// Whether programs fill in this format's title and author without asking, as in a PDF.
    bool isAutomatic = false;
    bool needsPassword = false;
    QSizeF pageSize = {}; ///< Of a PDF's first page, in points.
    QStringList playlist = {}; ///< The paths in a playlist, in order.
    TitlePage titlePage = {};
};

} // namespace ReadiumMime::Internal

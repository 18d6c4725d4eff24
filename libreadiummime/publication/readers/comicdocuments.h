#pragma once

// The documents that describe a comic from within its archive.

#include "metadata/description.h"

namespace ReadiumMime::Internal {

class Package;

struct ComicDocument
{
    Description description = {};
    QString cover = {}; ///< The entry that it names as the cover, if any.
};

/// What ComicInfo.xml, ACBF and CoMet say, in that order. \a pages are the pictures, in theirs.
[[nodiscard]] QList<ComicDocument> comicDocumentsOf(const Package &package,
                                                    const QStringList &pages);

/// What a ComicInfo.xml says. Any other document says nothing.
[[nodiscard]] Description descriptionOfComicInfo(const QByteArray &bytes);

/// What ComicBookInfo says, which is JSON in the \a comment of a ZIP file.
[[nodiscard]] Description descriptionOfComicBookInfo(const QByteArray &comment);

} // namespace ReadiumMime::Internal

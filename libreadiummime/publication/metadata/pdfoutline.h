#pragma once

#include "cancelflag.h"

#include <QtCore/QSizeF>
#include <QtCore/QString>

namespace ReadiumMime::Internal {

/// What tells a PDF that is a book from a figure. It is empty for a file that does not open.
struct PdfOutline
{
    int pageCount = 0;
    QSizeF pageSize = {}; ///< Of the first page, in points.
    bool hasTitle = false; ///< Other than a program's or the file's name.
    bool hasAuthor = false;
};

/// It reads no page. Blocking and thread-safe.
[[nodiscard]] PdfOutline readPdfOutline(const QString &path, const QString &fileName,
                                        const CancelFlag *cancelled);

} // namespace ReadiumMime::Internal

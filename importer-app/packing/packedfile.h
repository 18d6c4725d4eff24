#pragma once

#include "disk/files.h"
#include "zip/zipwriter.h"

namespace Importer {

/// A new ZIP file for the shelf: it hashes what goes in and what comes out, and waits for the disk.
class PackedFile
{
public:
    PackedFile(const QString &path, const CancelFlag *cancelled);

    /// Adds the \a size bytes of \a content, and returns their digest. Audio and pictures are
    /// stored, and all else is deflated, as \a name suggests, unless \a isStored.
    [[nodiscard]] Digest add(const QString &name, QIODevice &content, qint64 size,
                             bool isStored = false);
    /// Returns the cause of a failure, or nothing.
    [[nodiscard]] QString add(const QString &name, QByteArray content, bool isStored = false);
    /// Ends the file, waits for the disk, and returns its digest.
    [[nodiscard]] Digest finish();

private:
    const CancelFlag *m_cancelled;
    ZipWriter m_zip;
};

} // namespace Importer

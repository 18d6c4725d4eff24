#pragma once

#include "disk/files.h"

#include <memory>

class QuaZip;

namespace Importer {

/// Writes a new ZIP file as a stream. The same entries always give the same bytes.
class ZipWriter
{
public:
    ZipWriter(const QString &path, const CancelFlag *cancelled);
    ~ZipWriter();
    Q_DISABLE_COPY_MOVE(ZipWriter)

    /// Adds the \a size bytes of \a content, and returns their digest. Audio and pictures are
    /// stored, and all else is deflated, as \a name suggests, unless \a isStored.
    [[nodiscard]] Digest add(const QString &name, QIODevice &content, qint64 size,
                             bool isStored = false);
    /// Returns the cause of a failure, or nothing.
    [[nodiscard]] QString add(const QString &name, QByteArray content, bool isStored = false);
    /// Ends the file, waits for the disk, and returns its digest.
    [[nodiscard]] Digest finish();

private:
    class File;
    [[nodiscard]] QString failure() const;

    const CancelFlag *m_cancelled;
    std::unique_ptr<File> m_file;
    std::unique_ptr<QuaZip> m_zip;
};

} // namespace Importer

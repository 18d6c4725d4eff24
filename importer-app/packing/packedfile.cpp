#include "packedfile.h"

#include "trees/kinds.h"

#include <QtCore/QBuffer>

namespace Importer {

PackedFile::PackedFile(const QString &path, const CancelFlag *cancelled)
    : m_cancelled(cancelled), m_zip(path)
{
}

Digest PackedFile::add(const QString &name, QIODevice &content, qint64 size, bool isStored)
{
    // Players seek in audio, and pictures are compressed already.
    const ReadiumMime::MediaType type = typeClaimedBy(name);
    const auto method = isStored || type.isAudio() || type.isBitmap() ? ZipWriter::Method::Stored
                                                                      : ZipWriter::Method::Deflated;
    Digest digest;
    const bool isAdded = m_zip.add(name, size, method, [&](QIODevice &entry) {
        digest = pump(content, &entry, m_cancelled);
        return digest.error.isEmpty();
    });
    const bool isTold = !digest.error.isEmpty() && m_zip.error() != ZipWriter::Error::Write;
    return isAdded || isTold ? digest : Digest{ .error = cannotWrite(m_zip.writeError()) };
}

QString PackedFile::add(const QString &name, QByteArray content, bool isStored)
{
    QBuffer buffer(&content);
    buffer.open(QIODevice::ReadOnly);
    return add(name, buffer, content.size(), isStored).error;
}

Digest PackedFile::finish()
{
    const QString error = m_zip.finish() ? syncFile(m_zip.file()) : cannotWrite(m_zip.writeError());
    return error.isEmpty() ? digestOf(m_zip.file().fileName(), m_cancelled)
                           : Digest{ .error = error };
}

} // namespace Importer

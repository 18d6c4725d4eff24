#include "zipwriter.h"

#include "discovery/kinds.h"

#include <QtCore/QBuffer>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

namespace Importer {

/// Remembers its first failure, since QuaZip does not look at the result of every write.
class ZipWriter::File final : public QFile
{
public:
    using QFile::QFile;

    QString firstError;

private:
    qint64 writeData(const char *data, qint64 size) override
    {
        qint64 done = 0;
        while (done < size && firstError.isEmpty()) {
            const qint64 count = QFile::writeData(data + done, size - done);
            if (count <= 0)
                firstError = errorString();
            done += count;
        }
        return firstError.isEmpty() ? size : -1;
    }
};

ZipWriter::ZipWriter(const QString &path, const CancelFlag *cancelled)
    : m_cancelled(cancelled),
      m_file(std::make_unique<File>(path)),
      m_zip(std::make_unique<QuaZip>(m_file.get()))
{
    m_zip->setAutoClose(false);
    m_zip->setUtf8Enabled(true);
    m_zip->setDataDescriptorWritingEnabled(false);
    m_zip->setOsCode(3); // Unix, wherever this runs.
    if (!m_file->open(QIODevice::ReadWrite | QIODevice::NewOnly | QIODevice::Unbuffered)
        || !m_zip->open(QuaZip::mdCreate))
        m_file->firstError = m_file->errorString();
}

ZipWriter::~ZipWriter() = default;

Digest ZipWriter::add(const QString &name, QIODevice &content, qint64 size, bool isStored)
{
    if (!m_file->firstError.isEmpty())
        return { .error = failure() };
    // Players seek in audio, and pictures are compressed already.
    const ReadiumMime::MediaType type = typeClaimedBy(name);
    isStored = isStored || type.isAudio() || type.isBitmap();

    QuaZipNewInfo info(name);
    info.dateTime = QDateTime(QDate(2000, 1, 1), QTime(12, 0));
    info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
    // ZIP64 adds an extra field, which `mimetype` must not have and few entries need.
    m_zip->setZip64Enabled(size >= 0xf000'0000);
    QuaZipFile entry(m_zip.get());
    if (!entry.open(QIODevice::WriteOnly, info, nullptr, 0, isStored ? 0 : Z_DEFLATED,
                    isStored ? 0 : Z_DEFAULT_COMPRESSION))
        return { .error = failure() };
    const Digest digest = pump(content, &entry, m_cancelled);
    entry.close();
    return m_file->firstError.isEmpty() && entry.getZipError() == ZIP_OK
            ? digest
            : Digest{ .error = failure() };
}

QString ZipWriter::add(const QString &name, QByteArray content, bool isStored)
{
    QBuffer buffer(&content);
    return buffer.open(QIODevice::ReadOnly) ? add(name, buffer, content.size(), isStored).error
                                            : failure();
}

Digest ZipWriter::finish()
{
    if (m_zip->isOpen())
        m_zip->close();
    if (!m_file->firstError.isEmpty() || m_zip->getZipError() != ZIP_OK)
        return { .error = failure() };
    const QString error = syncFile(*m_file);
    return error.isEmpty() ? digestOf(m_file->fileName(), m_cancelled) : Digest{ .error = error };
}

QString ZipWriter::failure() const
{
    return cannotWrite(m_file->firstError.isEmpty() ? qt_error_string(EIO) : m_file->firstError);
}

} // namespace Importer

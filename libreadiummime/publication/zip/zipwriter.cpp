#include "zipwriter.h"

#include "content/errnotext_p.h"
#include "metadata/plainfile.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

namespace ReadiumMime::Internal {
namespace {

QuaZipNewInfo undatedEntry(const QString &name)
{
    QuaZipNewInfo info(name);
    info.dateTime = QDateTime(QDate(2000, 1, 1), QTime(12, 0));
    info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
    return info;
}

} // namespace

struct ZipWriter::Packing
{
    qint64 size = 0; ///< The larger of the packed and the unpacked one.
    int method = 0;
    int level = 0;
    std::optional<quint32> crc = {}; ///< Of an entry that is written as it is packed.
    bool isNameUtf8 = true; ///< If not, it has one character for each byte.
};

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
    m_zip->setFileNameCodec("ISO-8859-1");
    m_zip->setCommentCodec("UTF-8");
    m_zip->setDataDescriptorWritingEnabled(false);
    m_zip->setOsCode(3); // Unix, wherever this runs.
    if (!m_file->open(QIODevice::ReadWrite | QIODevice::NewOnly | QIODevice::Unbuffered)
        || !m_zip->open(QuaZip::mdCreate)) {
        m_file->firstError = m_file->errorString();
        fail(Error::Write);
    }
}

ZipWriter::~ZipWriter() = default;

bool ZipWriter::add(const QString &name, qint64 size, Method method,
                    const std::function<bool(QIODevice &entry)> &write)
{
    return addEntry(undatedEntry(name),
                    method == Method::Stored ? Packing{ size }
                                             : Packing{ size, Z_DEFLATED, Z_DEFAULT_COMPRESSION },
                    write);
}

bool ZipWriter::add(const QString &name, const QByteArray &content, Method method)
{
    return add(name, content.size(), method,
               [&content](QIODevice &entry) { return entry.write(content) == content.size(); });
}

bool ZipWriter::addEntry(const QuaZipNewInfo &info, const Packing &packing,
                         const std::function<bool(QIODevice &entry)> &write)
{
    if (m_error != Error::None)
        return false;
    // ZIP64 adds an extra field, which `mimetype` must not have and few entries need.
    const bool isZip64 = packing.size >= 0xf000'0000;
    m_zip->setZip64Enabled(isZip64);
    m_zip->setUtf8Enabled(packing.isNameUtf8);
    (packing.isNameUtf8 ? zipSetFlags : zipClearFlags)(m_zip->getZipFile(), ZIP_ENCODING_UTF8);

    const qint64 header = m_file->pos();
    QuaZipFile entry(m_zip.get());
    if (!entry.open(QIODevice::WriteOnly, info, nullptr, packing.crc.value_or(0), packing.method,
                    packing.level, packing.crc.has_value()))
        return fail(Error::Write);
    const bool isWritten = write(entry);
    entry.close();
    if (!m_file->firstError.isEmpty() || entry.getZipError() != ZIP_OK)
        return fail(Error::Write);
    if (!isWritten)
        return fail(m_cancelled && *m_cancelled ? Error::Cancelled : Error::Read);

    // For a name in UTF-8, QuaZip says that version 6.3 is needed. OCF allows 1.0, 2.0 and 4.5.
    const qint64 end = m_file->pos();
    const char version = char(isZip64 ? 45 : packing.method == 0 ? 10 : 20);
    return (m_file->seek(header + 4) && m_file->write(&version, 1) == 1 && m_file->seek(end))
            || fail(Error::Write);
}

bool ZipWriter::copyEntries(const QString &path,
                            const std::function<bool(const QString &name)> &keeps)
{
    QFile file;
    QuaZip source(&file);
    source.setAutoClose(false);
    source.setFileNameCodec("ISO-8859-1");
    source.setCommentCodec("UTF-8");
    if (!openPlainFile(file, path).isEmpty() || !source.open(QuaZip::mdUnzip))
        return fail(Error::Read);
    setComment(source.getComment());

    int met = 0;
    for (bool more = source.goToFirstFile(); more; more = source.goToNextFile(), ++met) {
        if (!copyCurrentEntry(source, keeps))
            return false;
    }
    return (met > 0 && met == source.getEntriesCount()) || fail(Error::Read);
}

bool ZipWriter::copyCurrentEntry(QuaZip &source,
                                 const std::function<bool(const QString &name)> &keeps)
{
    QuaZipFileInfo64 info;
    if (!source.getCurrentFileInfo(&info))
        return fail(Error::Read);
    Packing packing = { .size = qint64(std::max(info.uncompressedSize, info.compressedSize)),
                        .crc = info.crc };
    // A name that is not marked is UTF-8 all the same, or else keeps the bytes of its code page.
    if ((info.flags & ZIP_ENCODING_UTF8) == 0) {
        const QByteArray bytes = info.name.toLatin1();
        packing.isNameUtf8 = bytes.isValidUtf8();
        if (packing.isNameUtf8)
            info.name = QString::fromUtf8(bytes);
    }
    if (!keeps(info.name))
        return m_error == Error::None;

    QuaZipFile packed(&source);
    if (info.isEncrypted()
        || !packed.open(QIODevice::ReadOnly, &packing.method, &packing.level, true))
        return fail(Error::Read);
    if (packing.method == 0)
        packing.level = 0;
    QuaZipNewInfo copy = undatedEntry(info.name);
    copy.externalAttr = info.externalAttr;
    copy.uncompressedSize = info.uncompressedSize;
    return addEntry(copy, packing, [&](QIODevice &entry) {
        constexpr qint64 step = 1 << 18;
        for (auto left = qint64(info.compressedSize); left > 0;) {
            const QByteArray bytes = packed.read(std::min(left, step));
            if ((m_cancelled && *m_cancelled) || bytes.isEmpty()
                || entry.write(bytes) != bytes.size())
                return false;
            left -= bytes.size();
        }
        return true;
    });
}

void ZipWriter::setComment(const QString &comment)
{
    m_comment = comment;
    m_zip->setComment(comment);
}

bool ZipWriter::finish()
{
    if (m_error != Error::None)
        return false;
    m_zip->close();
    return (m_file->firstError.isEmpty() && m_zip->getZipError() == ZIP_OK) || fail(Error::Write);
}

QFile &ZipWriter::file()
{
    return *m_file;
}

QString ZipWriter::writeError() const
{
    return m_file->firstError.isEmpty() ? errnoText(EIO) : m_file->firstError;
}

bool ZipWriter::fail(Error error)
{
    if (m_error == Error::None)
        m_error = error;
    return false;
}

} // namespace ReadiumMime::Internal

#include "archives/zipentry_p.h"

#include <QtCore/QScopeGuard>

#include <quazip.h>
#include <quazipfile.h>
#include <zlib.h>

namespace ReadiumMime {
namespace {

using Status = EntryData::Status;

constexpr quint16 storedMethod = 0;
constexpr quint16 deflatedMethod = 8;

quint32 updatedCrc(quint32 crc, const char *data, qint64 size)
{
    return size > 0 ? quint32(crc32_z(crc, reinterpret_cast<const Bytef *>(data), size_t(size)))
                    : crc;
}

/// QuaZip reports a wrong checksum only on closing, so this checks it as the last byte is read.
class StreamedZipEntry final : public QIODevice
{
public:
    StreamedZipEntry(const ContentPtr &content, const ArchiveEntry &entry)
        : m_device(openDevice(content, 0, content->size())),
          m_zip(m_device.get()),
          m_file(&m_zip),
          m_left(entry.size),
          m_expectedCrc(entry.crc)
    {
        m_zip.setAutoClose(false);
        bool found = m_zip.open(QuaZip::mdUnzip) && m_zip.goToFirstFile();
        for (quint32 skipped = 0; found && skipped < entry.ordinal; ++skipped)
            found = m_zip.goToNextFile();
        if (found && m_file.open(ReadOnly))
            QIODevice::open(ReadOnly | Unbuffered);
    }

    bool isSequential() const override { return true; }
    qint64 bytesAvailable() const override { return m_left + QIODevice::bytesAvailable(); }

private:
    qint64 readData(char *data, qint64 maxSize) override
    {
        if (m_left == 0 || maxSize == 0)
            return 0;
        const qint64 count = m_file.read(data, std::min({ maxSize, m_left, Limits::Document }));
        m_crc = updatedCrc(m_crc, data, count);
        if (count <= 0 || (count == m_left && m_crc != m_expectedCrc))
            return -1;
        m_left -= count;
        return count;
    }

    qint64 writeData(const char * /*data*/, qint64 /*size*/) override { return -1; }

    std::unique_ptr<QIODevice> m_device;
    QuaZip m_zip;
    QuaZipFile m_file;
    qint64 m_left;
    quint32 m_expectedCrc;
    quint32 m_crc = 0;
};

qint64 dataOffset(Content &content, const ArchiveEntry &entry)
{
    const QByteArray bytes = content.read(entry.offset, localHeaderSize);
    const Bytes header = view(bytes);
    if (bytes.size() < localHeaderSize || !header.starts_with(localHeaderMark))
        return -1;
    return entry.offset + localHeaderSize + littleEndian<quint16>(header, 26)
            + littleEndian<quint16>(header, 28);
}

EntryData inflateEntry(Content &content, qint64 offset, const ArchiveEntry &entry, qint64 maxSize)
{
    z_stream stream = {};
    if (inflateInit2(&stream, -MAX_WBITS) != Z_OK)
        return {};
    const auto end = qScopeGuard([&stream] { inflateEnd(&stream); });

    QByteArray input;
    QByteArray output;
    qint64 consumed = 0;
    qint64 produced = 0;
    int result = Z_OK;
    // Endless empty blocks produce nothing, so the input is bounded too.
    const qint64 inputLimit = std::min(entry.storedSize, 2 * maxSize + Limits::Block);
    while (result == Z_OK && produced <= maxSize) {
        if (stream.avail_in == 0) {
            const qint64 step = std::clamp(maxSize, Limits::KiB, Limits::Window);
            input = content.read(offset + consumed, std::min(step, inputLimit - consumed));
            consumed += input.size();
            stream.next_in = reinterpret_cast<Bytef *>(input.data());
            stream.avail_in = uInt(input.size());
        }
        if (produced == output.size()) {
            const qint64 guess = std::clamp(entry.size + 1, Limits::KiB, Limits::MiB);
            output.resize(std::min(produced + std::clamp(produced, guess, Limits::Document),
                                   maxSize + 1));
        }
        stream.next_out = reinterpret_cast<Bytef *>(output.data() + produced);
        stream.avail_out = uInt(output.size() - produced);
        result = inflate(&stream, Z_NO_FLUSH);
        produced = output.size() - stream.avail_out;
    }
    output.truncate(std::min(produced, maxSize));
    if (produced > maxSize)
        return { Status::Cut, output };
    return { result == Z_STREAM_END ? Status::Whole : Status::Damaged, output };
}

EntryData copyEntry(Content &content, qint64 offset, const ArchiveEntry &entry, qint64 maxSize)
{
    const qint64 wanted = std::min(entry.storedSize, maxSize);
    QByteArray bytes = content.read(offset, wanted);
    if (bytes.size() < wanted)
        return { Status::Damaged, bytes };
    // With no size to go by, the bytes run on into the data descriptor.
    if (const auto descriptor = entry.isSizeKnown ? -1 : bytes.lastIndexOf("PK\x07\x08");
        descriptor >= 0)
        return { Status::Whole, bytes.first(descriptor) };
    return { wanted < entry.storedSize ? Status::Cut : Status::Whole, bytes };
}

EntryData streamEntry(const ContentPtr &content, const ArchiveEntry &entry, qint64 maxSize)
{
    StreamedZipEntry device(content, entry);
    if (!device.isOpen())
        return {};
    QByteArray bytes;
    while (bytes.size() < std::min(entry.size, maxSize)) {
        const QByteArray more = device.read(std::min(Limits::Window, maxSize - bytes.size()));
        if (more.isEmpty())
            return {}; // QuaZip opens entries of methods that it was built without.
        bytes += more;
    }
    return { entry.size > maxSize ? Status::Cut : Status::Whole, bytes };
}

} // namespace

EntryData readZipEntry(const ContentPtr &content, const ArchiveEntry &entry, qint64 maxSize)
{
    if (entry.isEncrypted)
        return {};
    if (entry.method != storedMethod && entry.method != deflatedMethod)
        return streamEntry(content, entry, maxSize);

    const qint64 offset = dataOffset(*content, entry);
    if (offset < 0)
        return { Status::Damaged };
    EntryData data = entry.method == storedMethod ? copyEntry(*content, offset, entry, maxSize)
                                                  : inflateEntry(*content, offset, entry, maxSize);
    if (data.status == Status::Whole && entry.isSizeKnown
        && updatedCrc(0, data.bytes.constData(), data.bytes.size()) != entry.crc) {
        data.status = Status::Damaged;
    }
    return data;
}

std::unique_ptr<QIODevice> openZipEntry(const ContentPtr &content, const ArchiveEntry &entry)
{
    if (entry.isEncrypted)
        return nullptr;
    auto device = std::make_unique<StreamedZipEntry>(content, entry);
    if (!device->isOpen())
        return nullptr;
    return device;
}

} // namespace ReadiumMime

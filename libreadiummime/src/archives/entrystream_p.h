#pragma once

#include "content/content_p.h"

namespace ReadiumMime {

/// Why the bytes of an entry cannot be had.
enum class EntryFault {
    None,
    Encrypted,
    Unsupported, ///< It is packed in a way that cannot be unpacked here.
    Split, ///< A part of it lies in another volume.
    TooLarge, ///< Too much would have to be unpacked to reach it.
    Unreadable, ///< The system did not give the bytes.
    Cut,
    Damaged,
};

/// The unpacked bytes of one entry. It must not outlive its reader.
class EntryStream
{
public:
    EntryStream() = default;
    virtual ~EntryStream() = default;
    Q_DISABLE_COPY_MOVE(EntryStream)

    /// Up to \a maxSize bytes, which must be positive; 0 at the end and after a fault.
    qint64 read(char *data, qint64 maxSize);
    /// Reads up to \a size bytes and drops them. Returns how many there were.
    qint64 skip(qint64 size);
    EntryFault fault() const { return m_fault; }
    /// Makes it a fault if the bytes, at their end, do not have this CRC-32.
    void expectCrc(quint32 crc) { m_expectedCrc = crc; }

protected:
    virtual qint64 unpack(char *data, qint64 maxSize) = 0;
    /// Records \a fault, and returns 0.
    qint64 fail(EntryFault fault);

private:
    std::optional<quint32> m_expectedCrc;
    quint32 m_crc = 0;
    EntryFault m_fault = EntryFault::None;
    bool m_isAtEnd = false;
};

using EntryStreamPtr = std::unique_ptr<EntryStream>;

EntryStreamPtr failedStream(EntryFault fault);
/// The \a size bytes at \a offset, as they are.
EntryStreamPtr storedStream(ContentPtr content, qint64 offset, qint64 size);

/// What surrounds a deflated stream. The checksum of a wrapping is checked.
enum class Wrapping { None, Zlib, Gzip };
/// Inflates up to \a size bytes at \a offset, and reads \a step of them at a time.
EntryStreamPtr inflatedStream(ContentPtr content, qint64 offset, qint64 size, Wrapping wrapping,
                              qint64 step = Limits::Window);
/// The same for an unwrapped stream, faster; null unless it gives exactly \a size bytes.
EntryStreamPtr inflatedAtOnce(const QByteArray &packed, qint64 size);
/// As fast, for a size that is not known. Returns the size; none if \a packed is damaged, or holds
/// more than fits into \a buffer.
std::optional<qint64> inflateZlibInto(QByteArray &buffer, const QByteArray &packed);

/// The CRC-32 of ZIP, RAR, 7z and PNG, continued from \a crc.
quint32 crc32Of(Bytes bytes, quint32 crc = 0);

} // namespace ReadiumMime

// Streams entries through libarchive, which can only go forward.

#include "archives/libarchive_p.h"

namespace ReadiumMime {
namespace {

using Kind = ArchiveReader::Kind;

/// Where a pass over an archive waits between two entries.
using IdlePass = std::shared_ptr<std::unique_ptr<LibArchive>>;

class UnpackedStream final : public EntryStream
{
public:
    /// Gives the record at \a ordinal, and no more of it than \a size.
    UnpackedStream(ContentPtr content, Kind kind, IdlePass idle, quint32 ordinal,
                   qint64 size = ArchiveReader::everything)
        : m_content(std::move(content)),
          m_idle(std::move(idle)),
          m_pass(std::move(*m_idle)),
          m_left(size)
    {
        if (!m_pass || m_pass->records() > ordinal)
            m_pass = std::make_unique<LibArchive>(*m_content, kind, ArchiveReader::everything);
        // In a solid archive all that lies ahead of the entry has to be unpacked too.
        qint64 budget = Limits::unpackedFrom(m_content->size());
        while (fault() == EntryFault::None && m_pass->records() <= ordinal) {
            archive_entry *record = m_pass->next();
            if (!record)
                fail(m_pass->fault());
            else if (m_pass->records() <= ordinal)
                budget -= std::clamp<qint64>(archive_entry_size(record), 0, budget);
            if (budget == 0)
                fail(EntryFault::TooLarge);
        }
    }
    ~UnpackedStream() override { releasePass(); }
    Q_DISABLE_COPY_MOVE(UnpackedStream)

private:
    qint64 unpack(char *data, qint64 maxSize) override
    {
        const qint64 count = m_left > 0 ? m_pass->read(data, std::min(maxSize, m_left)) : 0;
        if (count < 0)
            return fail(m_pass->fault());
        if (count == 0)
            releasePass();
        m_left -= count;
        return count;
    }

    void releasePass()
    {
        if (m_pass && fault() == EntryFault::None)
            *m_idle = std::move(m_pass);
    }

    ContentPtr m_content;
    IdlePass m_idle;
    std::unique_ptr<LibArchive> m_pass;
    qint64 m_left;
};

/// The data of a ZIP's entry behind a header of our making, so that libarchive need not find its
/// way through an archive that only our index tolerates.
class LoneZipEntry final : public Content
{
public:
    LoneZipEntry(ContentPtr content, qint64 offset, const ArchiveEntry &entry)
        : m_content(std::move(content)), m_offset(offset), m_size(entry.storedSize)
    {
        const auto put = [this](auto number) {
            number = qToLittleEndian(number);
            m_header.append(reinterpret_cast<const char *>(&number), sizeof number);
        };
        put(quint16(63)); // version
        put(quint16(0)); // flags
        put(entry.method);
        put(quint32(0)); // time
        put(entry.crc);
        put(~quint64(0)); // The sizes are in the ZIP64 field.
        put(quint16(1)); // name
        put(quint16(20)); // extra fields
        m_header += 'e';
        put(quint16(1));
        put(quint16(16));
        put(entry.size);
        put(entry.storedSize);
    }

private:
    /// Decoders look a little past the data, where a ZIP always has more.
    static constexpr qint64 slack = 22;

    qint64 measure() override { return m_header.size() + m_size + slack; }

    QByteArray fetch(qint64 offset, qint64 length) override
    {
        const QByteArray header = m_header.mid(offset, length);
        offset += header.size();
        return header
                + m_content->read(m_offset + offset - m_header.size(),
                                  std::min(length - header.size(), measure() - offset));
    }

    ContentPtr m_content;
    qint64 m_offset;
    qint64 m_size;
    QByteArray m_header = "PK\x03\x04";
};

class DecompressedStream final : public EntryStream
{
public:
    explicit DecompressedStream(ContentPtr content)
        : m_content(std::move(content)), m_pass(*m_content, std::nullopt, ArchiveReader::everything)
    {
        if (!m_pass.next() && m_pass.hasFailed())
            fail(m_pass.fault());
    }

private:
    qint64 unpack(char *data, qint64 maxSize) override
    {
        const qint64 count = m_pass.records() > 0 ? m_pass.read(data, maxSize) : 0;
        return count < 0 ? fail(m_pass.fault()) : count;
    }

    ContentPtr m_content;
    LibArchive m_pass;
};

IdlePass noPassYet()
{
    return std::make_shared<std::unique_ptr<LibArchive>>();
}

} // namespace

Unpacker makeUnpacker(const ContentPtr &content, Kind kind)
{
    return [content, kind, idle = noPassYet()](quint32 ordinal) {
        return std::make_unique<UnpackedStream>(content, kind, idle, ordinal);
    };
}

EntryStreamPtr decompressedStream(const ContentPtr &content)
{
    return std::make_unique<DecompressedStream>(content);
}

EntryStreamPtr streamRareZipMethod(const ContentPtr &content, qint64 offset,
                                   const ArchiveEntry &entry)
{
    return std::make_unique<UnpackedStream>(std::make_shared<LoneZipEntry>(content, offset, entry),
                                            Kind::Zip, noPassYet(), 0, entry.size);
}

} // namespace ReadiumMime

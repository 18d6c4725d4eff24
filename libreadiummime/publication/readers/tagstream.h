#pragma once

#include <QtCore/QIODevice>

#include <taglib.h>
#include <tiostream.h>

namespace ReadiumMime::Internal {

/// Lets TagLib read a device, and never write to it.
///
/// Tags lie at the two ends of a file. Of a sequential device, such as a compressed track, only
/// those are kept, and what lies between them reads as zeros.
class TagStream final : public TagLib::IOStream
{
#if TAGLIB_MAJOR_VERSION >= 2
    using Offset = TagLib::offset_t;
    using Start = TagLib::offset_t;
    using Size = size_t;
#else
    using Offset = long;
    using Start = unsigned long;
    using Size = unsigned long;
#endif

public:
    /// TagLib chooses its parser by \a extension.
    TagStream(QIODevice &device, const QString &extension);

    [[nodiscard]] TagLib::FileName name() const override
    {
        return m_name.constData();
    }
    TagLib::ByteVector readBlock(Size length) override;
    void seek(Offset offset, Position from) override;
    [[nodiscard]] Offset tell() const override
    {
        return Offset(m_position);
    }
    Offset length() override
    {
        return Offset(m_size);
    }
    [[nodiscard]] bool isOpen() const override
    {
        return true;
    }

    [[nodiscard]] bool readOnly() const override
    {
        return true;
    }
    void writeBlock(const TagLib::ByteVector &) override { }
    void insert(const TagLib::ByteVector &, Start, Size) override { }
    void removeBlock(Start, Size) override { }
    void truncate(Offset) override { }

private:
    void keepEnds();

    QIODevice &m_device;
    QByteArray m_name;
    QByteArray m_head;
    QByteArray m_tail;
    qint64 m_size = 0;
    qint64 m_position = 0;
    qint64 m_budget = qint64(96) << 20; ///< Ends a search through a whole file that has no tag.
};

} // namespace ReadiumMime::Internal

#include "content/content_p.h"

#include <QtCore/QCoreApplication>

namespace ReadiumMime {
namespace {

class MemoryContent final : public Content
{
public:
    MemoryContent(std::function<QByteArray()> load, bool partial)
        : m_load(std::move(load)), m_partial(partial)
    {
    }

    bool isPartial() override { return m_partial; }

private:
    qint64 measure() override { return bytes().size(); }
    QByteArray fetch(qint64 offset, qint64 length) override { return bytes().mid(offset, length); }

    const QByteArray &bytes()
    {
        if (m_load)
            m_bytes = std::exchange(m_load, {})();
        return m_bytes;
    }

    std::function<QByteArray()> m_load;
    QByteArray m_bytes;
    bool m_partial;
};

class ContentDevice final : public QIODevice
{
public:
    ContentDevice(ContentPtr content, qint64 offset, qint64 size)
        : m_content(std::move(content)), m_offset(offset), m_size(size)
    {
        QIODevice::open(ReadOnly | Unbuffered);
    }

    qint64 size() const override { return m_size; }

private:
    qint64 readData(char *data, qint64 maxSize) override
    {
        const qint64 wanted = std::min(maxSize, m_size - pos());
        if (wanted <= 0)
            return 0;
        const QByteArray bytes = m_content->read(m_offset + pos(), wanted);
        std::copy(bytes.begin(), bytes.end(), data);
        if (bytes.isEmpty())
            setErrorString(m_content->error());
        return bytes.isEmpty() ? -1 : bytes.size();
    }

    qint64 writeData(const char * /*data*/, qint64 /*size*/) override { return -1; }

    ContentPtr m_content;
    qint64 m_offset;
    qint64 m_size;
};

} // namespace

Bytes Content::head()
{
    if (!m_head)
        m_head = fetchCounted(0, Limits::Block);
    return view(*m_head);
}

Bytes Content::tail()
{
    if (size() <= Limits::Block)
        return head();
    if (!m_tail)
        m_tail = read(size() - Limits::Block, Limits::Block);
    return view(*m_tail);
}

QByteArray Content::read(qint64 offset, qint64 length)
{
    // Offsets come from files. Far beyond any real size, sums of them could overflow.
    constexpr qint64 beyondAnyFile = qint64(1) << 60;
    if (offset < 0 || offset > beyondAnyFile || length <= 0)
        return {};
    length = std::min(length, beyondAnyFile);

    const auto headSize = qint64(head().size());
    if (offset + length <= headSize || headSize < Limits::Block)
        return m_head->mid(offset, length);
    if (m_tail && offset >= size() - Limits::Block)
        return m_tail->mid(offset - (size() - Limits::Block), length);
    if (offset < headSize && length <= Limits::Window)
        return m_head->sliced(offset) + fetchCounted(headSize, offset + length - headSize);

    constexpr qint64 smallRead = 1024;
    if (length >= smallRead)
        return fetchCounted(offset, length);
    if (offset < m_recentOffset || offset + length > m_recentOffset + m_recent.size()) {
        m_recent = fetchCounted(offset, smallRead);
        m_recentOffset = offset;
    }
    return m_recent.mid(offset - m_recentOffset, length);
}

QByteArray Content::readLast(qint64 length)
{
    return read(std::max<qint64>(0, size() - length), length);
}

qint64 Content::size()
{
    if (!m_size)
        m_size = measure();
    return *m_size;
}

bool Content::mayGoOn()
{
    if (m_progress && !m_isCancelled && !m_progress(std::min(m_bytesRead, size()), size())) {
        m_isCancelled = true;
        fail(QCoreApplication::translate("FileContent", "Reading was cancelled."));
    }
    return !m_isCancelled;
}

void Content::fail(const QString &error)
{
    if (m_error.isEmpty())
        m_error = error;
}

QByteArray Content::fetchCounted(qint64 offset, qint64 length)
{
    if (!mayGoOn())
        return {};
    QByteArray bytes = fetch(offset, length);
    m_bytesRead += bytes.size();
    return bytes;
}

ContentPtr bytesContent(std::function<QByteArray()> load)
{
    return std::make_shared<MemoryContent>(std::move(load), false);
}

ContentPtr partialContent(const QByteArray &start)
{
    return std::make_shared<MemoryContent>([start] { return start; }, true);
}

std::unique_ptr<QIODevice> openDevice(ContentPtr content, qint64 offset, qint64 size)
{
    return std::make_unique<ContentDevice>(std::move(content), offset, size);
}

} // namespace ReadiumMime

#include "bytes.h"

#include "metadata/plainfile.h"

namespace ReadiumMime::Internal {

BinaryFile::BinaryFile(const QString &path)
{
    if (openPlainFile(m_file, path).isEmpty())
        m_size = m_file.size();
}

QByteArray BinaryFile::read(qint64 offset, qint64 length)
{
    constexpr qint64 largest = qint64(32) << 20;
    if (offset < 0 || offset >= m_size || length <= 0 || !m_file.seek(offset))
        return {};
    return m_file.read(std::min({ length, largest, m_size - offset }));
}

QByteArray startOfFile(const QString &path)
{
    BinaryFile file(path);
    return file.read(0, file.size());
}

} // namespace ReadiumMime::Internal

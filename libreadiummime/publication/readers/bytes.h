#pragma once

// Reads from files and buffers. What lies outside them reads as nothing, or as 0.

#include <QtCore/QFile>
#include <QtCore/QtEndian>

namespace ReadiumMime::Internal {

template<typename Number>
[[nodiscard]] qint64 bigEndianAt(QByteArrayView bytes, qint64 offset)
{
    const bool isInside = offset >= 0 && offset <= bytes.size() - qint64(sizeof(Number));
    return isInside ? qFromBigEndian<Number>(bytes.constData() + offset) : 0;
}

template<typename Number>
[[nodiscard]] qint64 littleEndianAt(QByteArrayView bytes, qint64 offset)
{
    return qbswap(Number(bigEndianAt<Number>(bytes, offset)));
}

/// A file that is read in pieces.
class BinaryFile
{
public:
    explicit BinaryFile(const QString &path);

    [[nodiscard]] qint64 size() const { return m_size; }
    /// At most 32 MiB, the size of the largest document or picture that is read whole.
    [[nodiscard]] QByteArray read(qint64 offset, qint64 length);

private:
    QFile m_file;
    qint64 m_size = 0;
};

/// As much as BinaryFile::read() gives.
[[nodiscard]] QByteArray startOfFile(const QString &path);

} // namespace ReadiumMime::Internal

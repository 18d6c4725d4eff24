#pragma once

#include "binaryfile.h"

namespace ReadiumMime::Internal {

/// Reads one value after another. Past the end, each is empty or 0.
class FieldReader
{
public:
    explicit FieldReader(QByteArray bytes) : m_bytes(std::move(bytes)) { }

    [[nodiscard]] bool atEnd() const { return m_position >= m_bytes.size(); }
    [[nodiscard]] qint64 position() const { return m_position; }

    QByteArray take(qint64 count)
    {
        const QByteArray bytes = m_bytes.mid(m_position, std::max<qint64>(count, 0));
        m_position += bytes.size();
        return bytes;
    }

    template<typename Number>
    qint64 takeBigEndian()
    {
        return bigEndianAt<Number>(take(sizeof(Number)), 0);
    }

    /// Seven bits in each byte, the highest first. The eighth bit says that more follow.
    qint64 takeVariable()
    {
        quint64 number = 0;
        for (qint64 byte = 0x80; byte >= 0x80;) {
            byte = takeBigEndian<quint8>();
            number = number << 7 | quint64(byte & 0x7f);
        }
        return qint64(number & 0xffff'ffff'ffff);
    }

    /// The bytes whose count takeVariable() gives.
    QByteArray takeCounted() { return take(takeVariable()); }

private:
    QByteArray m_bytes;
    qint64 m_position = 0;
};

} // namespace ReadiumMime::Internal

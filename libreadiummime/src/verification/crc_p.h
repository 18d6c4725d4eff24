#pragma once

#include "content/bytes_p.h"

#include <array>

namespace ReadiumMime {

/// A CRC that takes the highest bit first and inverts nothing, as those of Ogg and FLAC do.
template<unsigned Bits, quint32 Polynomial>
class ForwardCrc
{
public:
    void add(Bytes bytes)
    {
        static constexpr Tables tables = makeTables();
        for (; bytes.size() >= 8; bytes.remove_prefix(8)) {
            const quint64 word = qFromBigEndian<quint64>(bytes.data()) ^ quint64(m_state) << 32;
            m_state = 0;
            for (size_t index = 0; index < 8; ++index)
                m_state ^= tables[index][word >> 8 * index & 0xff];
        }
        for (const char byte : bytes)
            m_state = m_state << 8 ^ tables[0][m_state >> 24 ^ quint8(byte)];
    }

    quint32 value() const { return m_state >> (32 - Bits); }

private:
    /// Table N holds the effect of a byte that N more bytes follow.
    using Tables = std::array<std::array<quint32, 256>, 8>;

    static constexpr Tables makeTables()
    {
        Tables tables = {};
        for (quint32 byte = 0; byte < 256; ++byte) {
            quint32 state = byte << 24;
            for (auto &table : tables) {
                for (int bit = 0; bit < 8; ++bit)
                    state = state << 1 ^ (state >> 31 != 0 ? Polynomial << (32 - Bits) : 0);
                table[byte] = state;
            }
        }
        return tables;
    }

    quint32 m_state = 0; ///< In the highest bits.
};

} // namespace ReadiumMime

#pragma once

#include "common.h"
#include "support/longsamples.h"

#include <QtCore/QBuffer>

inline Inspection verifyBytes(QByteArray bytes, const Hints &hints = {})
{
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    return verifyDevice(&buffer, hints);
}

inline QByteArray zeroed(QByteArray bytes, qsizetype offset, qsizetype length = -1)
{
    length = length < 0 ? bytes.size() - offset : length;
    return bytes.replace(offset, length, zeros(length));
}

inline QByteArray flipped(QByteArray bytes, qsizetype offset, int bit = 0)
{
    bytes[offset] = char(bytes[offset] ^ 1 << bit);
    return bytes;
}

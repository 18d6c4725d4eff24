#pragma once

// Writes archives byte by byte, so that a test can give one any oddity.

#include <QtCore/QList>
#include <QtCore/QtEndian>

namespace Samples {

template<int Size>
QByteArray le(quint64 number)
{
    QByteArray bytes(8, 0);
    qToLittleEndian(number, bytes.data());
    return bytes.left(Size);
}

template<int Size>
QByteArray be(quint64 number)
{
    QByteArray bytes(8, 0);
    qToBigEndian(number, bytes.data());
    return bytes.right(Size);
}

inline QByteArray zeros(qsizetype count)
{
    return { count, '\0' };
}

struct Part
{
    QByteArray name;
    QByteArray data = "x";
    bool isDeflated = false;
    bool isEncrypted = false;
    qint64 declaredSize = -1; ///< A lie about the unpacked size.
    QByteArray extraField = {}; ///< In a ZIP.
};
using Parts = QList<Part>;

struct ZipStyle
{
    bool zip64 = false;
    bool descriptors = false;
    QByteArray comment = {};
};

QByteArray zip(const Parts &parts, const ZipStyle &style = {});
/// The two ends of a ZIP64 whose last entry, \a name, is \a gap zeros.
std::pair<QByteArray, QByteArray> hugeZip(const Parts &parts, const QByteArray &name, qint64 gap);
QByteArray rar4(const Parts &parts);
QByteArray rar5(const Parts &parts);
QByteArray sevenZip(const Parts &parts);
QByteArray tar(const Parts &parts);
QByteArray gzip(const QByteArray &bytes);
quint32 crc(const QByteArray &bytes);

/// \a parts with \a part in place of the one of its name, or at the end.
Parts with(Parts parts, const Part &part);
Parts without(Parts parts, const QByteArray &name);
Parts prefixed(Parts parts, const QByteArray &prefix);

} // namespace Samples

#include "chapters.h"

#include "bytes.h"
#include "values.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// The content of the box that \a types lead to, each inside the one before.
QByteArray nestedBox(QIODevice &device, const QByteArrayList &types)
{
    qint64 at = 0;
    qint64 end = device.size();
    qsizetype depth = 0;
    for (int count = 0; count < 1000 && at < end && device.seek(at); ++count) {
        const QByteArray header = device.read(16);
        const bool isLarge = bigEndianAt<quint32>(header, 0) == 1;
        const qint64 size =
                isLarge ? bigEndianAt<qint64>(header, 8) : bigEndianAt<quint32>(header, 0);
        const qint64 headerSize = isLarge ? 16 : 8;
        if (size < headerSize || size > end - at)
            break;
        if (header.mid(4, 4) != types[depth]) {
            at += size;
            continue;
        }
        end = at + size;
        at += headerSize;
        if (++depth == types.size())
            return device.seek(at) ? device.read(std::min<qint64>(end - at, 1 << 17))
                                   : QByteArray();
    }
    return {};
}

} // namespace

QList<Chapter> vorbisChapters(const QHash<QString, QStringList> &comments)
{
    QList<Chapter> chapters;
    for (const auto &[name, values] : comments.asKeyValueRange()) {
        if (name.startsWith("CHAPTER"_L1) && toNumber(QStringView(name).sliced(7)))
            chapters.append(
                    { comments.value(name + "NAME"_L1).value(0), toSeconds(values.value(0)) });
    }
    std::ranges::sort(chapters, {}, &Chapter::start);
    return chapters;
}

QList<Chapter> mp4Chapters(QIODevice &device)
{
    constexpr double unitsPerSecond = 1e7;
    const QByteArray box =
            device.isSequential() ? QByteArray() : nestedBox(device, { "moov", "udta", "chpl" });
    // A version, flags, in version 1 four more bytes, and a count. Then times and short strings.
    QList<Chapter> chapters;
    for (qint64 at = box.startsWith('\0') ? 5 : 9; at + 9 <= box.size();) {
        const qint64 length = bigEndianAt<quint8>(box, at + 8);
        chapters.append({ QString::fromUtf8(box.mid(at + 9, length)),
                          double(bigEndianAt<qint64>(box, at)) / unitsPerSecond });
        at += 9 + length;
    }
    return chapters;
}

} // namespace ReadiumMime::Internal

#include "chapters.h"

#include "parsers/boxreader_p.h"
#include "values.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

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
    if (device.isSequential())
        return {};
    const ContentPtr content = deviceContent(&device);
    BoxReader boxes(*content, 1000, BoxReader::Types::Any);
    const auto movie = boxes.child(Box{ {}, 0, content->size() }, "moov");
    const auto list = boxes.child(boxes.child(movie, "udta"), "chpl");
    const QByteArray box =
            boxes.field(list, 0, list ? std::min<qint64>(list->end - list->body, 1 << 17) : 0);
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

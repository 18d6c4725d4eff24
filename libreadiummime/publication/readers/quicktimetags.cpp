#include "quicktimetags.h"

#include "parsers/boxreader_p.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// From "album_artist" or "com.apple.quicktime.title".
QString tagNameOf(const QByteArray &key)
{
    const QString name = QString::fromUtf8(key).section(u'.', -1).remove(u'_').toUpper();
    return name == "TRACK"_L1 || name == "DISC"_L1 ? name + "NUMBER"_L1 : name;
}

} // namespace

QHash<QString, QStringList> quickTimeTags(QIODevice &device, QList<qint64> *typeOffsets)
{
    constexpr qint64 longest = 1 << 14;
    if (device.isSequential())
        return {};
    const ContentPtr content = deviceContent(&device);
    BoxReader boxes(*content, 1000, BoxReader::Types::Any);
    const auto textOf = [&](const Box &box, qint64 offset) {
        return boxes.field(box, offset, std::min(box.end - box.body - offset, longest));
    };
    const auto movie = boxes.child(Box{ {}, 0, content->size() }, "moov");

    QHash<QString, QStringList> tags;
    for (auto meta :
         { boxes.child(movie, "meta"), boxes.child(boxes.child(movie, "udta"), "meta") }) {
        const qint64 typeOffset = meta ? meta->body - 4 : 0;
        // ISO's has a version ahead of its boxes, and QuickTime's has none.
        if (meta && boxes.field(meta, 4) != "hdlr")
            meta->body += 4;
        const auto keys = boxes.child(meta, "keys");
        const auto items = boxes.child(meta, "ilst");
        if (!keys || !items)
            continue;
        if (typeOffsets)
            typeOffsets->append(typeOffset);
        QStringList names;
        for (auto key = boxes.at(keys->body + 8, keys->end); key;
             key = boxes.at(key->end, keys->end))
            names.append(tagNameOf(textOf(*key, 0)));
        // An item's type is the number of its key. The type 1 of its data is UTF-8.
        for (auto item = boxes.at(items->body, items->end); item;
             item = boxes.at(item->end, items->end)) {
            const auto data = boxes.child(item, "data");
            if (data && bigEndianAt<quint32>(boxes.field(data, 0), 0) == 1)
                tags[names.value(bigEndianAt<quint32>(item->type, 0) - 1)].append(
                        QString::fromUtf8(textOf(*data, 8)));
        }
    }
    return tags;
}

} // namespace ReadiumMime::Internal

#include "parsers/isomedia_p.h"

namespace ReadiumMime {
namespace {

struct Box
{
    QByteArray type;
    qint64 body = 0;
    qint64 end = 0;
};

class BoxReader
{
public:
    explicit BoxReader(Content &content) : m_content(content) { }

    /// The box at \a offset. Its end is as declared, and may lie past \a limit.
    std::optional<Box> at(qint64 offset, qint64 limit)
    {
        if (limit - offset < 8 || --m_budget < 0)
            return std::nullopt;
        const QByteArray header = m_content.read(offset, 16);
        quint64 size = bigEndian<quint32>(view(header), 0);
        const qint64 headerSize = size == 1 ? 16 : 8;
        if (size == 1)
            size = std::min(bigEndian<quint64>(view(header), 8), quint64(1) << 60);
        else if (size == 0)
            size = quint64(limit - offset);
        const Bytes type = mid(view(header), 4, 4);
        const bool isType = type.size() == 4
                && std::ranges::all_of(type, [](char c) { return c >= ' ' && c <= '~'; });
        if (!isType || qint64(size) < headerSize)
            return std::nullopt;
        return Box{ qtView(type).toByteArray(), offset + headerSize, offset + qint64(size) };
    }

    std::optional<Box> child(const std::optional<Box> &parent, Bytes type)
    {
        auto box = parent ? at(parent->body, parent->end) : std::nullopt;
        while (box && view(box->type) != type)
            box = at(box->end, parent->end);
        return box;
    }

    QByteArray field(const std::optional<Box> &box, qint64 offset)
    {
        return box ? m_content.read(box->body + offset, 4) : QByteArray();
    }

private:
    Content &m_content;
    int m_budget = 2048;
};

void readTrack(BoxReader &boxes, const Box &track, IsoMedia &media)
{
    const auto mdia = boxes.child(track, "mdia");
    const QByteArray handler = boxes.field(boxes.child(mdia, "hdlr"), 8);
    if (handler != "soun" && handler != "vide")
        return;
    const auto descriptions = boxes.child(boxes.child(boxes.child(mdia, "minf"), "stbl"), "stsd");
    const QByteArray format = boxes.field(descriptions, 12);
    media.hasAudio = media.hasAudio || handler == "soun";
    media.hasVideo = media.hasVideo || (handler == "vide" && format != "jpeg" && format != "png ");
    media.hasFairPlay = media.hasFairPlay || isOneOf(view(format), "drms drmi");
    media.hasOtherEncryption = media.hasOtherEncryption || isOneOf(view(format), "enca encv aavd");
}

} // namespace

IsoMedia IsoMedia::read(Content &content)
{
    IsoMedia media;
    BoxReader boxes(content);
    const qint64 size = content.size();
    // The fragments of a fragmented file are too many to walk, and add no track.
    for (auto box = boxes.at(0, size); box && box->type != "moof"; box = boxes.at(box->end, size)) {
        media.isCut = box->end > size && (box->type == "mdat" || box->type == "moov");
        if (box->type != "moov" || std::exchange(media.hasMovie, true))
            continue;
        for (auto track = boxes.at(box->body, box->end); track;
             track = boxes.at(track->end, box->end)) {
            if (track->type == "trak")
                readTrack(boxes, *track, media);
        }
    }
    return media;
}

bool IsoMedia::hasBrand(Bytes head, Bytes brands)
{
    const Bytes box = mid(head, 0, bigEndian<quint32>(head, 0));
    for (size_t at = 8; at + 4 <= box.size(); at += at == 8 ? 8 : 4) {
        if (isOneOf(trimmed(box.substr(at, 4)), brands))
            return true;
    }
    return false;
}

} // namespace ReadiumMime

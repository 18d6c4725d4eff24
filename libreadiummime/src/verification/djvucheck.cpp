// The chunks of a DjVu file, which nest as those of EA IFF 85 do.

#include "verification/checks_p.h"

namespace ReadiumMime {
namespace {

bool isChunkName(Bytes name)
{
    return name.size() == 4
            && std::ranges::all_of(name, [](char c) { return c >= ' ' && c <= '~'; });
}

/// A document holds pages, and a page holds chunks.
Damage checkChunks(Content &content, const ZeroMap &zeros, ByteSpan form, int depth)
{
    constexpr qint64 headerSize = 8;
    Damage damage;
    for (qint64 at = form.offset; form.end - at >= headerSize && !damage; at += at % 2) {
        const QByteArray header = content.read(at, headerSize);
        const Bytes name = mid(view(header), 0, 4);
        const ByteSpan body = { at + headerSize,
                                at + headerSize + bigEndian<quint32>(view(header), 4) };
        if (const auto run = zeros.around({ at, at + 4 }))
            return Damage::zeros(content, *run);
        if (header.size() < headerSize)
            return Damage::cutAt(content.size());
        if (!isChunkName(name) || body.end > form.end + 1)
            return Damage::brokenAt(at);
        if (name == "FORM" && depth < 2) {
            damage.add(checkChunks(content, zeros, { body.offset + 4, body.end }, depth + 1));
        } else if (name == "BGjp" || name == "FGjp") {
            damage.add(checkPicture(content, zeros, body));
        } else if (isOneOf(name, "sjbz djbz smmr bg44 fg44 th44 fgbz txtz antz navm")) {
            if (const auto run = zeros.firstIn(body, 256))
                damage.add(Damage::zeros(content, *zeros.at(run->offset)));
        }
        at = body.end;
    }
    return damage;
}

} // namespace

Damage checkDjvu(Content &content)
{
    const qint64 end = 12 + qint64(bigEndian<quint32>(content.head(), 8));
    if (end > content.size() + 1)
        return Damage::cutAt(content.size());
    return checkChunks(content, ZeroMap(content), { 16, end }, 0);
}

} // namespace ReadiumMime

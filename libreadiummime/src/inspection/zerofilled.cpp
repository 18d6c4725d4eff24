// Tells an end that never arrived from padding and from silence, with a few small reads.

#include "inspection/damage_p.h"
#include "parsers/mobiheader_p.h"
#include "parsers/mpegaudio_p.h"
#include "parsers/sampletable_p.h"

namespace ReadiumMime {
namespace {

constexpr qint64 zeroEndSize = 512;

/// Each of these gives an offset where content belongs and zeros are, or none.
using ZeroedContent = std::optional<qint64> (*)(SnifferContextPrivate &);

std::optional<qint64> ifZero(SnifferContextPrivate &context, ByteSpan span)
{
    return isZero(*context.content(), span) ? std::optional(span.offset) : std::nullopt;
}

/// One record of zeros is padding. Two are not.
std::optional<qint64> zeroedRecords(SnifferContextPrivate &context)
{
    constexpr qint64 sample = 8;
    const std::vector<ByteSpan> records = palmRecords(*context.content(), 2);
    if (records.size() < 2 || records[0].size() < sample
        || !ifZero(context, { records[1].offset, records[1].offset + 4 })) {
        return std::nullopt;
    }
    return ifZero(
            context,
            { records[0].offset, records[0].offset + std::min(records[0].size(), Limits::Block) });
}

/// All of DjVu's large chunks are compressed.
std::optional<qint64> zeroedForm(SnifferContextPrivate &context)
{
    const qint64 end = 12 + qint64(bigEndian<quint32>(context.content()->head(), 8));
    return ifZero(context, { end - zeroEndSize, end });
}

std::optional<qint64> zeroedSamples(SnifferContextPrivate &context)
{
    Content &content = *context.content();
    BoxReader boxes(content);
    const auto movie = boxes.child(Box{ {}, 0, content.size() }, "moov");
    if (!movie) {
        return boxes.child(Box{ {}, 0, content.size() }, "meta")
                ? std::nullopt
                : std::optional(content.size() - zeroEndSize);
    }
    if (movie->end >= content.size())
        return std::nullopt;
    for (auto box = boxes.at(movie->body, movie->end); box; box = boxes.at(box->end, movie->end)) {
        const auto last =
                box->type == "trak" ? SampleTable(content, boxes, *box).lastSample() : std::nullopt;
        if (last && last->size() > 0
            && ifZero(context,
                      { last->offset, std::min(last->end, last->offset + Limits::Block) })) {
            return last->offset;
        }
    }
    return std::nullopt;
}

/// No frame is as long as a block, and each starts with a sync word.
std::optional<qint64> zeroedFrames(SnifferContextPrivate &context)
{
    Content &content = *context.content();
    const qint64 start = endOfId3Tags(content);
    const qint64 declared = DeclaredLength::of(view(content.read(start, 64))).bytes;
    const qint64 end = std::min(start + declared, content.size());
    return declared > Limits::Block ? ifZero(context, { end - Limits::Block, end }) : std::nullopt;
}

/// A tar ends in two blocks of zeros and fills its last record, which normally has twenty blocks.
/// Its last file may end in zeros too, as black pixels or a system's litter, but no compressed
/// picture does.
std::optional<qint64> zeroedLastFile(SnifferContextPrivate &context)
{
    constexpr qint64 usualPadding = qint64(22) * 512;
    ArchiveReader &archive = *context.archive();
    std::optional<ArchiveEntry> last;
    for (size_t index = 0; const auto entry = archive.at(index); ++index)
        last = entry;
    if (!last || last->storedSize < ZeroMap::shortest
        || context.content()->size() - archive.position() <= usualPadding) {
        return std::nullopt;
    }
    const Signature signature = signatureOf(view(context.content()->read(last->offset, 32)));
    if (signature == Signature::Bmp || signature == Signature::Tiff || isIgnoredEntry(last->name))
        return std::nullopt;
    const qint64 end = last->offset + last->storedSize;
    return ifZero(context, { end - ZeroMap::shortest, end });
}

ZeroedContent zeroedContentRule(SnifferContextPrivate &context, const MediaType &type)
{
    switch (context.signature()) {
    case Signature::Mobi:
    case Signature::Palm:
        return zeroedRecords;
    case Signature::Djvu:
        return zeroedForm;
    case Signature::IsoMedia:
        return type.type() == u"image" ? nullptr : zeroedSamples;
    case Signature::Tar:
        return context.archive() && type.isPublication() ? zeroedLastFile : nullptr;
    default:
        return is(type, "audio/mpeg") ? zeroedFrames : nullptr;
    }
}

} // namespace

Damage zeroFilledEnd(SnifferContextPrivate &context, const MediaType &type)
{
    const ZeroedContent rule = zeroedContentRule(context, type);
    Content &content = *context.content();
    if (!rule || content.isRemote() || content.isPartial()
        || !isZero(content, { content.size() - zeroEndSize, content.size() })) {
        return {};
    }
    const std::optional<qint64> offset = rule(context);
    return offset ? Damage::zeros(content, { *offset, content.size() }) : Damage();
}

} // namespace ReadiumMime

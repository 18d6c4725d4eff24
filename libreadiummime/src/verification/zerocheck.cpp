// Runs of zeros, in formats that have neither checksums nor a structure that is walked here.

#include "inspection/inspection_p.h"
#include "verification/checks_p.h"

namespace ReadiumMime {
namespace {

/// Text has no run of zeros, except as padding after its last line or tag.
Damage checkText(Content &content, const ZeroMap &zeros, bool mayHoldBinary)
{
    const qint64 size = content.size();
    const auto padding = zeros.at(size - 1);
    const ByteSpan text = { 0, padding ? padding->offset : size };
    Damage damage;
    if (mayHoldBinary)
        damage = checkCompressed(content, zeros, text);
    else if (const auto hole = zeros.firstIn(text))
        damage = Damage::zeros(content, *hole);
    if (!padding)
        return damage;
    if (view(content.read(text.end - 1, 1)).find_first_of(">}]\n\r\x1a") == npos
        && padding->size() > Limits::Block) {
        damage.add(Damage::zeros(content, *padding));
    }
    damage.add(padding->size() > Limits::Block ? Damage::doubtAt(text.end)
                                               : Damage::warning(Quirk::TrailingBytes));
    return damage;
}

} // namespace

Damage checkCompressed(Content &content, const ZeroMap &zeros, ByteSpan data)
{
    // The bytes next to a hole can be zero by chance.
    constexpr qint64 slack = 4;
    Damage damage;
    while (const auto run = zeros.firstIn(data, Limits::Block)) {
        if ((run->offset + slack) % Limits::Block <= slack && run->end % Limits::Block <= slack)
            return Damage::zeros(content, *run);
        damage.add(Damage::doubtAt(run->offset));
        data.offset = run->end;
    }
    return damage;
}

Damage holeOr(Content &content, ByteSpan part, const Damage &otherwise)
{
    const ZeroMap zeros(content);
    const auto run = zeros.firstIn(part, 512);
    return run ? Damage::zeros(content, *zeros.at(run->offset)) : otherwise;
}

Damage checkZeros(SnifferContextPrivate &context, const MediaType &type)
{
    Content &content = *context.content();
    const ZeroMap zeros(content);
    const qint64 size = content.size();
    switch (context.signature()) {
    case Signature::None:
        return isTextual(type) ? checkText(content, zeros, false) : Damage();
    case Signature::Rtf:
        return checkText(content, zeros, true);
    case Signature::Adif:
    case Signature::Jxl:
    case Signature::WebP:
    case Signature::IsoMedia:
        return checkCompressed(content, zeros, { 0, size });
    case Signature::Plain:
    case Signature::Asf:
    case Signature::Matroska: {
        // These reserve room in their headers, and pad their packets, but not by so much. A LIT's
        // directory has chunks of 8 KiB, however few its entries.
        const auto run = type.isPublication() || type.isAudio()
                ? zeros.firstIn({ 0, size },
                                std::clamp(size / 4, 4 * Limits::Block, Limits::Window))
                : std::nullopt;
        return run ? Damage::doubtAt(run->offset) : Damage();
    }
    default:
        return {}; // Silence, and black pixels, are zeros.
    }
}

} // namespace ReadiumMime

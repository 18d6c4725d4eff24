#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr auto bitmapHints = std::to_array<HintRule>({
        { "image/avif", "avif" },
        { "image/bmp", "bmp dib", "image/x-bmp" },
        { "image/gif", "gif" },
        { "image/jpeg", "jpg jpeg jpe jif jfif jfi" },
        { "image/jxl", "jxl" },
        { "image/png", "png" },
        { "image/tiff", "tiff tif", "image/tiff-fx" },
        { "image/webp", "webp" },
});

Finding bitmapByContent(SnifferContextPrivate &context)
{
    if (context.signature() != Signature::IsoMedia) {
        return bySignature(context,
                           { Signature::Bmp, Signature::Gif, Signature::Jpeg, Signature::Jxl,
                             Signature::Png, Signature::Tiff, Signature::WebP },
                           Rank::Wider);
    }
    const Bytes head = context.content()->head();
    if (IsoMedia::hasBrand(head, "avif avis"))
        return wider("image/avif", Reasons::signature(u"AVIF"_s));
    if (IsoMedia::hasBrand(head, "heic heix mif1 msf1"))
        return wider("image/heif", Reasons::signature(u"HEIF"_s));
    return {};
}

} // namespace

MediaType Sniffers::bitmap(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, bitmapHints, bitmapByContent);
}

} // namespace ReadiumMime

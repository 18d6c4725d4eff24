// The formats that need no rule: their row in the table of types says all.

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

Finding plainMagic(SnifferContextPrivate &context)
{
    return bySignature(context, { Signature::Plain, Signature::Palm }, Rank::Wider);
}

} // namespace

MediaType Sniffers::magic(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, plainMagic);
}

} // namespace ReadiumMime

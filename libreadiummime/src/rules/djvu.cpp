#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

Finding djvuByContent(Subject &subject)
{
    return bySignature(subject, { Signature::Djvu }, Rank::Wider);
}

} // namespace

MediaType Sniffers::djvu(SnifferContext &context)
{
    return Subject::sniff(context, {}, djvuByContent);
}

} // namespace ReadiumMime

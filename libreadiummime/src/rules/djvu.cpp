#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

Finding djvuByContent(Subject &subject)
{
    if (subject.signature() != Signature::Djvu)
        return {};
    return wider("image/vnd.djvu", Reasons::signature(u"DjVu"_s));
}

} // namespace

MediaType Sniffers::djvu(SnifferContext &context)
{
    return Subject::sniff(context, {}, djvuByContent);
}

} // namespace ReadiumMime

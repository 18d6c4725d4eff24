#include "parsers/kfxcontainer_p.h"
#include "parsers/mobiheader_p.h"
#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

Finding kindleByContent(SnifferContextPrivate &context)
{
    if (context.signature() == Signature::Plain
        && KfxContainer::read(*context.content()).isComponent) {
        Finding finding = wider("application/x-kfx-ebook", Reasons::component(u"KFX"_s));
        finding.role = Inspection::Role::Component;
        return finding;
    }
    if (context.signature() != Signature::Mobi)
        return {};
    const MobiHeader header = MobiHeader::read(*context.content());
    if (header.isPrintReplica)
        return wider("application/x-mobipocket-ebook-mop",
                     Reasons::signature(u"BOOKMOBI (%MOP)"_s));
    if (header.isEncrypted && context.extensions().contains("azw4"_L1))
        return wider("application/x-mobipocket-ebook-mop", Reasons::signature(u"BOOKMOBI"_s));
    if (header.isKf8)
        return wider("application/vnd.amazon.mobi8-ebook", Reasons::signature(u"BOOKMOBI (KF8)"_s));
    return wider("application/x-mobipocket-ebook", Reasons::signature(u"BOOKMOBI"_s));
}

} // namespace

MediaType Sniffers::kindle(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, kindleByContent);
}

} // namespace ReadiumMime

#include "parsers/daisy_p.h"
#include "rules/rules_p.h"

namespace ReadiumMime {

Finding daisyByContent(SnifferContextPrivate &context)
{
    Package *package = context.package();
    const auto master = package ? findDaisyMaster(*package) : std::nullopt;
    if (!master || declaresEpub(*package))
        return {};
    return wider("application/daisy+zip", Reasons::packageEntry(baseName(master->name)));
}

MediaType Sniffers::daisy(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, daisyByContent);
}

} // namespace ReadiumMime

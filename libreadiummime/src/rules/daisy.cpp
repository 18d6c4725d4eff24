#include "parsers/daisy_p.h"
#include "rules/rules_p.h"

namespace ReadiumMime {

Finding daisyByContent(SnifferContextPrivate &context)
{
    Package *package = context.package();
    const auto master = package ? findDaisyMaster(*package) : std::nullopt;
    if (!master || declaresEpub(*package))
        return {};
    return wider("application/daisy+zip",
                 { QT_TRANSLATE_NOOP("Reason", "It is a package with the entry %1."),
                   QString::fromUtf8(qtView(baseName(master->name))) });
}

MediaType Sniffers::daisy(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, daisyByContent);
}

} // namespace ReadiumMime

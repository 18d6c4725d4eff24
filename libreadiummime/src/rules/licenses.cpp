// The tickets that stand for a protected book: Readium LCP's and Adobe's.

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr auto lcpHints = std::to_array<HintRule>({
        { "application/vnd.readium.lcp.license.v1.0+json", "lcpl" },
});

Finding lcpByContent(SnifferContextPrivate &context)
{
    const JsonText *json = context.json();
    if (json && json->hasKeys("id issued provider encryption")) {
        return specified("application/vnd.readium.lcp.license.v1.0+json",
                         Reasons::jsonKeys(u"id, issued, provider, encryption"_s));
    }
    if (json && json->hasKeys("id status updated links")
        && isOneOf((*json)["status"].string(), "ready active revoked returned cancelled expired")
        && (*json)["updated"].isObject()) {
        return wider("application/vnd.readium.license.status.v1.0+json",
                     Reasons::jsonKeys(u"id, status, updated, links"_s));
    }
    return {};
}

Finding acsmByContent(SnifferContextPrivate &context)
{
    if (context.markup().name != "fulfillmentToken")
        return {};
    return wider("application/vnd.adobe.adept+xml",
                 Reasons::rootElement(context.markup().qualifiedName));
}

} // namespace

MediaType Sniffers::lcpLicense(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, lcpHints, lcpByContent);
}

MediaType Sniffers::acsm(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, acsmByContent);
}

} // namespace ReadiumMime

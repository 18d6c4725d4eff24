#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr auto opds2Hints = std::to_array<HintRule>({
        { "application/opds+json" },
        { "application/opds-publication+json" },
        { "application/opds-authentication+json", "",
          "application/vnd.opds.authentication.v1.0+json" },
});

Finding opds2ByContent(SnifferContextPrivate &context)
{
    const JsonText *json = context.json();
    if (!json)
        return {};
    const ManifestOutline *manifest = context.manifest();
    if (manifest && manifest->hasSelfLink(MediaType::opds2()))
        return specified("application/opds+json", Reasons::selfLink(MediaType::opds2()));
    if (manifest && manifest->hasAcquisitionLink()) {
        return specified(
                "application/opds-publication+json",
                { QT_TRANSLATE_NOOP("Reason",
                                    "It describes a publication and links to where to get it.") });
    }
    if (json->hasKeys("id title authentication"))
        return specified("application/opds-authentication+json",
                         Reasons::jsonKeys(u"id, title, authentication"_s));

    if (!manifest)
        return {};
    if (manifest->hasSelfLink(MediaType::opds2Publication()))
        return wider("application/opds-publication+json",
                     Reasons::selfLink(MediaType::opds2Publication()));
    for (const Bytes collection : { "navigation"sv, "publications"sv, "groups"sv }) {
        const bool holdsLinks = (*json)[collection].any([](const JsonValue &item) {
            return item["href"].exists() || item["metadata"].isObject();
        });
        if (holdsLinks && json->hasKeys("links") && !manifest->firstHref().exists())
            return wider("application/opds+json",
                         Reasons::jsonKeys("metadata, links, "_L1 + latin1(collection)));
    }
    return {};
}

} // namespace

MediaType Sniffers::opds2(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, opds2Hints, opds2ByContent);
}

} // namespace ReadiumMime

// The W3C's manifests, and the Lightweight Packaging Format that holds one.

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr auto lpfHints = std::to_array<HintRule>({ { "application/lpf+zip", "lpf" } });

constexpr const char *hasW3cContext =
        QT_TRANSLATE_NOOP("Reason", "Its manifest names the W3C’s context for publications.");

Finding w3cByContent(SnifferContextPrivate &context)
{
    const JsonText *json = context.json();
    if (json && (*json)["@context"].holds("https://www.w3.org/ns/wp-context"))
        return specified("application/x.readium.w3c.wpub+json", { hasW3cContext });
    if (json && hasW3cPublicationContext(*json))
        return wider("application/x.readium.w3c.wpub+json", { hasW3cContext });
    return {};
}

Finding lpfByContent(SnifferContextPrivate &context)
{
    Package *package = context.package();
    if (!package)
        return {};
    const JsonText *json = package->publicationJson();
    if (json && hasW3cPublicationContext(*json))
        return inPackage(*package,
                         specified("application/lpf+zip", { hasW3cContext }, json->quirks()));

    if (package->isWrapped() || !package->find("index.html"))
        return {};
    if (context.isInspecting()
        && (declaresEpub(*package) || foreignDeclaration(*package) || daisyByContent(context)
            || zippedTextByContent(context) || holdsComic(context)
            || package->problem() == Inspection::Problem::TooLarge)) {
        return {};
    }
    return specified("application/lpf+zip", Reasons::packageEntry("index.html"));
}

} // namespace

MediaType Sniffers::w3cWebPub(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, w3cByContent);
}

MediaType Sniffers::lpf(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, lpfHints, lpfByContent);
}

} // namespace ReadiumMime

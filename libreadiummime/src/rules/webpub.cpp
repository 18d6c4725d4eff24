// Readium Web Publications: packages, protected or not, and manifests on their own.

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr auto webPubHints = std::to_array<HintRule>({
        { "application/audiobook+zip", "audiobook" },
        { "application/audiobook+json" },
        { "application/divina+zip", "divina" },
        { "application/divina+json" },
        { "application/audiobook+lcp", "lcpa" },
        { "application/pdf+lcp", "lcpdf" },
        { "application/webpub+zip", "webpub" },
        { "application/webpub+json" },
});

struct Profile
{
    using Kind = ManifestOutline::Kind;
    Kind kind = Kind::Unknown;
    Reason reason = { QT_TRANSLATE_NOOP("Reason", "It has a Readium manifest.") };
};

Profile profileOfReadingOrder(Profile::Kind kind)
{
    switch (kind) {
    case Profile::Kind::Audio:
        return { kind, { QT_TRANSLATE_NOOP("Reason", "Its Readium manifest lists only audio.") } };
    case Profile::Kind::Bitmaps:
        return { kind,
                 { QT_TRANSLATE_NOOP("Reason", "Its Readium manifest lists only pictures.") } };
    case Profile::Kind::Pdf:
        return { kind,
                 { QT_TRANSLATE_NOOP("Reason", "Its Readium manifest lists only PDF files.") } };
    case Profile::Kind::Unknown:
        break;
    }
    return {};
}

constexpr const char *declaresItsKind =
        QT_TRANSLATE_NOOP("Reason", "Its Readium manifest declares this kind of publication.");

Profile specifiedProfile(const ManifestOutline &manifest)
{
    if (manifest.hasAudiobookType())
        return { Profile::Kind::Audio, { declaresItsKind } };
    return profileOfReadingOrder(manifest.readingOrderKind());
}

Profile widerProfile(const ManifestOutline &manifest)
{
    if (const auto kind = manifest.profile(); kind != Profile::Kind::Unknown)
        return { kind, { declaresItsKind } };
    if (manifest.hasSelfLink(MediaType::readiumAudiobookManifest()))
        return { Profile::Kind::Audio, Reasons::selfLink(MediaType::readiumAudiobookManifest()) };
    if (manifest.hasSelfLink(MediaType::divinaManifest()))
        return { Profile::Kind::Bitmaps, Reasons::selfLink(MediaType::divinaManifest()) };
    return profileOfReadingOrder(manifest.likelyReadingOrderKind());
}

Finding packagedWebPub(SnifferContextPrivate &context, Package &package,
                       const ManifestOutline &manifest)
{
    Profile profile = specifiedProfile(manifest);
    if (profile.kind == Profile::Kind::Unknown && context.isInspecting())
        profile = widerProfile(manifest);
    const bool hasLicense = package.find("license.lcpl").has_value();

    TypeId type = "application/webpub+zip";
    if (profile.kind == Profile::Kind::Audio)
        type = hasLicense ? TypeId("application/audiobook+lcp")
                          : TypeId("application/audiobook+zip");
    else if (profile.kind == Profile::Kind::Bitmaps)
        type = "application/divina+zip";
    else if (profile.kind == Profile::Kind::Pdf && hasLicense)
        type = "application/pdf+lcp";

    Finding finding = specified(type, profile.reason, package.manifestJson()->quirks());
    if (package.manifestJson()->state() != JsonText::State::Whole)
        finding.problem = Inspection::Problem::Corrupt;
    return inPackage(package, finding);
}

Finding manifestOfProfile(const Profile &profile, Rank rank)
{
    if (profile.kind == Profile::Kind::Audio)
        return { MediaType::readiumAudiobookManifest(), rank, profile.reason };
    if (profile.kind == Profile::Kind::Bitmaps)
        return { MediaType::divinaManifest(), rank, profile.reason };
    return {};
}

Finding standaloneWebPub(const ManifestOutline &manifest)
{
    if (Finding finding = manifestOfProfile(specifiedProfile(manifest), Rank::Specified))
        return finding;
    if (manifest.hasSelfLink(MediaType::readiumWebPubManifest()))
        return specified("application/webpub+json",
                         Reasons::selfLink(MediaType::readiumWebPubManifest()));
    if (Finding finding = manifestOfProfile(widerProfile(manifest), Rank::Wider))
        return finding;
    if (manifest.hasProfile() || (manifest.hasReadiumContext() && manifest.firstHref().exists()))
        return wider("application/webpub+json", { declaresItsKind });
    return {};
}

Finding webPubByContent(SnifferContextPrivate &context)
{
    Package *package = context.package();
    if (package && context.isInspecting() && package->find("manifest.json")
        && declaresEpub(*package))
        return {};
    const ManifestOutline *manifest = context.manifest();
    if (!manifest)
        return {};
    return package ? packagedWebPub(context, *package, *manifest) : standaloneWebPub(*manifest);
}

} // namespace

MediaType Sniffers::webPub(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, webPubHints, webPubByContent);
}

} // namespace ReadiumMime

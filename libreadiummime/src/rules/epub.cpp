#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr Bytes epubMimetype = "application/epub+zip";
constexpr Bytes ibooksMimetype = "application/x-ibooks+zip";
constexpr Bytes containerEntry = "META-INF/container.xml";

constexpr auto epubHints = std::to_array<HintRule>({ { "application/epub+zip", "epub" } });

/// Other formats use the same container, each with a `mimetype` of its own.
bool hasEpubContainer(Package &package)
{
    if (!package.find(containerEntry))
        return false;
    return !package.find("mimetype")
            || package.readText(containerEntry, Limits::Window)
                       .contains("application/oebps-package+xml")
            || !package.mimetype();
}

Quirks mimetypeQuirks(Package &package, Bytes type)
{
    const auto entry = package.find("mimetype");
    if (!entry)
        return Quirk::MimetypeMissing;
    if (package.isMimetypeDamaged())
        return Quirk::MimetypeDamaged;
    Quirks quirks;
    quirks.setFlag(Quirk::MimetypeInexact, package.mimetype() && view(*package.mimetype()) != type);
    if (package.archive().kind() == ArchiveReader::Kind::Zip && !package.isWrapped()) {
        quirks.setFlag(Quirk::MimetypeCompressed, entry->method != 0);
        quirks.setFlag(Quirk::MimetypeNotFirst, entry->ordinal != 0 && entry->offset != 0);
    }
    return quirks;
}

Finding epubByContent(SnifferContextPrivate &context)
{
    Package *package = context.package();
    if (!package || !declaresEpub(*package))
        return {};

    const bool isIbooks = package->hasMimetype(ibooksMimetype);
    const Bytes type = isIbooks ? ibooksMimetype : epubMimetype;
    Finding finding;
    finding.type = isIbooks ? MediaType::ibooks() : MediaType::epub();
    finding.rank = package->mimetype() == qtView(epubMimetype) ? Rank::Specified : Rank::Wider;
    finding.quirks = mimetypeQuirks(*package, type);
    finding.reason = package->hasMimetype(type)
            ? Reason{ QT_TRANSLATE_NOOP("Reason", "Its mimetype entry says %1."),
                      finding.type.toString() }
            : Reasons::packageEntry(containerEntry);
    if (!package->find(containerEntry) && !context.content()->isPartial())
        finding.problem = Inspection::Problem::Corrupt;
    return inPackage(*package, finding);
}

} // namespace

bool declaresEpub(Package &package)
{
    return package.hasMimetype(epubMimetype) || package.hasMimetype(ibooksMimetype)
            || hasEpubContainer(package);
}

MediaType Sniffers::epub(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, epubHints, epubByContent);
}

} // namespace ReadiumMime

// Archives that are publications only by what they hold: comics and zipped audiobooks.

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr auto freeFormHints = std::to_array<HintRule>({
        { "application/vnd.comicbook+zip", "cbz", "application/x-cbz application/x-cbr" },
        { "application/x.readium.zab+zip", "zab" },
});

bool isNamedAsComic(const SnifferContextPrivate &context)
{
    const auto isComic = [](const MediaType &type) { return hasTrait(type, Trait::Comic); };
    return std::ranges::any_of(context.mediaTypes(), isComic, knownTypeFor)
            || std::ranges::any_of(context.extensions(), isComic, knownTypeForExtension);
}

Finding comicOf(const EntryCounts &counts, TypeId type, Rank rank)
{
    return { known(type),
             rank,
             { QT_TRANSLATE_NOOP("Reason",
                                 "It holds pictures, and nothing that is foreign to a comic.") },
             counts.isStrictComic()
                     ? Quirks()
                     : Quirks().setFlag(Quirk::ExtraFiles, counts.pages() < counts.files) };
}

Finding zabOf(const EntryCounts &counts, Rank rank)
{
    return { MediaType::zab(),
             rank,
             { QT_TRANSLATE_NOOP("Reason",
                                 "It holds audio, and nothing that is foreign to an audiobook.") },
             Quirks().setFlag(Quirk::ExtraFiles, counts.tracks + counts.playlists < counts.files) };
}

Finding freeFormZipByContent(SnifferContextPrivate &context)
{
    Package *package = context.package();
    const EntryCounts *counts = package ? context.entryCounts() : nullptr;
    if (!counts || counts->hasForeign)
        return {};
    const bool isStrict = !context.isInspecting();
    if (isStrict && counts->isStrictComic())
        return comicOf(*counts, "application/vnd.comicbook+zip", Rank::Specified);
    if (isStrict && counts->isStrictAudiobook())
        return zabOf(*counts, Rank::Specified);

    if (foreignDeclaration(*package) || declaresEpub(*package) || zippedTextByContent(context))
        return {};
    if (holdsComic(context) || (counts->isStrictComic() && counts->pictures > 0)) {
        return comicOf(*counts, "application/vnd.comicbook+zip",
                       counts->isStrictComic() ? Rank::Specified : Rank::Wider);
    }
    if (counts->isAudiobook())
        return zabOf(*counts, counts->isStrictAudiobook() ? Rank::Specified : Rank::Wider);
    return {};
}

Finding comicArchiveByContent(SnifferContextPrivate &context)
{
    if (context.package() || !holdsComic(context))
        return {};
    const EntryCounts *counts = context.entryCounts();
    switch (context.archive()->kind()) {
    case ArchiveReader::Kind::Rar:
        return comicOf(*counts, "application/vnd.comicbook-rar", Rank::Wider);
    case ArchiveReader::Kind::SevenZip:
        return comicOf(*counts, "application/x-cb7", Rank::Wider);
    default:
        return comicOf(*counts, "application/x-cbt", Rank::Wider);
    }
}

} // namespace

bool holdsComic(SnifferContextPrivate &context)
{
    const EntryCounts *counts = context.entryCounts();
    return counts && counts->isComic(counts->hasDesignFiles() && isNamedAsComic(context));
}

MediaType Sniffers::freeFormZip(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, freeFormHints, freeFormZipByContent);
}

MediaType Sniffers::comicArchive(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, comicArchiveByContent);
}

} // namespace ReadiumMime

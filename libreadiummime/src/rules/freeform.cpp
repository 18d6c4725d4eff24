// Archives that are publications only by what they hold: comics and zipped audiobooks.

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr auto freeFormHints = std::to_array<HintRule>({
        { "application/vnd.comicbook+zip", "cbz", "application/x-cbz application/x-cbr" },
        { "application/x.readium.zab+zip", "zab" },
});

Finding comicOf(const Census &census, TypeId type, Rank rank)
{
    return { known(type),
             rank,
             { QT_TRANSLATE_NOOP("Reason",
                                 "It holds pictures, and nothing that is foreign to a comic.") },
             census.isStrictComic()
                     ? Quirks()
                     : Quirks().setFlag(Quirk::ExtraFiles, census.pictures < census.files) };
}

Finding zabOf(const Census &census, Rank rank)
{
    return { MediaType::zab(),
             rank,
             { QT_TRANSLATE_NOOP("Reason",
                                 "It holds audio, and nothing that is foreign to an audiobook.") },
             Quirks().setFlag(Quirk::ExtraFiles, census.tracks + census.playlists < census.files) };
}

Finding freeFormZipByContent(Subject &subject)
{
    Package *package = subject.package();
    const Census *census = package ? subject.census() : nullptr;
    if (!census || census->hasForeign)
        return {};
    const bool isStrict = !subject.isInspecting();
    if (isStrict && census->isStrictComic())
        return comicOf(*census, "application/vnd.comicbook+zip", Rank::Specified);
    if (isStrict && census->isStrictAudiobook())
        return zabOf(*census, Rank::Specified);

    if (foreignDeclaration(*package) || declaresEpub(*package) || zippedTextByContent(subject))
        return {};
    if (census->isComic() || (census->isStrictComic() && census->pictures > 0)) {
        return comicOf(*census, "application/vnd.comicbook+zip",
                       census->isStrictComic() ? Rank::Specified : Rank::Wider);
    }
    if (census->isAudiobook())
        return zabOf(*census, census->isStrictAudiobook() ? Rank::Specified : Rank::Wider);
    return {};
}

Finding comicArchiveByContent(Subject &subject)
{
    const Census *census = subject.package() ? nullptr : subject.census();
    if (!census || !census->isComic())
        return {};
    switch (subject.archive()->kind()) {
    case ArchiveReader::Kind::Rar:
        return comicOf(*census, "application/vnd.comicbook-rar", Rank::Wider);
    case ArchiveReader::Kind::SevenZip:
        return comicOf(*census, "application/x-cb7", Rank::Wider);
    default:
        return comicOf(*census, "application/x-cbt", Rank::Wider);
    }
}

} // namespace

MediaType Sniffers::freeFormZip(SnifferContext &context)
{
    return Subject::sniff(context, freeFormHints, freeFormZipByContent);
}

MediaType Sniffers::comicArchive(SnifferContext &context)
{
    return Subject::sniff(context, {}, comicArchiveByContent);
}

} // namespace ReadiumMime

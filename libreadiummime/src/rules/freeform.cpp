// Archives that are publications only by what they hold: comics and zipped audiobooks.

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr auto freeFormHints = std::to_array<HintRule>({
        { "application/vnd.comicbook+zip", "cbz", "application/x-cbz application/x-cbr" },
        { "application/x.readium.zab+zip", "zab" },
});

bool isNamedAsComic(const Subject &subject)
{
    const auto isComic = [](const MediaType &type) {
        return is(type, "application/vnd.comicbook+zip")
                || is(type, "application/vnd.comicbook-rar") || is(type, "application/x-cb7")
                || is(type, "application/x-cbt");
    };
    return std::ranges::any_of(subject.mediaTypes(), isComic, knownTypeFor)
            || std::ranges::any_of(subject.extensions(), isComic, knownTypeForExtension);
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

Finding freeFormZipByContent(Subject &subject)
{
    Package *package = subject.package();
    const EntryCounts *counts = package ? subject.entryCounts() : nullptr;
    if (!counts || counts->hasForeign)
        return {};
    const bool isStrict = !subject.isInspecting();
    if (isStrict && counts->isStrictComic())
        return comicOf(*counts, "application/vnd.comicbook+zip", Rank::Specified);
    if (isStrict && counts->isStrictAudiobook())
        return zabOf(*counts, Rank::Specified);

    if (foreignDeclaration(*package) || declaresEpub(*package) || zippedTextByContent(subject))
        return {};
    if (holdsComic(subject) || (counts->isStrictComic() && counts->pictures > 0)) {
        return comicOf(*counts, "application/vnd.comicbook+zip",
                       counts->isStrictComic() ? Rank::Specified : Rank::Wider);
    }
    if (counts->isAudiobook())
        return zabOf(*counts, counts->isStrictAudiobook() ? Rank::Specified : Rank::Wider);
    return {};
}

Finding comicArchiveByContent(Subject &subject)
{
    if (subject.package() || !holdsComic(subject))
        return {};
    const EntryCounts *counts = subject.entryCounts();
    switch (subject.archive()->kind()) {
    case ArchiveReader::Kind::Rar:
        return comicOf(*counts, "application/vnd.comicbook-rar", Rank::Wider);
    case ArchiveReader::Kind::SevenZip:
        return comicOf(*counts, "application/x-cb7", Rank::Wider);
    default:
        return comicOf(*counts, "application/x-cbt", Rank::Wider);
    }
}

} // namespace

bool holdsComic(Subject &subject)
{
    const EntryCounts *counts = subject.entryCounts();
    return counts && counts->isComic(counts->hasDesignFiles() && isNamedAsComic(subject));
}

MediaType Sniffers::freeFormZip(SnifferContext &context)
{
    return Subject::sniff(context, freeFormHints, freeFormZipByContent);
}

MediaType Sniffers::comicArchive(SnifferContext &context)
{
    return Subject::sniff(context, {}, comicArchiveByContent);
}

} // namespace ReadiumMime

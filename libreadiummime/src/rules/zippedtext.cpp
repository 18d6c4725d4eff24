// calibre's HTMLZ and TXTZ: one page or one text, zipped with its pictures and `metadata.opf`.
// And its PMLZ, whose texts are in eReader's Palm Markup Language.

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

struct ZippedText
{
    Bytes document; ///< Empty unless there is one at the top, and nothing foreign.
    int pictures = 0;
};

ZippedText zippedTextOf(ArchiveReader &archive)
{
    ZippedText found;
    for (size_t index = 0; const auto entry = archive.at(index); ++index) {
        if (isIgnoredEntry(entry->name))
            continue;
        const Bytes extension = extensionOf(entry->name);
        const bool isAtTop = !has(entry->name, "/");
        if (isOneOf(extension, "jpg jpeg png gif svg webp bmp"))
            ++found.pictures;
        else if (isAtTop && found.document.empty()
                 && isOneOf(extension, "html xhtml htm txt text textile md markdown"))
            found.document = entry->name;
        else if (!isOneOf(extension, "opf css ttf otf woff woff2")
                 && !entry->name.starts_with("images/") && !entry->name.starts_with("META-INF/"))
            return {};
    }
    return found;
}

/// The models of the Spin checker end in `.pml` too, so the text must have one of the usual tags.
Finding palmText(SnifferContextPrivate &context, Package &package)
{
    const bool isNamed = context.extensions().contains("pmlz"_L1);
    ArchiveReader &archive = package.archive();
    for (size_t index = 0; const auto entry = archive.at(index); ++index) {
        if (isIgnoredEntry(entry->name) || !equalsIgnoringCase(extensionOf(entry->name), "pml"))
            continue;
        const auto hasTags = [](const QByteArray &text) {
            return std::ranges::any_of(
                    std::array{ "\\p", "\\x", "\\c", "\\v", "\\m=", "\\X0", "\\C0" },
                    [&text](const char *tag) { return text.contains(tag); });
        };
        if (!isNamed && !hasTags(package.readText(*entry, Limits::Window)))
            break;
        return wider("application/x-pmlz", Reasons::packageEntry(entry->name));
    }
    return {};
}

} // namespace

Finding zippedTextByContent(SnifferContextPrivate &context)
{
    Package *package = context.package();
    if (!package || package->archive().kind() != ArchiveReader::Kind::Zip)
        return {};
    if (const EntryCounts *counts = context.entryCounts(); counts && counts->isPalmText())
        return palmText(context, *package);
    // The metadata is optional, but without it only the name sets these apart from any ZIP.
    const bool isNamed =
            context.extensions().contains("htmlz"_L1) || context.extensions().contains("txtz"_L1);
    if (!isNamed && !package->find("metadata.opf"))
        return {};
    const ZippedText found = zippedTextOf(package->archive());
    if (found.document.empty() || declaresEpub(*package))
        return {};

    const Reason reason = Reasons::packageEntry(found.document);
    if (isOneOf(extensionOf(found.document), "html xhtml htm"))
        return !isNamed && holdsComic(context) ? Finding() : wider("application/x-htmlz", reason);
    // A comic may have a note and metadata too.
    const bool isText = isNamed || found.pictures <= 1 || found.document.starts_with("index.")
            || package->readText("metadata.opf", Limits::Window).contains("text-formatting");
    return isText ? wider("application/x-txtz", reason) : Finding();
}

MediaType Sniffers::zippedText(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, zippedTextByContent);
}

} // namespace ReadiumMime

// calibre's HTMLZ and TXTZ: one page or one text, zipped with its pictures and `metadata.opf`.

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

} // namespace

Finding zippedTextByContent(Subject &subject)
{
    Package *package = subject.package();
    if (!package || package->archive().kind() != ArchiveReader::Kind::Zip)
        return {};
    // The metadata is optional, but without it only the name sets these apart from any ZIP.
    const bool isNamed =
            subject.extensions().contains("htmlz"_L1) || subject.extensions().contains("txtz"_L1);
    if (!isNamed && !package->find("metadata.opf"))
        return {};
    const ZippedText found = zippedTextOf(package->archive());
    if (found.document.empty() || declaresEpub(*package))
        return {};

    const Reason reason = { QT_TRANSLATE_NOOP("Reason", "It is a package with the entry %1."),
                            QString::fromUtf8(qtView(found.document)) };
    if (isOneOf(extensionOf(found.document), "html xhtml htm"))
        return !isNamed && holdsComic(subject) ? Finding() : wider("application/x-htmlz", reason);
    // A comic may have a note and metadata too.
    const bool isText = isNamed || found.pictures <= 1 || found.document.starts_with("index.")
            || package->readText("metadata.opf", Limits::Window).contains("text-formatting");
    return isText ? wider("application/x-txtz", reason) : Finding();
}

MediaType Sniffers::zippedText(SnifferContext &context)
{
    return Subject::sniff(context, {}, zippedTextByContent);
}

} // namespace ReadiumMime

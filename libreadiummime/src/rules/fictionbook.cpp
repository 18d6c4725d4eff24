#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

Finding fictionBookByContent(SnifferContextPrivate &context)
{
    if (context.markup().name == "FictionBook")
        return wider("application/x-fictionbook+xml",
                     Reasons::rootElement(context.markup().qualifiedName));

    const bool isZip = context.package() && context.archive()->kind() == ArchiveReader::Kind::Zip;
    const EntryCounts *counts = isZip ? context.entryCounts() : nullptr;
    if (!counts || !counts->isFictionBook())
        return {};
    return wider("application/x-zip-compressed-fb2",
                 { QT_TRANSLATE_NOOP("Reason", "It is a ZIP archive of one FictionBook file.") },
                 Quirks().setFlag(Quirk::ExtraFiles, counts->files > 1));
}

} // namespace

MediaType Sniffers::fictionBook(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, fictionBookByContent);
}

} // namespace ReadiumMime

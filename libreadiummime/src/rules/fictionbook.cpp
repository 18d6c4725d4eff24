#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

Finding fictionBookByContent(Subject &subject)
{
    if (subject.markup().name == "FictionBook")
        return wider("application/x-fictionbook+xml",
                     Reasons::rootElement(subject.markup().qualifiedName));

    const bool isZip = subject.package() && subject.archive()->kind() == ArchiveReader::Kind::Zip;
    const Census *census = isZip ? subject.census() : nullptr;
    if (!census || !census->isFictionBook())
        return {};
    return wider("application/x-zip-compressed-fb2",
                 { QT_TRANSLATE_NOOP("Reason", "It is a ZIP archive of one FictionBook file.") },
                 Quirks().setFlag(Quirk::ExtraFiles, census->files > 1));
}

} // namespace

MediaType Sniffers::fictionBook(SnifferContext &context)
{
    return Subject::sniff(context, {}, fictionBookByContent);
}

} // namespace ReadiumMime

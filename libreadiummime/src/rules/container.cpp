// The generic answers, which any more exact one overrules.

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

Finding containerBySignature(Subject &subject)
{
    return bySignature(subject,
                       { Signature::Zip, Signature::Rar, Signature::SevenZip, Signature::Tar,
                         Signature::Gzip, Signature::Bzip2, Signature::Xz, Signature::Zstd },
                       Rank::Generic);
}

/// Text that starts with a word in angle brackets is not XML for that alone.
bool isXml(TextProbe &text)
{
    const Markup &markup = text.markup();
    if (markup.hasDeclaration || !markup.doctype.empty() || !markup.namespaceUri.empty())
        return true;
    if (markup.name.empty() || !markup.isWellFormed)
        return false;
    return markup.isEmptyElement
            || has(view(text.end(Limits::Block)), "</" + std::string(markup.qualifiedName));
}

Finding textContainer(TextProbe &text)
{
    const JsonText *json = text.json();
    const bool isJson =
            json ? json->isRecognisable() : text.firstCharacter() != '<' && text.isTooLarge();
    if (isJson)
        return generic("application/json",
                       { QT_TRANSLATE_NOOP("Reason", "It is %1, of no kind that is known here."),
                         u"JSON"_s });
    if (isXml(text) || text.isTooLarge())
        return generic("application/xml",
                       { QT_TRANSLATE_NOOP("Reason", "It is %1, of no kind that is known here."),
                         u"XML"_s });
    return {};
}

Finding containerByContent(Subject &subject)
{
    if (const ArchiveReaderPtr &archive = subject.archive()) {
        const Reason noPublication = { QT_TRANSLATE_NOOP("Reason",
                                                         "What it holds is no publication.") };
        if (archive->kind() == ArchiveReader::Kind::Folder)
            return generic("inode/directory", noPublication);
        const bool isSeen = archive->at(0) && archive->problem() == Inspection::Problem::None
                && !archive->hasPassword() && subject.entryCounts();
        Finding finding = subject.signature() == Signature::None
                ? generic("application/zip", noPublication)
                : containerBySignature(subject);
        if (isSeen)
            finding.reason = noPublication;
        return finding;
    }
    if (TextProbe *text = subject.text())
        return textContainer(*text);
    return containerBySignature(subject);
}

} // namespace

MediaType Sniffers::container(SnifferContext &context)
{
    return Subject::sniff(context, {}, containerByContent);
}

} // namespace ReadiumMime

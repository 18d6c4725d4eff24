// The generic answers, which any more exact one overrules.

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

Finding containerBySignature(SnifferContextPrivate &context)
{
    return bySignature(context,
                       { Signature::Zip, Signature::Rar, Signature::SevenZip, Signature::Tar,
                         Signature::Gzip, Signature::Bzip2, Signature::Xz, Signature::Zstd },
                       Rank::Generic);
}

/// Text that starts with a word in angle brackets is not XML for that alone.
bool isXml(TextView &text)
{
    const Markup &markup = text.markup();
    if (markup.hasDeclaration || !markup.doctype.empty() || !markup.namespaceUri.empty())
        return true;
    if (markup.name.empty() || !markup.isWellFormed)
        return false;
    return markup.isEmptyElement
            || has(view(text.end(Limits::Block)), "</" + std::string(markup.qualifiedName));
}

Finding textContainer(TextView &text)
{
    constexpr const char *unknownKind =
            QT_TRANSLATE_NOOP("Reason", "It is %1, of no kind that is known here.");
    const JsonText *json = text.json();
    const bool isJson =
            json ? json->isRecognisable() : text.firstCharacter() != '<' && text.isTooLarge();
    if (isJson)
        return generic("application/json", { unknownKind, u"JSON"_s });
    if (isXml(text) || text.isTooLarge())
        return generic("application/xml", { unknownKind, u"XML"_s });
    return {};
}

Finding containerByContent(SnifferContextPrivate &context)
{
    if (const ArchiveReaderPtr &archive = context.archive()) {
        const Reason noPublication = { QT_TRANSLATE_NOOP("Reason",
                                                         "What it holds is no publication.") };
        if (archive->kind() == ArchiveReader::Kind::Folder)
            return generic("inode/directory", noPublication);
        const bool isSeen = archive->at(0) && archive->problem() == Inspection::Problem::None
                && !archive->hasPassword() && context.entryCounts();
        Finding finding = context.signature() == Signature::None
                ? generic("application/zip", noPublication)
                : containerBySignature(context);
        if (isSeen)
            finding.reason = noPublication;
        return finding;
    }
    if (TextView *text = context.text())
        return textContainer(*text);
    return containerBySignature(context);
}

} // namespace

MediaType Sniffers::container(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, containerByContent);
}

} // namespace ReadiumMime

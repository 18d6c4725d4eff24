// What is met beside books and is none: office files, fonts, and the parts of an EPUB.

#include "engine/systemdatabase_p.h"
#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

struct RootRule
{
    Bytes name;
    TypeId type;
    Bytes namespaceStart = {};
};

constexpr auto documentRoots = std::to_array<RootRule>({
        { "svg", "image/svg+xml" },
        { "ncx", "application/x-dtbncx+xml" },
        { "smil", "application/smil+xml" },
        { "rss", "application/rss+xml" },
        { "package", "application/oebps-package+xml", "http://www.idpf.org/2007/opf" },
});

Finding declaredDocument(Package &package)
{
    const auto declaration = foreignDeclaration(package);
    if (!declaration || !declaration->type.isValid())
        return {};
    // For its name and extension.
    const MediaType system = rowOf(declaration->type)
            ? MediaType()
            : SystemDatabase::forMediaType(declaration->type);
    return { system.isValid() && !rowOf(system) ? system : declaration->type, Rank::Wider,
             Reasons::packageEntry(declaration->entry) };
}

Finding documentByContent(SnifferContextPrivate &context)
{
    if (Package *package = context.package())
        return declaredDocument(*package);
    const Markup &markup = context.markup();
    for (const RootRule &rule : documentRoots) {
        if (markup.name == rule.name && markup.namespaceUri.starts_with(rule.namespaceStart))
            return wider(rule.type, Reasons::rootElement(markup.qualifiedName));
    }
    return bySignature(
            context,
            { Signature::Rtf, Signature::Otf, Signature::Ttf, Signature::Woff, Signature::Woff2 },
            Rank::Wider);
}

} // namespace

MediaType Sniffers::document(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, documentByContent);
}

} // namespace ReadiumMime

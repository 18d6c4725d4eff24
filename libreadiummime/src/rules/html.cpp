#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr Bytes xhtmlNamespace = "http://www.w3.org/1999/xhtml";

constexpr auto htmlHints = std::to_array<HintRule>({
        { "text/html", "htm html xht xhtml", "application/xhtml+xml" },
});

/// The tags of the WHATWG MIME Sniffing standard (section 7.1), and others that only HTML starts
/// with.
bool startsAsHtml(const Markup &markup)
{
    if (equalsIgnoringCase(markup.doctype, "html"))
        return true;
    if (markup.hasDeclaration || !markup.doctype.empty()
        || (!markup.namespaceUri.empty() && markup.namespaceUri != xhtmlNamespace)) {
        return false;
    }
    return isOneOf(markup.qualifiedName,
                   "head script iframe h1 div font table a style title b body br p meta link h2 h3 h4 h5 h6 span center img ul ol blockquote")
            || (markup.hasComment && isOneOf(markup.qualifiedName, "form pre section main nav"));
}

Finding htmlByContent(SnifferContextPrivate &context)
{
    const Markup &markup = context.markup();
    if (markup.name == "html" && context.isInspecting() && markup.namespaceUri == xhtmlNamespace
        && (markup.hasDeclaration || markup.isWellFormed)) {
        return specified("application/xhtml+xml", Reasons::rootElement(markup.qualifiedName));
    }
    if (equalsIgnoringCase(markup.name, "html"))
        return specified("text/html", Reasons::rootElement(markup.qualifiedName));
    if (startsAsHtml(markup))
        return wider("text/html", { QT_TRANSLATE_NOOP("Reason", "It starts as a web page does.") });
    return {};
}

} // namespace

MediaType Sniffers::html(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, htmlHints, htmlByContent);
}

} // namespace ReadiumMime

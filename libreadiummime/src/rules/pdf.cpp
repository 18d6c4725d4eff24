#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr auto pdfHints = std::to_array<HintRule>({ { "application/pdf", "pdf" } });

/// Text that only mentions the header has no objects.
bool hasLateHeader(SnifferContextPrivate &context)
{
    const Bytes head = context.content()->head();
    const size_t at = findPdfHeader(head);
    if (at == npos || context.archive() || context.markup().hasDeclaration || context.json())
        return false;
    // A page or a message that quotes a whole PDF goes on after it.
    const Bytes tail = context.content()->tail();
    const size_t end = tail.rfind("%%EOF");
    const bool startsAsMarkup = !context.markup().name.empty();
    if (end != npos)
        return !startsAsMarkup || trimmed(tail.substr(end + 5)).empty();
    return !startsAsMarkup && has(head.substr(at), " obj");
}

Finding pdfByContent(SnifferContextPrivate &context)
{
    if (context.signature() == Signature::Pdf)
        return specified("application/pdf", Reasons::signature(u"PDF"_s));
    if (context.signature() == Signature::None && hasLateHeader(context)) {
        // A script's warning ahead of the file looks like the start of a page, which must not win.
        const Rank rank = context.markup().name.empty() ? Rank::Wider : Rank::Specified;
        return { MediaType::pdf(),
                 rank,
                 { QT_TRANSLATE_NOOP("Reason",
                                     "It has a PDF header within its first 1,024 bytes.") },
                 Quirk::LeadingBytes };
    }
    return {};
}

} // namespace

MediaType Sniffers::pdf(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, pdfHints, pdfByContent);
}

} // namespace ReadiumMime

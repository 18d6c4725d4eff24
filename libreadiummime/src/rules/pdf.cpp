#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr auto pdfHints = std::to_array<HintRule>({ { "application/pdf", "pdf" } });

/// Text that only mentions the header has no objects.
bool hasLateHeader(Subject &subject)
{
    const Bytes head = subject.content()->head();
    const size_t at = findPdfHeader(head);
    if (at == npos || subject.archive() || subject.markup().hasDeclaration || subject.json())
        return false;
    // A page or a message that quotes a whole PDF goes on after it.
    const Bytes tail = subject.content()->tail();
    const size_t end = tail.rfind("%%EOF");
    const bool startsAsMarkup = !subject.markup().name.empty();
    if (end != npos)
        return !startsAsMarkup || trimmed(tail.substr(end + 5)).empty();
    return !startsAsMarkup && has(head.substr(at), " obj");
}

Finding pdfByContent(Subject &subject)
{
    if (subject.signature() == Signature::Pdf)
        return specified("application/pdf", Reasons::signature(u"PDF"_s));
    if (subject.signature() == Signature::None && hasLateHeader(subject)) {
        // A script's warning ahead of the file looks like the start of a page, which must not win.
        const Rank rank = subject.markup().name.empty() ? Rank::Wider : Rank::Specified;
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
    return Subject::sniff(context, pdfHints, pdfByContent);
}

} // namespace ReadiumMime

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

/// The chunks are those of the DjVu 3 reference, section 8.3.
Inspection::Role djvuRole(Bytes head)
{
    using Role = Inspection::Role;
    constexpr size_t firstChunk = 16;
    constexpr size_t chunkHeaderSize = 8;
    if (hasAt(head, 12, "DJVM")) {
        const Bytes flags = mid(head, firstChunk + chunkHeaderSize, 1);
        const bool isIndirect =
                hasAt(head, firstChunk, "DIRM") && !flags.empty() && quint8(flags[0]) < 0x80;
        return isIndirect ? Role::Index : Role::Whole;
    }
    if (!hasAt(head, 12, "DJVU"))
        return Role::Component;
    for (Bytes rest = mid(head, firstChunk); !rest.empty();) {
        if (rest.starts_with("INCL"))
            return Role::Component;
        const size_t size = bigEndian<quint32>(rest, 4);
        rest = mid(mid(rest, size), chunkHeaderSize + size % 2);
    }
    return Role::Page;
}

Finding djvuByContent(SnifferContextPrivate &context)
{
    if (context.signature() != Signature::Djvu)
        return {};
    Finding finding = byMagic(context, Rank::Wider);
    finding.role = djvuRole(context.content()->head());
    if (finding.role == Inspection::Role::Index)
        finding.reason = { QT_TRANSLATE_NOOP(
                "Reason", "It is the index of a DjVu document whose pages are separate files.") };
    else if (finding.role == Inspection::Role::Component)
        finding.reason = Reasons::component(u"DjVu"_s);
    return finding;
}

} // namespace

MediaType Sniffers::djvu(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, djvuByContent);
}

} // namespace ReadiumMime

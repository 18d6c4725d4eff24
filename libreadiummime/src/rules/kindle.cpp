#include "parsers/mobiheader_p.h"
#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

/// A Kindle keeps a KFX book's pictures and metadata in containers of their own. Each container
/// lists its entities by type, and only the book's has the sections or their text.
bool isKfxComponent(Content &content)
{
    constexpr size_t firstEntity = 18;
    constexpr size_t entitySize = 24;
    constexpr Bytes ionMark = "\xe0\x01\x00\xea"sv;
    constexpr quint32 storyline = 259;
    constexpr quint32 section = 260;
    const QByteArray start = content.read(0, Limits::Window);
    for (size_t at = firstEntity; at < size_t(start.size()); at += entitySize) {
        if (hasAt(view(start), at, ionMark))
            return at > firstEntity;
        const auto type = littleEndian<quint32>(view(start), at + 4);
        if (type == storyline || type == section)
            break;
    }
    return false;
}

Finding kindleByContent(Subject &subject)
{
    if (subject.signature() == Signature::Plain && subject.content()->head().starts_with("CONT")
        && isKfxComponent(*subject.content())) {
        Finding finding = wider("application/x-kfx-ebook", Reasons::component(u"KFX"_s));
        finding.role = Inspection::Role::Component;
        return finding;
    }
    if (subject.signature() != Signature::Mobi)
        return {};
    const MobiHeader header = MobiHeader::read(*subject.content());
    if (header.isPrintReplica)
        return wider("application/x-mobipocket-ebook-mop",
                     Reasons::signature(u"BOOKMOBI (%MOP)"_s));
    if (header.isEncrypted && subject.extensions().contains("azw4"_L1))
        return wider("application/x-mobipocket-ebook-mop", Reasons::signature(u"BOOKMOBI"_s));
    if (header.isKf8)
        return wider("application/vnd.amazon.mobi8-ebook", Reasons::signature(u"BOOKMOBI (KF8)"_s));
    return wider("application/x-mobipocket-ebook", Reasons::signature(u"BOOKMOBI"_s));
}

} // namespace

MediaType Sniffers::kindle(SnifferContext &context)
{
    return Subject::sniff(context, {}, kindleByContent);
}

} // namespace ReadiumMime

#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

constexpr TypeId opds1EntryType = "application/atom+xml;profile=opds-catalog;type=entry";
constexpr TypeId opds1FeedType = "application/atom+xml;profile=opds-catalog";

constexpr auto opds1Hints = std::to_array<HintRule>({ { opds1EntryType }, { opds1FeedType } });

/// Whether \a mark stands in a namespace, a relation or a link type. A blog may write about OPDS.
bool hasAttributeWith(Bytes text, Bytes mark)
{
    constexpr size_t longestTag = 4096;
    size_t at = text.find(mark);
    while (at != npos) {
        const size_t from = at - std::min(at, longestTag);
        const Bytes before = text.substr(from, at - from);
        const size_t open = before.find_last_of("<>");
        if (open != npos && before[open] == '<') {
            // The tag's name reads as one more attribute.
            AttributeReader attribute(mid(text, from + open + 1, 2 * longestTag));
            while (attribute.next()) {
                const Bytes name = attribute.name();
                if ((name.starts_with("xmlns") || name == "rel" || name == "type")
                    && has(attribute.value(), mark)) {
                    return true;
                }
            }
        }
        at = text.find(mark, text.find('<', at));
    }
    return false;
}

bool hasOpdsMark(TextView &text)
{
    return std::ranges::any_of(std::array{ Limits::Block, Limits::Window }, [&](qint64 length) {
        const Bytes start = mid(text.start(length), 0, size_t(length));
        return hasAttributeWith(start, "opds-spec.org/") || hasAttributeWith(start, "opds-catalog");
    });
}

Finding opds1ByContent(SnifferContextPrivate &context)
{
    const Markup &markup = context.markup();
    if (markup.namespaceUri != "http://www.w3.org/2005/Atom"
        || (markup.name != "feed" && markup.name != "entry")) {
        return {};
    }
    const TypeId type = markup.name == "entry" ? opds1EntryType : opds1FeedType;
    if (!context.isInspecting())
        return specified(type, Reasons::rootElement(markup.qualifiedName));
    if (hasOpdsMark(*context.text()))
        return specified(
                type,
                { QT_TRANSLATE_NOOP("Reason",
                                    "It is Atom with an OPDS namespace, relation or link type.") });
    return wider(
            "application/atom+xml",
            { QT_TRANSLATE_NOOP("Reason", "It is Atom with no sign of OPDS near its start.") });
}

} // namespace

MediaType Sniffers::opds1(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, opds1Hints, opds1ByContent);
}

} // namespace ReadiumMime

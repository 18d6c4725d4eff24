#include "engine/rounds_p.h"

#include "engine/systemdatabase_p.h"

#include <exception>

namespace ReadiumMime {
namespace {

using DecidedBy = Inspection::DecidedBy;

/// The first hint that a look-up turns into a type that \a accept takes.
template<typename Accept>
Finding lookUpHints(const SnifferContextPrivate &context, DecidedBy source, Accept accept)
{
    const bool isOurs = source == DecidedBy::Hints;
    for (const MediaType &hint : context.mediaTypes()) {
        const MediaType type = isOurs ? knownTypeFor(hint) : SystemDatabase::forMediaType(hint);
        if (type.isValid() && accept(type))
            return { .type = type, .reason = Reasons::mediaTypeHint(hint), .source = source };
    }
    for (const QString &hint : context.extensions()) {
        const MediaType type =
                isOurs ? knownTypeForExtension(hint) : SystemDatabase::forExtension(hint);
        if (type.isValid() && accept(type))
            return { .type = type, .reason = Reasons::extensionHint(hint), .source = source };
    }
    return {};
}

Finding byExactHint(const SnifferContextPrivate &context)
{
    const auto isExact = [](const MediaType &type) { return !hasTrait(type, Trait::Generic); };
    if (Finding finding = lookUpHints(context, DecidedBy::Hints, isExact))
        return finding;
    // The system is asked only about what our table lacks.
    const bool allKnown =
            std::ranges::all_of(context.mediaTypes(),
                                [](const MediaType &hint) { return knownTypeFor(hint).isValid(); })
            && std::ranges::all_of(context.extensions(), [](const QString &hint) {
                   return knownTypeForExtension(hint).isValid();
               });
    return allKnown ? Finding() : lookUpHints(context, DecidedBy::System, isExact);
}

Finding byAnyHint(const SnifferContextPrivate &context)
{
    const auto saysSomething = [](const MediaType &type) {
        return !is(type, "application/octet-stream");
    };
    for (const DecidedBy source : { DecidedBy::Hints, DecidedBy::System }) {
        if (Finding finding = lookUpHints(context, source, saysSomething))
            return finding;
    }
    if (context.mediaTypes().isEmpty())
        return {};
    const auto unknown = std::ranges::find_if(context.mediaTypes(), [](const MediaType &hint) {
        return !knownTypeFor(hint).isValid();
    });
    const bool hasUnknown = unknown != context.mediaTypes().end();
    const MediaType &hint = hasUnknown ? *unknown : context.mediaTypes().first();
    return { .type = hasUnknown ? hint : MediaType::binary(),
             .reason = Reasons::mediaTypeHint(hint),
             .source = DecidedBy::Hints };
}

/// An exception would end the program on a pool's thread, or in the event loop.
MediaType ask(const Sniffer &sniffer, SnifferContext &context)
{
    constexpr const char *threw =
            QT_TRANSLATE_NOOP("Reason", "A rule failed with an exception: %1");
    try {
        return sniffer ? sniffer(context) : MediaType();
    } catch (const std::exception &exception) {
        SnifferContextPrivate::of(context).fail(
                { threw, QString::fromLocal8Bit(exception.what()) });
    } catch (...) {
        if (!std::current_exception()) // The thread is being cancelled.
            throw;
        SnifferContextPrivate::of(context).fail(
                { QT_TRANSLATE_NOOP("Reason", "A rule failed with an exception.") });
    }
    return {};
}

} // namespace

Finding askSniffers(SnifferContext &context, const SnifferList &sniffers,
                    SnifferContextPrivate::Round round)
{
    SnifferContextPrivate &d = SnifferContextPrivate::of(context);
    d.setRound(round);
    Finding best;
    for (const Sniffer &sniffer : sniffers) {
        const MediaType type = d.hasFailed() ? MediaType() : ask(sniffer, context);
        if (d.hasFailed())
            return {};
        if (!type.isValid())
            continue;
        Finding finding = d.takeFinding(type);
        if (finding.rank == Rank::Specified)
            return finding;
        if (!best || finding.rank > best.rank)
            best = std::move(finding);
    }
    return best;
}

Finding bySystemMagic(SnifferContextPrivate &context, const Finding &generic)
{
    // Our own rules have looked deeper into these than any magic does.
    if (generic && (context.signature() != Signature::None || generic.type.isJson()))
        return {};
    const Bytes head = context.content()->head();
    const MediaType type = head.empty() ? MediaType() : SystemDatabase::forContent(head);
    if (!type.isValid() || hasTrait(type, Trait::Sniffed))
        return {};
    return { .type = type,
             .reason = { QT_TRANSLATE_NOOP(
                     "Reason", "The system’s database of file types recognised its first bytes.") },
             .source = DecidedBy::System };
}

Finding resolveHints(SnifferContext &context, const SnifferList &sniffers)
{
    const SnifferContextPrivate &d = SnifferContextPrivate::of(context);
    if (Finding finding = askSniffers(context, sniffers, SnifferContextPrivate::Round::Hints);
        finding || d.hasFailed())
        return finding;
    if (Finding finding = byExactHint(d))
        return finding;
    return byAnyHint(d);
}

Finding resolve(SnifferContext &context, const SnifferList &sniffers)
{
    SnifferContextPrivate &d = SnifferContextPrivate::of(context);
    if (!d.hasContent())
        return resolveHints(context, sniffers);
    if (Finding finding = askSniffers(context, sniffers, SnifferContextPrivate::Round::Hints))
        return finding;
    Finding byContent = askSniffers(context, sniffers, SnifferContextPrivate::Round::Content);
    if (d.hasFailed() || (byContent && byContent.rank > Rank::Generic))
        return byContent;

    if (Finding finding = byExactHint(d))
        return finding;
    // Magic finds source code and mail in ordinary prose, so text that says it is text stays text.
    Finding byHint = byAnyHint(d);
    if (!byContent && is(byHint.type, "text/plain"))
        return byHint;
    if (Finding finding = bySystemMagic(d, byContent))
        return finding;
    return byContent ? byContent : byHint;
}

} // namespace ReadiumMime

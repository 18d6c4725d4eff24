#include "engine/rounds_p.h"

#include "engine/systemdatabase_p.h"

#include <exception>

namespace ReadiumMime {
namespace {

using DecidedBy = Inspection::DecidedBy;

/// The first hint that a look-up turns into a type that \a accept takes.
template<typename Accept>
Finding lookUpHints(const Subject &subject, DecidedBy source, Accept accept)
{
    const bool isOurs = source == DecidedBy::Hints;
    for (const MediaType &hint : subject.mediaTypes()) {
        const MediaType type = isOurs ? knownTypeFor(hint) : SystemDatabase::forMediaType(hint);
        if (type.isValid() && accept(type))
            return { .type = type, .reason = Reasons::mediaTypeHint(hint), .source = source };
    }
    for (const QString &hint : subject.extensions()) {
        const MediaType type =
                isOurs ? knownTypeForExtension(hint) : SystemDatabase::forExtension(hint);
        if (type.isValid() && accept(type))
            return { .type = type, .reason = Reasons::extensionHint(hint), .source = source };
    }
    return {};
}

Finding byExactHint(const Subject &subject)
{
    const auto isExact = [](const MediaType &type) { return !hasTrait(type, Trait::Generic); };
    if (Finding finding = lookUpHints(subject, DecidedBy::Hints, isExact))
        return finding;
    // The system is asked only about what our table lacks.
    const bool allKnown =
            std::ranges::all_of(subject.mediaTypes(),
                                [](const MediaType &hint) { return knownTypeFor(hint).isValid(); })
            && std::ranges::all_of(subject.extensions(), [](const QString &hint) {
                   return knownTypeForExtension(hint).isValid();
               });
    return allKnown ? Finding() : lookUpHints(subject, DecidedBy::System, isExact);
}

Finding byAnyHint(const Subject &subject)
{
    const auto saysSomething = [](const MediaType &type) {
        return !is(type, "application/octet-stream");
    };
    for (const DecidedBy source : { DecidedBy::Hints, DecidedBy::System }) {
        if (Finding finding = lookUpHints(subject, source, saysSomething))
            return finding;
    }
    if (subject.mediaTypes().isEmpty())
        return {};
    const auto unknown = std::ranges::find_if(subject.mediaTypes(), [](const MediaType &hint) {
        return !knownTypeFor(hint).isValid();
    });
    const bool hasUnknown = unknown != subject.mediaTypes().end();
    const MediaType &hint = hasUnknown ? *unknown : subject.mediaTypes().first();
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
        Subject::of(context).fail({ threw, QString::fromLocal8Bit(exception.what()) });
    } catch (...) {
        if (!std::current_exception()) // The thread is being cancelled.
            throw;
        Subject::of(context).fail(
                { QT_TRANSLATE_NOOP("Reason", "A rule failed with an exception.") });
    }
    return {};
}

} // namespace

Finding askSniffers(SnifferContext &context, const SnifferList &sniffers, Subject::Round round)
{
    Subject &subject = Subject::of(context);
    subject.setRound(round);
    Finding best;
    for (const Sniffer &sniffer : sniffers) {
        const MediaType type = subject.hasFailed() ? MediaType() : ask(sniffer, context);
        if (subject.hasFailed())
            return {};
        if (!type.isValid())
            continue;
        Finding finding = subject.takeFinding(type);
        if (finding.rank == Rank::Specified)
            return finding;
        if (!best || finding.rank > best.rank)
            best = std::move(finding);
    }
    return best;
}

Finding bySystemMagic(Subject &subject, const Finding &generic)
{
    // Our own rules have looked deeper into these than any magic does.
    if (generic && (subject.signature() != Signature::None || generic.type.isJson()))
        return {};
    const Bytes head = subject.content()->head();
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
    const Subject &subject = Subject::of(context);
    if (Finding finding = askSniffers(context, sniffers, Subject::Round::Hints);
        finding || subject.hasFailed())
        return finding;
    if (Finding finding = byExactHint(subject))
        return finding;
    return byAnyHint(subject);
}

Finding resolve(SnifferContext &context, const SnifferList &sniffers)
{
    Subject &subject = Subject::of(context);
    if (!subject.hasContent())
        return resolveHints(context, sniffers);
    if (Finding finding = askSniffers(context, sniffers, Subject::Round::Hints))
        return finding;
    Finding byContent = askSniffers(context, sniffers, Subject::Round::Content);
    if (subject.hasFailed() || (byContent && byContent.rank > Rank::Generic))
        return byContent;

    if (Finding finding = byExactHint(subject))
        return finding;
    // Magic finds source code and mail in ordinary prose, so text that says it is text stays text.
    Finding byHint = byAnyHint(subject);
    if (!byContent && is(byHint.type, "text/plain"))
        return byHint;
    if (Finding finding = bySystemMagic(subject, byContent))
        return finding;
    return byContent ? byContent : byHint;
}

} // namespace ReadiumMime

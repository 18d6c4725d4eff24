// Content first, hints as a last resort.

#include "content/encoding_p.h"
#include "engine/rounds_p.h"
#include "inspection/damage_p.h"
#include "inspection/inspection_p.h"
#include "parsers/publicationfiles_p.h"

namespace ReadiumMime {
namespace {

using Problem = Inspection::Problem;

constexpr const char *nothingMatches = QT_TRANSLATE_NOOP("Reason", "No known format matches it.");

bool looksLikeText(SnifferContextPrivate &context)
{
    return context.text()
            && !has(mid(context.text()->start(Limits::Block), 0, Limits::Block), "\0"sv);
}

/// `lesson.it` is Italian and no tracker's module, and many a `.pdb` describes a protein.
bool isTextNamedAsBinary(SnifferContextPrivate &context, const MediaType &claim)
{
    return isBinaryMedia(claim) && context.text()
            && isPlainText(mid(context.text()->start(Limits::Block), 0, Limits::Block));
}

/// A piece of a page can start with any element, with a template's code or with plain words.
bool isHtmlFragment(const Markup &markup, const Finding &generic)
{
    return !generic
            || (is(generic.type, "application/xml") && !markup.hasDeclaration
                && markup.doctype.empty()
                && (markup.namespaceUri.empty() || has(markup.namespaceUri, "/xhtml")));
}

/// What can be said beyond \a generic, which may be no answer at all.
Finding refine(SnifferContextPrivate &context, const Finding &generic, const Finding &claim)
{
    // A hint never names a format whose content rule has failed.
    const bool mayName = claim && !hasTrait(claim.type, Trait::Sniffed)
            && !is(claim.type, "application/octet-stream");
    const bool claimsText = mayName && isTextual(claim.type);
    if (generic && mayName && isBuiltOn(claim.type, generic.type))
        return claim;
    if (!generic && claimsText && looksLikeText(context))
        return claim;
    if (claim.type.isHtml() && looksLikeText(context) && isHtmlFragment(context.markup(), generic))
        return { .type = MediaType::html(), .reason = claim.reason, .source = claim.source };
    if (Finding finding = bySystemMagic(context, generic))
        return mayName && isCompoundFile(finding.type) && isOffice(claim.type) ? claim : finding;
    if (generic)
        return generic;
    if (mayName && !claimsText && !claim.type.name().isEmpty()
        && (!claim.type.isZip() || context.signature() == Signature::Zip)
        && !isTextNamedAsBinary(context, claim.type))
        return claim;
    return { .reason = { nothingMatches } };
}

/// Whether the content rule of the claimed type has had its turn. A sniffer that knew the hint was
/// in the list. Which one has the rule for another type is not known, so all must have been.
bool wasRuleAsked(const SnifferContextPrivate &context, const Finding &claim)
{
    return hasTrait(claim.type, Trait::Sniffed) && claim.source != Inspection::DecidedBy::System
            && (claim.rank == Rank::Specified
                || (!hasTrait(claim.type, Trait::Declared) && context.askedAllDefaults()));
}

bool isMismatch(SnifferContext &context, const InspectionPrivate &data, const Finding &claim)
{
    const Finding &finding = data.finding;
    if (!finding || finding.source == Inspection::DecidedBy::Hints)
        return !finding && finding.problem == Problem::Corrupt;
    // What could not be seen may well be what the name says.
    const bool isUnseen = finding.problem != Problem::None
            || finding.quirks.testFlag(Quirk::PartlyRead)
            || data.protection == Inspection::Protection::Password
            || (hasTrait(claim.type, Trait::Sniffed)
                && !wasRuleAsked(SnifferContextPrivate::of(context), claim));
    if (isUnseen && isBuiltOn(data.claimedType, finding.type))
        return false;
    // Some databases give a variant the type of the plain format: `svgz` that of SVG.
    if (claim.source == Inspection::DecidedBy::System && rowOf(claim.type)
        && (!rowOf(finding.type) || hasTrait(finding.type, Trait::Generic))) {
        return false;
    }
    // The specification reads this header as CBZ, and servers send it for RAR.
    if (is(finding.type, "application/vnd.comicbook-rar")
        && context.hasMediaType(u"application/x-cbr") && !context.hasFileExtension(u"cbz")) {
        return false;
    }
    return contradicts(finding.type, data.claimedType)
            && !hasFittingExtension(SnifferContextPrivate::of(context), finding.type,
                                    data.claimedType);
}

/// Fills in what the content says of itself. Returns false if it could not be read.
bool noteSizeOrError(SnifferContextPrivate &context, InspectionPrivate &data)
{
    Content &content = *context.content();
    data.bytesRead = content.bytesRead();
    if (!content.error().isEmpty()) {
        data.finding = { .reason = { nullptr, content.error() }, .problem = Problem::Unreadable };
        data.placeOfDamage = {};
        data.protection = Inspection::Protection::None;
        return false;
    }
    data.isFolder = !content.folderPath().isEmpty();
    data.size = data.isFolder || content.isPartial() ? -1 : content.size();
    return true;
}

InspectionPrivate failureOf(const SnifferContextPrivate &context)
{
    InspectionPrivate data;
    data.finding = { .reason = context.failure(), .problem = Problem::Unreadable };
    return data;
}

Inspection inspectionOf(InspectionPrivate data, const QString &path = {})
{
    data.path = path;
    return InspectionPrivate::wrap(std::move(data));
}

/// Hidden files count: they are copied with the rest.
qint64 folderSize(ArchiveReader &folder)
{
    Package package(folder);
    const PublicationFiles files(package);
    qint64 size = 0;
    for (size_t index = 0; const auto entry = folder.at(index); ++index)
        size += files.contains(entry->name) ? entry->size : 0;
    return size;
}

} // namespace

InspectionPrivate inspectContext(SnifferContext &context, const SnifferList &sniffers)
{
    SnifferContextPrivate &d = SnifferContextPrivate::of(context);
    InspectionPrivate data;
    const Finding claim = claimOf(context, sniffers);
    data.claimedType = claim.type;

    const bool hasBytes = !d.content()->head().empty();
    if (!noteSizeOrError(d, data))
        return data;
    if (!hasBytes && !data.isFolder) {
        data.finding = { .reason = { QT_TRANSLATE_NOOP("Reason", "It has no bytes.") },
                         .problem = Problem::Empty };
        return data;
    }

    data.finding = askSniffers(context, sniffers, SnifferContextPrivate::Round::Inspection);
    if (d.hasFailed())
        return failureOf(d);
    if (!data.finding || data.finding.rank == Rank::Generic)
        data.finding = refine(d, data.finding, claim);
    if (data.finding) {
        data.protection = protectionOf(d, data.finding.type);
        data.placeOfDamage = examine(d, data.finding);
    } else if (wasRuleAsked(d, claim) && !d.content()->isPartial()) {
        data.finding.problem = Problem::Corrupt;
    }
    if (isVolumeByName(d, data.finding))
        data.finding.problem = Problem::Split;
    if (!noteSizeOrError(d, data))
        return data;
    if (data.isFolder && data.finding.type.isPublication())
        data.size = folderSize(*d.archive());
    d.setRound(SnifferContextPrivate::Round::Hints);
    data.isMismatch = isMismatch(context, data, claim);
    return data;
}

InspectionPrivate explainContext(SnifferContext &context, const SnifferList &sniffers)
{
    SnifferContextPrivate &d = SnifferContextPrivate::of(context);
    InspectionPrivate data;
    data.claimedType = claimOf(context, sniffers).type;
    Finding finding = resolve(context, sniffers);
    if (d.hasFailed())
        return failureOf(d);
    finding.problem = Problem::None;
    finding.quirks = {};
    data.finding = finding ? finding : Finding{ .reason = { nothingMatches } };
    if (d.wasRead() && !noteSizeOrError(d, data)) {
        data.finding.type = finding.type;
        data.finding.source = finding.source;
    }
    return data;
}

Inspection inspectFile(const QString &path, const Hints &hints, const SnifferList &sniffers)
{
    auto context = SnifferContext::fromFile(path, hints);
    return inspectionOf(inspectContext(context, sniffers), path);
}

Inspection inspectBytes(const QByteArray &bytes, const Hints &hints, const SnifferList &sniffers)
{
    auto context = SnifferContext::fromBytes(bytes, hints);
    return inspectionOf(inspectContext(context, sniffers));
}

Inspection inspectDevice(QIODevice *device, const Hints &hints, const SnifferList &sniffers)
{
    auto context = SnifferContextPrivate::create(deviceContent(device), hints);
    return inspectionOf(inspectContext(context, sniffers));
}

Inspection explainHints(const Hints &hints, const SnifferList &sniffers)
{
    SnifferContext context(hints);
    return inspectionOf(explainContext(context, sniffers));
}

Inspection explainFile(const QString &path, const Hints &hints, const SnifferList &sniffers)
{
    auto context = SnifferContext::fromFile(path, hints);
    return inspectionOf(explainContext(context, sniffers), path);
}

Inspection explainDevice(QIODevice *device, const Hints &hints, const SnifferList &sniffers)
{
    auto context = SnifferContextPrivate::create(deviceContent(device), hints);
    return inspectionOf(explainContext(context, sniffers));
}

} // namespace ReadiumMime

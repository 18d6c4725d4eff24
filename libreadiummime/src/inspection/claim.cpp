// What a name or a header claims, and whether the content bears it out.

#include "engine/rounds_p.h"
#include "engine/systemdatabase_p.h"
#include "inspection/inspection_p.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

bool isFairClaim(const MediaType &type, const MediaType &claim)
{
    const TypeRow *row = rowOf(type);
    return row && isOneOf(view(claim.toString().toLatin1()), row->fairClaims);
}

bool isXmlBased(const MediaType &type)
{
    return is(type, "application/xml") || type.subtype().endsWith("+xml"_L1);
}

bool hasAnyOf(const MediaType &type, Bytes words)
{
    const QByteArray subtype = type.subtype().toLatin1();
    while (!words.empty()) {
        if (has(view(subtype), takeWord(words)))
            return true;
    }
    return false;
}

/// A template, a slide show and a file with macros have the parts of the plain document.
bool areOfOneOfficeProgram(const MediaType &actual, const MediaType &claim)
{
    return std::ranges::any_of(
            std::array{ "wordprocessingml ms-word."sv, "spreadsheetml ms-excel."sv,
                        "presentationml ms-powerpoint."sv },
            [&](Bytes words) { return hasAnyOf(actual, words) && hasAnyOf(claim, words); });
}

} // namespace

Finding claimOf(SnifferContext &context, const SnifferList &sniffers)
{
    const SnifferContextPrivate &d = SnifferContextPrivate::of(context);
    if (!d.hasHints())
        return {};
    Finding claim = resolveHints(context, sniffers);
    // The specification's light rule says less than the hint.
    if (is(claim.type, "text/html")
        && (context.hasMediaType(MediaType::xhtml())
            || context.hasFileExtension({ u"xhtml", u"xht" }))) {
        claim.type = MediaType::xhtml();
    }
    return claim;
}

bool isTextual(const MediaType &type)
{
    return type.type() == "text"_L1 || type.isJson() || isXmlBased(type)
            || is(type, "application/rtf")
            || (!rowOf(type) && SystemDatabase::inherits(type, MediaType::text()));
}

bool isBinaryMedia(const MediaType &type)
{
    // The system's database does not say that these pictures are text.
    if (isTextual(type) || hasAnyOf(type, "x-xbitmap x-xpixmap x-portable- x-eps dxf x-xfig"))
        return false;
    return isOneOf(view(type.type().toLatin1()), "audio video image")
            || hasAnyOf(type, "palm ebook ogg realmedia");
}

bool isBuiltOn(const MediaType &type, const MediaType &container)
{
    if (is(container, "text/plain"))
        return isTextual(type);
    if ((is(container, "application/zip") && type.isZip())
        || (is(container, "application/json") && type.isJson())
        || (is(container, "application/xml") && (isXmlBased(type) || type.isHtml()))) {
        return true;
    }
    return rowOf(type) ? isFairClaim(type, container) : SystemDatabase::inherits(type, container);
}

bool isCompoundFile(const MediaType &type)
{
    // The database that Qt has built in is Apache Tika's.
    return type.subtype() == "x-ole-storage"_L1 || type.subtype() == "x-tika-msoffice"_L1;
}

bool isOffice(const MediaType &type)
{
    return hasAnyOf(type,
                    "msword ms-word ms-excel ms-powerpoint ms-works ms-publisher ms-project "
                    "ms-outlook visio officedocument stardivision wordperfect hwp");
}

bool contradicts(const MediaType &actual, const MediaType &claim)
{
    if (!claim.isValid() || claim.matches(actual) || is(claim, "application/octet-stream"))
        return false;
    if (isBuiltOn(actual, claim) || areOfOneOfficeProgram(actual, claim)
        || (isCompoundFile(actual) && isOffice(claim))) {
        return false;
    }
    // The system's guesses from a name and from magic disagree on many a sound file.
    if (!rowOf(claim) == !rowOf(actual))
        return rowOf(claim) != nullptr;
    if (is(claim, "application/vnd.palm")) // Many unrelated formats end in .pdb.
        return false;

    // The system's types are many and fine: a near relation is no contradiction.
    const bool isMedia = isOneOf(view(claim.type().toLatin1()), "audio video image");
    const bool isUnknown = !rowOf(claim) && claim.name().isEmpty();
    return !isUnknown && !isBuiltOn(claim, actual) && !(isMedia && claim.type() == actual.type())
            && !(isTextual(claim) && isTextual(actual) && !rowOf(claim));
}

bool hasFittingExtension(const SnifferContextPrivate &context, const MediaType &actual,
                         const MediaType &claim)
{
    if (rowOf(claim) || context.extensions().isEmpty())
        return false;
    const QList<MediaType> meanings = SystemDatabase::allForExtension(context.extensions().first());
    return meanings.contains(claim) && std::ranges::any_of(meanings, [&](const MediaType &meaning) {
               return !contradicts(actual, meaning);
           });
}

} // namespace ReadiumMime

// Tells which scheme locks a publication. Nothing here, or anywhere else, unlocks one.

#include "content/encoding_p.h"
#include "inspection/inspection_p.h"
#include "parsers/asfheader_p.h"
#include "parsers/mobiheader_p.h"

namespace ReadiumMime {
namespace {

using Protection = Inspection::Protection;

bool obfuscatesFonts(Bytes algorithm)
{
    return algorithm == "http://www.idpf.org/2008/embedding"
            || algorithm == "http://ns.adobe.com/pdf/enc#RC";
}

/// Only a whole listing shows that, and only for a name that no encoding or case could disguise.
bool isSurelyAbsent(Package &package, Bytes uri)
{
    const QByteArray name = resolveHref(uri).toLower();
    const Bytes base = baseName(view(name));
    if (base.empty()
        || std::ranges::any_of(base, [](char c) { return c < ' ' || c > '~' || c == '&'; })
        || package.find(uri)) {
        return false;
    }
    ArchiveReader &archive = package.archive();
    for (size_t index = 0; const auto entry = archive.at(index); ++index) {
        if (equalsIgnoringCase(baseName(entry->name), base))
            return false;
    }
    return archive.problem() == Inspection::Problem::None
            && !archive.quirks().testFlag(Quirk::PartlyRead);
}

/// Whether `encryption.xml` has a file of the package encrypted, and not just a font obfuscated.
bool encryptsContent(Package &package, Bytes xml)
{
    int searchesLeft = 256;
    bool isCipher = false;
    for (TagReader tag(xml); tag.next();) {
        if (tag.name() == "EncryptedData") {
            isCipher = false;
        } else if (tag.name() == "EncryptionMethod") {
            const Bytes algorithm = trimmed(tag.attribute("algorithm"));
            isCipher = isCipher || (!algorithm.empty() && !obfuscatesFonts(algorithm));
        } else if (tag.name() == "CipherReference" && std::exchange(isCipher, false)) {
            if (--searchesLeft < 0 || !isSurelyAbsent(package, tag.attribute("uri")))
                return true;
        }
    }
    return isCipher;
}

/// Kobo lists nothing in `encryption.xml`, so only the chapters show whether a book is locked. The
/// cover and the contents may be open in a locked one, so the largest are asked.
bool hasOpenChapters(Package &package, size_t count)
{
    std::vector<ArchiveEntry> chapters;
    for (size_t index = 0; const auto entry = package.archive().at(index); ++index) {
        if (entry->size > 0 && isOneOf(extensionOf(entry->name), "xhtml html htm xml svg")
            && !isIgnoredEntry(entry->name) && !has(entry->name, "META-INF/")
            && baseName(entry->name) != "rights.xml") {
            chapters.push_back(*entry);
        }
    }
    std::ranges::sort(chapters, std::greater(), &ArchiveEntry::size);
    chapters.resize(std::min(chapters.size(), count));
    return !chapters.empty() && std::ranges::all_of(chapters, [&](const ArchiveEntry &chapter) {
        return isPlainText(view(package.readText(chapter, Limits::KiB)));
    });
}

/// Kobo leaves its `rights.xml` in open books too, and so do tools that have unlocked one.
Protection schemeOfRights(Package &package)
{
    const QByteArray rights = package.readText("rights.xml", Limits::Block)
            + package.readText("META-INF/rights.xml", Limits::Window);
    if (rights.contains("kdrm"))
        return Protection::Kobo;
    return rights.contains("ns.adobe.com/adept") ? Protection::Adept : Protection::None;
}

Protection epubProtection(Package &package, bool isRemote)
{
    if (package.find("META-INF/license.lcpl"))
        return Protection::Lcp;
    if (package.find("META-INF/sinf.xml"))
        return Protection::FairPlay;

    const QByteArray encryption = package.readText("META-INF/encryption.xml", Limits::MiB);
    const bool isEncrypted = encryptsContent(package, view(encryption));
    if (isEncrypted
        && (encryption.contains("license.lcpl") || encryption.contains("readium.org/2014/01/lcp")))
        return Protection::Lcp;
    if (const Protection scheme = schemeOfRights(package);
        scheme != Protection::None && (isEncrypted || !hasOpenChapters(package, isRemote ? 1 : 8)))
        return scheme;
    if (isEncrypted && encryption.contains("ns.adobe.com/adept"))
        return Protection::Adept;
    if (isEncrypted && encryption.contains("itunes.apple.com/dataenc"))
        return Protection::FairPlay;
    return isEncrypted ? Protection::Unknown : Protection::None;
}

Protection manifestProtection(SnifferContextPrivate &context, const ManifestOutline &manifest)
{
    if (context.package() && context.package()->find("license.lcpl"))
        return Protection::Lcp;
    const auto scheme = manifest.encryptionScheme();
    if (!scheme)
        return Protection::None;
    return has(*scheme, "readium.org/2014/01/lcp") ? Protection::Lcp : Protection::Unknown;
}

Protection pdfProtection(const PdfTrailer &trailer)
{
    if (!trailer.isEncrypted)
        return Protection::None;
    if (trailer.filter == "EBX_HANDLER")
        return Protection::Adept;
    return trailer.filter.isEmpty() || trailer.filter == "Standard" ? Protection::Password
                                                                    : Protection::Unknown;
}

/// The formats that show their lock in a header.
Protection headerProtection(SnifferContextPrivate &context, const MediaType &type)
{
    const auto lockedIf = [](bool isLocked, Protection scheme = Protection::Unknown) {
        return isLocked ? scheme : Protection::None;
    };
    Content &content = *context.content();
    if (context.signature() == Signature::Mobi || hasAt(content.head(), 60, "TEXtREAd"))
        return lockedIf(MobiHeader::read(content).isEncrypted, Protection::Kindle);
    if (context.signature() == Signature::Palm)
        return lockedIf(MobiHeader::read(content).isEncrypted);
    if (context.signature() == Signature::Asf)
        return lockedIf(AsfHeader::read(content).isEncrypted);
    if (is(type, "application/x-kfx-ebook"))
        return lockedIf(hasAt(content.head(), 1, "DRMION"), Protection::Kindle);
    if (is(type, "application/x-topaz-ebook")) // Its list of records names one for the keys.
        return lockedIf(has(content.head(), "c\4dkey"), Protection::Kindle);
    if (is(type, "application/x-ms-reader")) // Its directory names the owner's licence.
        return lockedIf(content.read(0, Limits::Window).contains("/DRMStorage/Licenses/EUL"));
    return lockedIf(is(type, "audio/x-pn-audibleaudio"));
}

} // namespace

Protection protectionOf(SnifferContextPrivate &context, const MediaType &type)
{
    if (isPdf(context, type))
        return pdfProtection(context.pdfTrailer());
    if (const IsoMedia *media = context.isoMedia()) {
        if (media->hasFairPlay)
            return Protection::FairPlay;
        return media->hasOtherEncryption ? Protection::Unknown : Protection::None;
    }
    if (context.archive() && context.archive()->hasPassword())
        return Protection::Password;
    // Whatever its type, since an application's rule may have taken the package for its own.
    if (Package *package = context.package()) {
        const Protection protection = epubProtection(*package, context.content()->isRemote());
        if (protection != Protection::None || is(type, "application/epub+zip")
            || is(type, "application/x-ibooks+zip"))
            return protection;
    }
    if ((type.isPublication() || context.package()) && context.manifest())
        return manifestProtection(context, *context.manifest());
    return headerProtection(context, type);
}

} // namespace ReadiumMime

#pragma once

#include "engine/sniffercontext_p.h"

namespace ReadiumMime {

struct InspectionPrivate
{
    static Inspection wrap(InspectionPrivate data);
    static const InspectionPrivate &of(const Inspection &inspection);
    /// Content that the system or a server did not give.
    static Inspection unreadable(const QString &path, const QString &cause, int httpStatus = 0);

    QString path;
    Finding finding;
    Reason placeOfDamage;
    MediaType claimedType;
    bool isMismatch = false;
    Inspection::Protection protection = Inspection::Protection::None;
    qint64 size = -1;
    qint64 bytesRead = 0;
    bool isFolder = false;
    int httpStatus = 0;
};

/// Content first, with mismatch, damage and protection.
InspectionPrivate inspectContext(SnifferContext &context, const SnifferList &sniffers);
/// The specification's answer, with its evidence.
InspectionPrivate explainContext(SnifferContext &context, const SnifferList &sniffers);

/// What the hints say, as exactly as they say it.
Finding claimOf(SnifferContext &context, const SnifferList &sniffers);
/// Whether \a type is stored as \a container: an EPUB as a ZIP, a feed as XML.
bool isBuiltOn(const MediaType &type, const MediaType &container);
bool isTextual(const MediaType &type);
/// Whether \a type is a sound, a film, a picture or a book that is never stored as text.
bool isBinaryMedia(const MediaType &type);
bool contradicts(const MediaType &actual, const MediaType &claim);
/// Whether the extension behind \a claim has another meaning, which \a actual bears out.
bool hasFittingExtension(const SnifferContextPrivate &context, const MediaType &actual,
                         const MediaType &claim);
/// Microsoft's container, which magic seldom sees into.
bool isCompoundFile(const MediaType &type);
/// Whether \a type belongs to an office suite. Any such file may be a compound file, for a password
/// makes one even of a DOCX.
bool isOffice(const MediaType &type);

/// An application's own type may be a PDF too.
inline bool isPdf(SnifferContextPrivate &context, const MediaType &type)
{
    return is(type, "application/pdf") || context.signature() == Signature::Pdf;
}

Inspection::Protection protectionOf(SnifferContextPrivate &context, const MediaType &type);

} // namespace ReadiumMime

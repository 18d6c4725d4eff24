#pragma once

#include <ReadiumMime/mediatype.h>

/// The default sniffers, for lists of your own. All are thread-safe.
namespace ReadiumMime::Sniffers {

/// The specification's eleven sniffers in its order, then those for the further formats.
[[nodiscard]] READIUMMIME_EXPORT SnifferList defaults();
/// A copy of \a sniffers without the plain function \a unwanted.
[[nodiscard]] READIUMMIME_EXPORT SnifferList without(SnifferList sniffers,
                                                     MediaType (*unwanted)(SnifferContext &));

READIUMMIME_EXPORT MediaType html(SnifferContext &context); ///< HTML and XHTML.
READIUMMIME_EXPORT MediaType opds1(SnifferContext &context); ///< OPDS 1 and other Atom.
READIUMMIME_EXPORT MediaType opds2(SnifferContext &context); ///< OPDS 2 and authentication.
READIUMMIME_EXPORT MediaType lcpLicense(SnifferContext &context); ///< LCP licence and status.
READIUMMIME_EXPORT MediaType bitmap(SnifferContext &context); ///< The bitmap constants.
READIUMMIME_EXPORT MediaType webPub(SnifferContext &context); ///< Readium packages and manifests.
READIUMMIME_EXPORT MediaType w3cWebPub(SnifferContext &context); ///< W3C manifests.
READIUMMIME_EXPORT MediaType epub(SnifferContext &context); ///< EPUB and iBooks.
READIUMMIME_EXPORT MediaType lpf(SnifferContext &context); ///< Lightweight Packaging Format.
READIUMMIME_EXPORT MediaType freeFormZip(SnifferContext &context); ///< CBZ and ZAB.
READIUMMIME_EXPORT MediaType pdf(SnifferContext &context); ///< PDF.

READIUMMIME_EXPORT MediaType comicArchive(SnifferContext &context); ///< CBR, CB7 and CBT.
READIUMMIME_EXPORT MediaType kindle(SnifferContext &context); ///< MOBI, KF8, Print Replica.
READIUMMIME_EXPORT MediaType fictionBook(SnifferContext &context); ///< FB2, bare and zipped.
READIUMMIME_EXPORT MediaType djvu(SnifferContext &context); ///< DjVu.
READIUMMIME_EXPORT MediaType daisy(SnifferContext &context); ///< DAISY 2.02 and 3.
READIUMMIME_EXPORT MediaType zippedText(SnifferContext &context); ///< HTMLZ, TXTZ and PMLZ.
READIUMMIME_EXPORT MediaType magic(SnifferContext &context); ///< KFX, LIT, CHM and the like.
READIUMMIME_EXPORT MediaType acsm(SnifferContext &context); ///< Adobe's fulfilment token.
READIUMMIME_EXPORT MediaType audioVideo(SnifferContext &context); ///< Audio, and video beside it.
READIUMMIME_EXPORT MediaType document(SnifferContext &context); ///< Office files, SVG, fonts.
READIUMMIME_EXPORT MediaType container(SnifferContext &context); ///< Plain archives, JSON and XML.

} // namespace ReadiumMime::Sniffers

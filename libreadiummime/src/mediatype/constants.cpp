#include "mediatype/knowntypes_p.h"

namespace ReadiumMime {

// clang-format off
MediaType MediaType::aac() { return known("audio/aac"); }
MediaType MediaType::acsm() { return known("application/vnd.adobe.adept+xml"); }
MediaType MediaType::aiff() { return known("audio/aiff"); }
MediaType MediaType::atom() { return known("application/atom+xml"); }
MediaType MediaType::avi() { return known("video/x-msvideo"); }
MediaType MediaType::avif() { return known("image/avif"); }
MediaType MediaType::binary() { return known("application/octet-stream"); }
MediaType MediaType::bmp() { return known("image/bmp"); }
MediaType MediaType::cb7() { return known("application/x-cb7"); }
MediaType MediaType::cbr() { return known("application/vnd.comicbook-rar"); }
MediaType MediaType::cbt() { return known("application/x-cbt"); }
MediaType MediaType::cbz() { return known("application/vnd.comicbook+zip"); }
MediaType MediaType::css() { return known("text/css"); }
MediaType MediaType::divina() { return known("application/divina+zip"); }
MediaType MediaType::divinaManifest() { return known("application/divina+json"); }
MediaType MediaType::djvu() { return known("image/vnd.djvu"); }
MediaType MediaType::epub() { return known("application/epub+zip"); }
MediaType MediaType::fb2() { return known("application/x-fictionbook+xml"); }
MediaType MediaType::fb2Zip() { return known("application/x-zip-compressed-fb2"); }
MediaType MediaType::flac() { return known("audio/flac"); }
MediaType MediaType::gif() { return known("image/gif"); }
MediaType MediaType::gz() { return known("application/gzip"); }
MediaType MediaType::html() { return known("text/html"); }
MediaType MediaType::ibooks() { return known("application/x-ibooks+zip"); }
MediaType MediaType::javaScript() { return known("text/javascript"); }
MediaType MediaType::jpeg() { return known("image/jpeg"); }
MediaType MediaType::json() { return known("application/json"); }
MediaType MediaType::jxl() { return known("image/jxl"); }
MediaType MediaType::kf8() { return known("application/vnd.amazon.mobi8-ebook"); }
MediaType MediaType::lcpLicenseDocument() { return known("application/vnd.readium.lcp.license.v1.0+json"); }
MediaType MediaType::lcpProtectedAudiobook() { return known("application/audiobook+lcp"); }
MediaType MediaType::lcpProtectedPdf() { return known("application/pdf+lcp"); }
MediaType MediaType::lcpStatusDocument() { return known("application/vnd.readium.license.status.v1.0+json"); }
MediaType MediaType::lpf() { return known("application/lpf+zip"); }
MediaType MediaType::mobi() { return known("application/x-mobipocket-ebook"); }
MediaType MediaType::mp3() { return known("audio/mpeg"); }
MediaType MediaType::mp4Audio() { return known("audio/mp4"); }
MediaType MediaType::mpeg() { return known("video/mpeg"); }
MediaType MediaType::ncx() { return known("application/x-dtbncx+xml"); }
MediaType MediaType::ogg() { return known("audio/ogg"); }
MediaType MediaType::ogv() { return known("video/ogg"); }
MediaType MediaType::opds1() { return known("application/atom+xml;profile=opds-catalog"); }
MediaType MediaType::opds1Entry() { return known("application/atom+xml;profile=opds-catalog;type=entry"); }
MediaType MediaType::opds2() { return known("application/opds+json"); }
MediaType MediaType::opds2Publication() { return known("application/opds-publication+json"); }
MediaType MediaType::opdsAuthentication() { return known("application/opds-authentication+json"); }
MediaType MediaType::opus() { return known("audio/opus"); }
MediaType MediaType::otf() { return known("font/otf"); }
MediaType MediaType::pdf() { return known("application/pdf"); }
MediaType MediaType::png() { return known("image/png"); }
MediaType MediaType::rar() { return known("application/vnd.rar"); }
MediaType MediaType::readiumAudiobook() { return known("application/audiobook+zip"); }
MediaType MediaType::readiumAudiobookManifest() { return known("application/audiobook+json"); }
MediaType MediaType::readiumWebPub() { return known("application/webpub+zip"); }
MediaType MediaType::readiumWebPubManifest() { return known("application/webpub+json"); }
MediaType MediaType::sevenZip() { return known("application/x-7z-compressed"); }
MediaType MediaType::smil() { return known("application/smil+xml"); }
MediaType MediaType::svg() { return known("image/svg+xml"); }
MediaType MediaType::tar() { return known("application/x-tar"); }
MediaType MediaType::text() { return known("text/plain"); }
MediaType MediaType::tiff() { return known("image/tiff"); }
MediaType MediaType::ttf() { return known("font/ttf"); }
MediaType MediaType::w3cWpubManifest() { return known("application/x.readium.w3c.wpub+json"); }
MediaType MediaType::wav() { return known("audio/wav"); }
MediaType MediaType::webmAudio() { return known("audio/webm"); }
MediaType MediaType::webmVideo() { return known("video/webm"); }
MediaType MediaType::webp() { return known("image/webp"); }
MediaType MediaType::woff() { return known("font/woff"); }
MediaType MediaType::woff2() { return known("font/woff2"); }
MediaType MediaType::xhtml() { return known("application/xhtml+xml"); }
MediaType MediaType::xml() { return known("application/xml"); }
MediaType MediaType::zab() { return known("application/x.readium.zab+zip"); }
MediaType MediaType::zip() { return known("application/zip"); }
// clang-format on

} // namespace ReadiumMime

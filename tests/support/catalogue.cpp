#include "samples.h"

#include <QtCore/QRandomGenerator>

namespace Samples {
namespace {

QList<Sample> publications()
{
    const auto package = [](const QByteArray &type, const Parts &more = {}) {
        return zip(Parts{ { "manifest.json", manifest({ type }), true }, { "part0", png() } }
                   + more);
    };
    const Parts license = { { "license.lcpl", lcpLicense() } };
    return {
        { "book.epub", "application/epub+zip", epub() },
        { "book.ibooks", "application/x-ibooks+zip",
          zip(with(epubParts(), { "mimetype", "application/x-ibooks+zip" })) },
        { "book.pdf", "application/pdf", pdf() },
        { "book.mobi", "application/x-mobipocket-ebook", mobi() },
        { "book.azw3", "application/vnd.amazon.mobi8-ebook", mobi({}, 8) },
        { "book.fb2", "application/x-fictionbook+xml", fb2() },
        { "book.fb2.zip", "application/x-zip-compressed-fb2",
          zip({ { "book.fb2", fb2(), true } }) },
        { "book.djvu", "image/vnd.djvu",
          "AT&TFORM" + be<4>(22) + "DJVUINFO" + be<4>(10) + zeros(10) },
        { "comic.cbz", "application/vnd.comicbook+zip", zip(comicParts()) },
        { "four.cbr", "application/vnd.comicbook-rar", rar4(comicParts()) },
        { "five.cbr", "application/vnd.comicbook-rar", rar5(comicParts()) },
        { "comic.cb7", "application/x-cb7", sevenZip(comicParts()) },
        { "comic.cbt", "application/x-cbt", tar(comicParts()) },
        { "packed.cbt", "application/x-cbt", gzip(tar(comicParts())) },
        { "tracks.zab", "application/x.readium.zab+zip",
          zip({ { "1.mp3",
                  id3({ { "TALB", "Salt Marsh" }, { "TPE1", "Example Author" } }, png())
                          + mp3Frames(),
                  true },
                { "2.mp3", mp3Frames() } }) },
        { "book.webpub", "application/webpub+zip", package("text/html") },
        { "book.audiobook", "application/audiobook+zip", package("audio/mpeg") },
        { "book.divina", "application/divina+zip", package("image/png") },
        { "book.lcpa", "application/audiobook+lcp", package("audio/mpeg", license) },
        { "book.lcpdf", "application/pdf+lcp", package("application/pdf", license) },
        { "book.lpf", "application/lpf+zip",
          zip({ { "publication.json", w3cManifest() }, { "art.png", png() } }) },
        { "webpub.json", "application/webpub+json",
          manifest({ "text/html" }, {}, selfLink("application/webpub+json")) },
        { "audiobook.json", "application/audiobook+json", manifest({ "audio/mpeg" }) },
        { "divina.json", "application/divina+json", manifest({ "image/png" }) },
        { "w3c.json", "application/x.readium.w3c.wpub+json", w3cManifest("wp-context") },
    };
}

QList<Sample> rarerBooks()
{
    const QByteArray text = "The tide went out.";
    const Part metadata = { "metadata.opf", opf("<dc:title>Salt Marsh</dc:title>") };
    return {
        { "locked.kfx", "application/x-kfx-ebook",
          "\352DRMION\356\340\1" + zeros(1) + '\352' + text },
        { "book.kfx", "application/x-kfx-ebook",
          "CONT" + le<2>(2) + le<4>(18) + le<4>(18) + le<4>(0) },
        { "book.azw4", "application/x-mobipocket-ebook-mop", mobi().replace("<html>", "%MOP\1\1") },
        { "book.tpz", "application/x-topaz-ebook", "TPZ0\1c\10metadata" + zeros(1) + "d" },
        { "palmdoc.pdb", "application/x-aportisdoc",
          palmDatabase(
                  "TEXtREAd",
                  { be<2>(1) + zeros(2) + be<4>(text.size()) + be<2>(1) + be<2>(4096) + zeros(4),
                    text }) },
        { "ereader.pdb", "application/ereader",
          palmDatabase("PNRdPPrs", { be<2>(10) + zeros(130), qCompress(text).mid(4) }) },
        { "book.lit", "application/x-ms-reader",
          "ITOLITLS" + le<4>(1) + le<4>(40) + le<4>(5) + text },
        { "book.lrf", "application/x-sony-bbeb",
          le<2>('L') + le<2>('R') + le<4>('F') + le<2>(1000) + zeros(22) + text },
        { "book.chm", "application/vnd.ms-htmlhelp",
          "ITSF" + le<4>(3) + le<4>(96) + le<4>(1) + text },
        { "book.htmlz", "application/x-htmlz",
          zip({ { "index.html", webPage() }, { "style.css" }, metadata }) },
        { "book.txtz", "application/x-txtz",
          zip({ { "index.txt", text },
                { "images/1.png", png() },
                { "images/2.png", png() },
                metadata }) },
        { "book.pmlz", "application/x-pmlz",
          zip({ { "index.pml", "\\xOne\\x\n" + text }, { "index_img/1.png", png() } }) },
        { "two.daisy", "application/daisy+zip", zip(daisyParts(2)) },
        { "three.daisy.zip", "application/daisy+zip", zip(daisyParts(3)) },
        { "book.aa", "audio/x-pn-audibleaudio", be<4>(34) + be<4>(0x57907536) + zeros(8) + text },
        { "book.aax", "audio/vnd.audible.aax", mp4({ "soun" }, "aavd") },
    };
}

QList<Sample> documents()
{
    const auto office = [](const QByteArray &part) {
        return zip({ { "[Content_Types].xml", "<Types/>" },
                     { "_rels/.rels", "<Relationships/>" },
                     { part, "<a/>" } });
    };
    const QString officeType = "application/vnd.openxmlformats-officedocument.";
    return {
        { "feed.xml", "application/atom+xml;profile=opds-catalog", opdsFeed() },
        { "entry.xml", "application/atom+xml;profile=opds-catalog;type=entry",
          opdsFeed().replace("feed", "entry") },
        { "blog.atom", "application/atom+xml",
          "<feed xmlns='http://www.w3.org/2005/Atom'><title>On opds-catalog</title></feed>" },
        { "blog.rss", "application/rss+xml", "<rss version='2.0'><channel/></rss>" },
        { "feed.json", "application/opds+json",
          manifest({}, {}, selfLink("application/opds+json")) },
        { "offer.json", "application/opds-publication+json",
          manifest({}, {}, R"({"rel": "http://opds-spec.org/acquisition/buy", "href": "buy"})") },
        { "login.json", "application/opds-authentication+json",
          R"({"id": "1", "title": "Library", "authentication": []})" },
        { "ticket.acsm", "application/vnd.adobe.adept+xml", acsm() },
        { "ticket.lcpl", "application/vnd.readium.lcp.license.v1.0+json", lcpLicense() },
        { "status.json", "application/vnd.readium.license.status.v1.0+json",
          R"({"id": "1", "status": "active", "updated": {"license": "2020"}, "links": []})" },
        { "page.html", "text/html", webPage() },
        { "page.xhtml", "application/xhtml+xml", epubParts()[3].data },
        { "toc.ncx", "application/x-dtbncx+xml",
          "<ncx xmlns='http://www.daisy.org/z3986/2005/ncx/'></ncx>" },
        { "overlay.smil", "application/smil+xml",
          "<smil xmlns='http://www.w3.org/ns/SMIL'></smil>" },
        { "package.opf", "application/oebps-package+xml", opf({}) },
        { "letter.rtf", "application/rtf", "{\\rtf1 Hello}" },
        { "letter.docx", officeType + "wordprocessingml.document", office("word/document.xml") },
        { "sums.xlsx", officeType + "spreadsheetml.sheet", office("xl/workbook.xml") },
        { "talk.pptx", officeType + "presentationml.presentation", office("ppt/presentation.xml") },
        { "print.xps", "application/vnd.ms-xpsdocument", office("FixedDocumentSequence.fdseq") },
        { "tool.jar", "application/java-archive",
          zip({ { "META-INF/MANIFEST.MF" }, { "index.html" }, { "A.class" } }) },
        { "font.otf", "font/otf", "OTTO" + be<2>(1) + be<2>(16) + zeros(4) + "CFF " + zeros(12) },
        { "font.ttf", "font/ttf",
          be<4>(0x10000) + be<2>(1) + be<2>(16) + zeros(4) + "cmap" + zeros(12) },
        { "font.woff", "font/woff", "wOFF" + be<4>(0x10000) + zeros(36) },
        { "font.woff2", "font/woff2", "wOF2" + be<4>(0x10000) + zeros(40) },
    };
}

QList<Sample> media()
{
    const auto brand = [](const QByteArray &name) {
        return be<4>(20) + "ftyp" + name + zeros(4) + name;
    };
    const auto matroska = [](const QByteArray &kind, const QByteArray &codec) {
        return "\x1a\x45\xdf\xa3\x93\x42\x82" + QByteArray(1, char(0x80 + kind.size())) + kind
                + zeros(70) + '\x86' + char(0x80 + codec.size()) + codec;
    };
    return {
        { "art.png", "image/png", png() },
        { "art.jpg", "image/jpeg", jpeg() },
        { "art.gif", "image/gif",
          QByteArray::fromHex(
                  "47494638396101000100800000ffffff0000002c00000000010001000002024401003b") },
        { "art.bmp", "image/bmp",
          "BM" + le<4>(58) + zeros(4) + le<4>(54) + le<4>(40) + le<4>(1) + le<4>(1) + le<2>(1)
                  + le<2>(24) + zeros(28) },
        { "art.tif", "image/tiff", "II*" + zeros(1) + le<4>(8) + zeros(6) },
        { "art.webp", "image/webp", "RIFF" + le<4>(20) + "WEBPVP8L" + le<4>(8) + zeros(8) },
        { "art.avif", "image/avif", brand("avif") },
        { "art.heic", "image/heif", brand("heic") },
        { "art.jxl", "image/jxl", be<4>(12) + "JXL \r\n\x87\n" + brand("jxl ") },
        { "art.svg", "image/svg+xml", "<svg xmlns='http://www.w3.org/2000/svg'/>" },
        { "bare.mp3", "audio/mpeg", mp3Frames() },
        { "tagged.mp3", "audio/mpeg",
          id3({ { "TIT2", "Salt Marsh" }, { "TPE1", "Example Author" } }, png()) + mp3Frames() },
        { "bare.aac", "audio/aac", aacFrames() },
        { "tagged.aac", "audio/aac", id3({ { "TIT2", "Salt Marsh" } }) + aacFrames() },
        { "adif.aac", "audio/aac", "ADIF" + zeros(1) + "\x3e\x80\3\xff\xe0" },
        { "loas.aac", "audio/aac", ("\x56\xe0\x20" + QByteArray(32, '\x21')).repeated(6) },
        { "track.wma", "audio/x-ms-wma", asf({ "audio" }) },
        { "film.wmv", "application/vnd.ms-asf", asf({ "audio", "video" }) },
        { "bare.flac", "audio/flac", flac() },
        { "tagged.flac", "audio/flac", id3({ { "TIT2", "Salt Marsh" } }) + flac() },
        { "track.ogg", "audio/ogg", ogg("\1vorbis") },
        { "track.opus", "audio/opus", ogg("OpusHead") },
        { "track.wav", "audio/wav", wav() },
        { "track.aiff", "audio/aiff", "FORM" + be<4>(30) + "AIFFCOMM" + be<4>(18) + zeros(18) },
        { "book.m4b", "audio/mp4", mp4({ "soun", "text" }) },
        { "track.weba", "audio/webm", matroska("webm", "A_OPUS") },
        { "track.mka", "audio/x-matroska", matroska("matroska", "A_FLAC") },
        { "film.mp4", "video/mp4", mp4({ "vide", "soun" }, "avc1") },
        { "film.ogv", "video/ogg", ogg("\x80theora") },
        { "film.webm", "video/webm", matroska("webm", "V_VP9") },
        { "film.mkv", "video/x-matroska", matroska("matroska", "V_AV1") },
        { "film.avi", "video/x-msvideo", "RIFF" + le<4>(16) + "AVI LIST" + le<4>(4) + "hdrl" },
    };
}

QList<Sample> containers()
{
    const Parts mixed = { { "logo.png", png() }, { "setup.exe" } };
    return {
        { "mixed.zip", "application/zip", zip(mixed) },
        { "mixed.rar", "application/vnd.rar", rar5(mixed) },
        { "mixed.7z", "application/x-7z-compressed", sevenZip(mixed) },
        { "mixed.tar", "application/x-tar", tar(mixed) },
        { "notes.gz", "application/gzip", gzip("notes") },
        { "notes.bz2", "application/x-bzip2", "BZh9\x17\x72\x45\x38\x50\x90" + zeros(4) },
        { "notes.xz", "application/x-xz",
          QByteArray::fromHex("fd377a585a000004e6d6b446000000001cdf44211fb6f37d010000000004595a") },
        { "notes.zst", "application/zstd", QByteArray::fromHex("28b52ffd240001000099e9d851") },
        { "data.json", "application/json", R"({"name": "An app", "icons": [], "start_url": "/"})" },
        { "data.xml", "application/xml", "<?xml version='1.0'?><notes></notes>" },
    };
}

} // namespace

const QList<Sample> &all()
{
    static const QList<Sample> samples =
            publications() + rarerBooks() + documents() + media() + containers();
    return samples;
}

QByteArray named(const QByteArray &name)
{
    const auto found = std::ranges::find(all(), name, &Sample::name);
    if (found == all().end())
        qFatal("No sample is called %s", name.constData());
    return found->bytes;
}

QByteArray mutated(QByteArray bytes, quint32 seed)
{
    QRandomGenerator random(seed);
    const auto place = [&] { return random.bounded(int(bytes.size())); };
    if (seed % 4 == 0)
        return bytes.left(place());
    for (int count = 1 + random.bounded(4); count > 0; --count) {
        const int at = place();
        if (seed % 4 == 1)
            bytes[at] = char(bytes[at] ^ 1 << random.bounded(8));
        else if (seed % 4 == 2)
            bytes[at] = char(random.bounded(256));
        else // Sizes and offsets at their extremes.
            bytes.replace(at, 4, QByteArray(4, random.bounded(2) == 0 ? '\xff' : '\0'));
    }
    return bytes;
}

} // namespace Samples

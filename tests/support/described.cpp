#include "described.h"

namespace Samples {
namespace {

constexpr char marshTitle[] = "Marais salé";
constexpr char marshAuthor[] = "Zoé Marélle";

QByteArray inLatin1(const char *text)
{
    return QString(text).toLatin1();
}

QByteArray counted(const QByteArray &bytes)
{
    return char(bytes.size()) + bytes;
}

QByteArray describedPalm(const QByteArray &name, const QByteArray &kind,
                         const QByteArrayList &records)
{
    QByteArray bytes = name.leftJustified(60, '\0') + kind + zeros(8) + be<2>(records.size());
    for (qsizetype offset = 78 + 8 * records.size(); const QByteArray &record : records) {
        bytes += be<4>(offset) + zeros(4);
        offset += record.size();
    }
    return bytes + records.join();
}

QByteArray describedEReader()
{
    const QByteArray header = be<2>(10) + zeros(22) + be<2>(1) + zeros(18) + be<2>(1) + zeros(86);
    return describedPalm(
            "Short", "PNRdPPrs",
            { header, inLatin1(marshTitle) + '\0' + inLatin1(marshAuthor) + zeros(4) });
}

QByteArray describedTopaz()
{
    const QByteArray record = counted("metadata") + zeros(1) + '\2' + counted("Authors")
            + counted(marshAuthor) + counted("Title") + counted(marshTitle);
    return "TPZ0\1c" + counted("metadata") + "\1\x81" + zeros(3) + 'd' + zeros(128) + record;
}

QByteArray describedAudible()
{
    const auto tag = [](const QByteArray &key, const QByteArray &value) {
        return zeros(1) + be<4>(key.size()) + be<4>(value.size()) + key + value;
    };
    return be<4>(0) + be<4>(0x57907536) + be<4>(2) + zeros(4 + 2 * 12 + 24) + be<4>(2)
            + tag("title", marshTitle) + tag("author", marshAuthor);
}

QByteArray describedLrf()
{
    const QByteArray xml = QByteArray("<Info><BookInfo><Title>") + marshTitle + "</Title><Author>"
            + marshAuthor + "</Author></BookInfo></Info>";
    const QByteArray packed = le<4>(xml.size()) + qCompress(xml).mid(4);
    return QByteArray("L\0R\0F\0\0\0", 8) + le<2>(1000) + zeros(66) + le<2>(packed.size())
            + le<2>(0x12) + le<4>(png().size()) + packed + png();
}

/// A chunk of 128 bytes that lists one file, at the start of section 0.
QByteArray storageChunk(const QByteArray &mark, int headerSize, const QByteArray &name,
                        const QByteArray &file)
{
    const QByteArray entry = counted(name) + zeros(2) + char(file.size());
    const qsizetype unused = 128 - headerSize - entry.size();
    return mark + le<4>(unused) + zeros(headerSize - 8) + entry + zeros(unused);
}

QByteArray describedChm()
{
    const QByteArray title = inLatin1(marshTitle) + '\0';
    const QByteArray system =
            le<4>(3) + le<2>(9) + le<2>(2) + "ab" + le<2>(3) + le<2>(title.size()) + title;
    const QByteArray directory = "ITSP" + le<4>(1) + le<4>(84) + zeros(4) + le<4>(128) + zeros(64)
            + storageChunk("PMGL", 20, "/#SYSTEM", system);
    return "ITSF" + le<4>(3) + le<4>(96) + zeros(60) + le<8>(96) + le<8>(directory.size())
            + le<8>(96 + directory.size()) + directory + system;
}

QByteArray describedLit()
{
    const auto element = [](char number, const QByteArray &attributes, const QByteArray &text) {
        return zeros(1) + '\1' + number + attributes + zeros(1) + text + zeros(1) + '\2' + zeros(1);
    };
    const QByteArray meta = element(2, {}, marshTitle) + element(3, "\x0d\4aut", marshAuthor);
    const QByteArray directory =
            "IFCM" + le<4>(1) + le<4>(128) + zeros(20) + storageChunk("AOLL", 48, "/meta", meta);
    constexpr int headersSize = 40 + 2 * 16 + 48;
    return "ITOLITLS" + le<4>(1) + le<4>(40) + le<4>(2) + le<4>(48) + zeros(32) + le<8>(headersSize)
            + le<8>(directory.size()) + "ITSF" + zeros(12) + le<4>(headersSize + directory.size())
            + zeros(28) + directory + meta;
}

} // namespace

QByteArray taggedMp4()
{
    const auto atom = [](const QByteArray &type, const QByteArray &content) {
        return be<4>(content.size() + 8) + type + content;
    };
    const auto item = [&atom](const QByteArray &name, const QByteArray &value, int form = 1) {
        return atom(name, atom("data", be<4>(form) + zeros(4) + value));
    };
    const QByteArray items = item("\251nam", marshTitle) + item("\251ART", marshAuthor)
            + item("\251nrt", "Tam Reader") + item("stik", "\2", 21);
    const QByteArray chapters = '\1' + zeros(7) + '\2' + be<8>(0) + counted("Ebb")
            + be<8>(900'000'000) + counted("Flood");
    return atom("ftyp", "M4B " + zeros(4))
            + atom("moov",
                   atom("udta",
                        atom("meta", zeros(4) + atom("ilst", items)) + atom("chpl", chapters)));
}

QList<Sample> illustrated()
{
    const QByteArray chapter =
            id3({ { "TIT2", "One" }, { "TALB", "Salt Marsh" }, { "TPE1", "Example Author" } })
            + mp3Frames();
    const QByteArray readium =
            manifest({ "text/html" }, "\"author\": \"Example Author\"",
                     "{\"rel\": \"cover\", \"href\": \"art.png\", \"type\": \"image/png\"}");
    return {
        { "epub", {}, epub() },
        { "wrapped epub", {}, zip(prefixed(epubParts(), "Folder/")) },
        { "pdf", {}, pdf() },
        { "mobi", {}, mobi() },
        { "kf8", {}, mobi({}, 8) },
        { "fb2", {}, fb2() },
        { "zipped fb2", {}, zip({ { "a.fb2", fb2(), true } }) },
        { "cbz", {}, zip(comicParts()) },
        { "cbr 4", {}, rar4(comicParts()) },
        { "cbr 5", {}, rar5(comicParts()) },
        { "cb7", {}, sevenZip(comicParts()) },
        { "cbt", {}, gzip(tar(comicParts())) },
        { "mp3", {}, named("tagged.mp3") },
        { "zipped tracks",
          {},
          zip({ { "1.mp3", chapter, true }, { "2.mp3", chapter }, { "cover.png", png() } }) },
        { "webpub", {}, zip({ { "manifest.json", readium }, { "art.png", png() } }) },
        { "lpf", {}, zip({ { "publication.json", w3cManifest() }, { "art.png", png() } }) },
    };
}

const QList<Sample> &described()
{
    const QByteArray core = QByteArray("<dc:title>") + marshTitle + "</dc:title><dc:creator>"
            + marshAuthor + "</dc:creator>";
    const QByteArray ncc =
            "<html><head><META NAME=\"dc:title\" CONTENT=\"Marais sal&eacute;\">"
            "<meta name='dc:format' content='Daisy 2.02'><meta content='Mar\xe9lle, Zo\xe9' name='dc:creator'></head></html>";
    static const QList<Sample> samples = {
        { "palmdoc", "application/x-aportisdoc",
          describedPalm("Marais_sal\xe9", "TEXtREAd", { zeros(16) }) },
        { "ereader", "application/ereader", describedEReader() },
        { "print replica", "application/x-mobipocket-ebook-mop",
          mobi({ marshTitle, marshAuthor }) },
        { "topaz", "application/x-topaz-ebook", describedTopaz() },
        { "aa", "audio/x-pn-audibleaudio", describedAudible() },
        { "aax", "audio/vnd.audible.aax", taggedMp4() },
        { "lrf", "application/x-sony-bbeb", describedLrf() },
        { "chm", "application/vnd.ms-htmlhelp", describedChm() },
        { "lit", "application/x-ms-reader", describedLit() },
        { "htmlz", "application/x-htmlz",
          zip({ { "index.html" }, { "metadata.opf", opf(core) } }) },
        { "txtz", "application/x-txtz",
          zip({ { "index.txt" }, { "metadata.opf", "<metadata>" + core + "</metadata>" } }) },
        { "daisy 2", "application/daisy+zip",
          zip({ { "Book/NCC.HTML", ncc }, { "Book/1.smil" } }) },
        { "daisy 3", "application/daisy+zip",
          zip({ { "book.opf",
                  opf(QByteArray(core).replace("dc:title", "dc:Title")
                      + "<dc:Format>ANSI/NISO Z39.86-2005</dc:Format>") },
                { "1.smil" } }) },
        { "docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
          zip({ { "[Content_Types].xml" },
                { "word/document.xml" },
                { "docProps/core.xml", "<cp:coreProperties>" + core + "</cp:coreProperties>" } }) },
        { "odt", "application/vnd.oasis.opendocument.text",
          zip({ { "mimetype", "application/vnd.oasis.opendocument.text" },
                { "meta.xml", "<office:meta>" + core + "</office:meta>" } }) },
        { "rtf", "application/rtf",
          R"({\rtf1\ansi\ansicpg1252{\info{\title Marais sal\'e9}{\author Zo\u233? Mar\u233\'e9lle}}Text})" },
    };
    return samples;
}

} // namespace Samples

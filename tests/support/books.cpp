#include "samples.h"

namespace Samples {

QByteArray opf(const QByteArray &metadata, const QByteArray &rest)
{
    return "<?xml version='1.0' encoding='UTF-8'?>\n"
           "<package xmlns='http://www.idpf.org/2007/opf' version='3.0' unique-identifier='id'>"
           "<metadata xmlns:dc='http://purl.org/dc/elements/1.1/'>"
            + metadata + "</metadata>" + rest + "</package>";
}

Parts epubParts(const Facts &facts)
{
    const QByteArray identifier =
            facts.identifier.isEmpty() ? "urn:example:" + facts.title.toHex() : facts.identifier;
    const QByteArray cover =
            "<item id='art' href='art.png' media-type='image/png' properties='cover-image'/>";
    const Parts parts = {
        { "mimetype", "application/epub+zip" },
        { "META-INF/container.xml",
          "<container xmlns='urn:oasis:names:tc:opendocument:xmlns:container' version='1.0'><rootfiles>"
          "<rootfile full-path='book/package.opf' media-type='application/oebps-package+xml'/></rootfiles></container>",
          true },
        { "book/package.opf",
          opf("<dc:title>" + facts.title + "</dc:title><dc:creator>" + facts.author
                      + "</dc:creator><dc:language>en</dc:language><dc:identifier id='id'>"
                      + identifier + "</dc:identifier>",
              "<manifest><item id='one' href='one.xhtml' media-type='application/xhtml+xml'/>"
                      + (facts.cover.isEmpty() ? QByteArray() : cover)
                      + "</manifest><spine><itemref idref='one'/></spine>"),
          true },
        { "book/one.xhtml",
          "<html xmlns='http://www.w3.org/1999/xhtml'><head><title>One</title></head>"
          "<body><p>The tide went out.</p></body></html>",
          true },
    };
    return facts.cover.isEmpty() ? parts : with(parts, { "book/art.png", facts.cover });
}

QByteArray epub(const Facts &facts)
{
    return zip(epubParts(facts));
}

Parts pages()
{
    return { { "01.png", png() }, { "02.jpg", jpeg() } };
}

Parts comicParts(const Facts &facts)
{
    return with(with(pages(), { "01.png", facts.cover }),
                { "ComicInfo.xml",
                  "<ComicInfo><Title>" + facts.title + "</Title><Writer>" + facts.author
                          + "</Writer></ComicInfo>" });
}

std::pair<QByteArray, QByteArray> pdfEnds(const Facts &facts, const QByteArray &trailer, qint64 gap)
{
    const QByteArray drawing =
            "0.2 0.4 0.8 rg 0 0 200 220 re f BT /F 16 Tf 20 250 Td (" + facts.title + ") Tj ET";
    const QByteArray font = "<< /Type /Font /Subtype /Type1 /BaseFont /Times-Bold >>";
    const QByteArrayList objects = {
        "<< /Type /Catalog /Pages 2 0 R >>",
        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 200 300] /Contents 4 0 R /Resources << /Font << /F "
                + font + " >> >> >>",
        "<< /Length " + QByteArray::number(drawing.size()) + " >>\nstream\n" + drawing
                + "\nendstream",
        "<< /Title (" + facts.title + ") /Author (" + facts.author + ") >>",
        "<< /Length " + QByteArray::number(gap) + " >>\nstream\n",
    };
    QByteArray head = "%PDF-1.4\n";
    QByteArray table = "xref\n0 7\n0000000000 65535 f \n";
    for (int number = 1; const QByteArray &object : objects) {
        table += QByteArray::number(head.size()).rightJustified(10, '0') + " 00000 n \n";
        head += QByteArray::number(number) + " 0 obj\n" + object
                + (number < objects.size() ? "\nendobj\n" : "");
        ++number;
    }
    const QByteArray close = "\nendstream\nendobj\n";
    return { head,
             close + table + "trailer\n<< /Size 7 /Root 1 0 R /Info 5 0 R " + trailer
                     + " >>\nstartxref\n" + QByteArray::number(head.size() + gap + close.size())
                     + "\n%%EOF\n" };
}

QByteArray pdf(const Facts &facts, const QByteArray &trailer)
{
    const auto [head, tail] = pdfEnds(facts, trailer, 0);
    return head + tail;
}

QByteArray mobi(const Facts &facts, int version, int encryption)
{
    constexpr int headerLength = 232;
    const auto field = [](int type, const QByteArray &data) {
        return be<4>(type) + be<4>(data.size() + 8) + data;
    };
    const QByteArray fields = field(100, facts.author) + field(524, "en") + field(201, be<4>(0));
    const QByteArray exth = "EXTH" + be<4>(fields.size() + 12) + be<4>(3) + fields;
    const QByteArray text = "<html><body>The tide went out.</body></html>";

    QByteArray header = be<2>(1) + zeros(2) + be<4>(text.size()) + be<2>(1) + be<2>(4096)
            + be<2>(encryption) + zeros(2) + "MOBI" + be<4>(headerLength) + be<4>(2) + be<4>(65001)
            + be<4>(1) + be<4>(version) + zeros(headerLength - 24);
    header.replace(84, 8, be<4>(header.size() + exth.size()) + be<4>(facts.title.size()));
    header.replace(108, 4, be<4>(2));
    header.replace(128, 4, be<4>(0x40));

    return palmDatabase(
            "BOOKMOBI",
            { header + exth + facts.title + zeros(4), text, facts.cover, "\xe9\x8e\r\n" });
}

QByteArray palmDatabase(const QByteArray &typeAndCreator, const QByteArrayList &records)
{
    QByteArray bytes = "Book" + zeros(56) + typeAndCreator + zeros(8) + be<2>(records.size());
    for (qsizetype offset = 80 + 8 * records.size(); const QByteArray &record : records) {
        bytes += be<4>(offset) + zeros(4);
        offset += record.size();
    }
    return bytes + zeros(2) + records.join();
}

Parts daisyParts(int version)
{
    const Parts narration = { { "1.smil", "<smil><body><audio src='1.mp3'/></body></smil>" },
                              { "1.mp3", mp3Frames() } };
    if (version == 2) {
        return narration
                + Parts{ { "ncc.html",
                           "<html><head><meta name='dc:title' content='Salt Marsh'/>"
                           "<meta name='dc:format' content='Daisy 2.02'/></head>"
                           "<body><h1><a href='1.smil#a'>One</a></h1></body></html>" } };
    }
    return narration
            + Parts{
                  { "book.ncx", "<ncx/>" },
                  { "book.opf",
                    "<package><metadata><dc-metadata xmlns:dc='http://purl.org/dc/elements/1.1/'>"
                    "<dc:Title>Salt Marsh</dc:Title><dc:Format>ANSI/NISO Z39.86-2005</dc:Format>"
                    "</dc-metadata></metadata><manifest><item href='book.ncx'/><item href='1.smil'/>"
                    "<item href='1.mp3'/></manifest></package>" }
              };
}

QByteArray fb2(const Facts &facts)
{
    const qsizetype space = facts.author.indexOf(' ');
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
           "<FictionBook xmlns=\"http://www.gribuser.ru/xml/fictionbook/2.0\" xmlns:l=\"http://www.w3.org/1999/xlink\">\n"
           "<description><title-info><author><first-name>"
            + facts.author.left(space) + "</first-name><last-name>" + facts.author.mid(space + 1)
            + "</last-name></author><book-title>" + facts.title
            + "</book-title><coverpage><image l:href=\"#art\"/></coverpage><lang>en</lang>"
              "<sequence name=\"Shores\" number=\"2\"/></title-info><document-info><author><nickname>scanner</nickname>"
              "</author></document-info></description>\n<body><section><p>The tide went out.</p></section></body>\n"
              "<binary content-type=\"image/png\" id=\"art\">"
            + facts.cover.toBase64() + "</binary>\n</FictionBook>\n";
}

QByteArray manifest(const QByteArrayList &types, const QByteArray &metadata,
                    const QByteArray &links)
{
    QByteArrayList order;
    for (const QByteArray &type : types)
        order.append(R"({"href": "part)" + QByteArray::number(order.size()) + R"(", "type": ")"
                     + type + "\"}");
    return "{\n\"metadata\": {\"title\": \"Salt Marsh\""
            + (metadata.isEmpty() ? "" : ", " + metadata) + "},\n\"links\": [" + links
            + "],\n\"readingOrder\": [" + order.join(", ") + "]\n}\n";
}

QByteArray selfLink(const QByteArray &type)
{
    return R"({"rel": "self", "href": "manifest.json", "type": ")" + type + "\"}";
}

QByteArray w3cManifest(const QByteArray &context)
{
    return R"({"@context": ["https://schema.org", "https://www.w3.org/ns/)" + context
            + R"("], "name": [{"value": "Salt Marsh"}], "author": {"name": "Example Author"}, "readingOrder": ["one.html"],)"
              R"( "resources": [{"url": "art.png", "rel": "cover"}]})";
}

QByteArray opdsFeed()
{
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<feed xmlns=\"http://www.w3.org/2005/Atom\">\n<title>Shores</title>\n"
           "<link rel=\"self\" href=\"/\" type=\"application/atom+xml;profile=opds-catalog\"/>\n</feed>\n";
}

QByteArray lcpLicense()
{
    return R"({"id": "1", "issued": "2020-01-01T00:00:00Z", "provider": "https://example.org", "encryption": {}})";
}

QByteArray acsm()
{
    return "<fulfillmentToken xmlns='http://ns.adobe.com/adept'><transaction>1</transaction></fulfillmentToken>";
}

QByteArray webPage()
{
    return "<!doctype html>\n<html lang=en>\n<meta charset=utf-8>\n<title>Sign in</title>\n<p>Please sign in.\n";
}

} // namespace Samples

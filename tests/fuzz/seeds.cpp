// make-seeds DIR: writes the tests' samples to a folder for each fuzzer.

#include "support/described.h"
#include "support/feeds.h"
#include "support/longsamples.h"

#include <ReadiumMime/MediaType>

#include <QtCore/QDir>

using namespace Samples;

int main(int argc, char *argv[])
{
    auto write = [folder = QString(argc > 1 ? argv[1] : "."),
                  number = 0](const char *target, const QByteArray &bytes) mutable {
        QFile file(QString("%1/%2/%3").arg(folder, target).arg(++number));
        if (!QDir().mkpath(folder + '/' + target) || !file.open(QIODevice::WriteOnly)
            || file.write(bytes) < 0)
            qFatal("%s: %s", qPrintable(file.fileName()), qPrintable(file.errorString()));
    };
    for (const Sample &sample : all()) {
        const ReadiumMime::MediaType type(sample.type);
        write("inspect", sample.bytes);
        write("verify", sample.bytes);
        write("mediatype", sample.type.toUtf8() + "; charset=utf-8; a=\"b\\\"c\"");
        if (type.isPublication())
            write("metadata", sample.bytes);
        if (type.isZip())
            write("zip", sample.bytes);
        if (type.isOpds())
            write("catalogue", sample.bytes);
        if (type.isJson())
            write("manifest", sample.bytes);
        if (sample.bytes.mid(4, 4) == "ftyp")
            write("mp4", sample.bytes.mid(qFromBigEndian<qint32>(sample.bytes.constData())));
        if (sample.bytes.mid(60, 8) == "BOOKMOBI")
            write("mobi", sample.bytes);
    }
    for (const Sample &sample : longSamples(2000))
        write("verify", sample.bytes);
    for (const Sample &sample : described())
        write("metadata", sample.bytes);
    write("zip", zip(epubParts(), { .zip64 = true, .descriptors = true, .comment = "A comment" }));
    for (const Part &part : epubParts() + daisyParts(2) + daisyParts(3))
        write("unpacked", part.data);
    write("unpacked", manifest({ "audio/mpeg" }));
    write("inspect",
          zip(epubParts()
              + Parts{
                      { "META-INF/encryption.xml",
                        "<EncryptedData><EncryptionMethod Algorithm='a'/><CipherReference URI='b%20c'/></EncryptedData>" } }));
    // Stored, so that a change reaches the readers of the XML.
    Parts stored = epubParts();
    for (Part &part : stored)
        part.isDeflated = false;
    write("metadata", zip(stored));
    const Feed feed = { .books = { { "Dunes", { { .href = "a", .indirectType = "a/b" } }, "c" } },
                        .navigation = { { "Poetry", "../poetry" } },
                        .next = "?page=2",
                        .search = "find{?query}" };
    for (const QByteArray &document :
         { feed.bytes(1), feed.bytes(2), openSearch("/{searchTerms}?p={startPage?}"),
           atomFeed("<entry xml:base='/a/'><content type='html'>&lt;p>&nbsp;&#233;</content>"
                    "<link rel=collection title='New' href='n'/></entry>") })
        write("catalogue", document);
    for (const char *sidecar :
         { R"({"title": "A", "authors": [{"name": "B C"}], "series": ["D #2"],})",
           R"({"ComicBookInfo/1.0": {"series": "A", "issue": 3, "credits": [{"role": "Writer"}]}})",
           "<ComicInfo><Series>A</Series><Number>4</Number></ComicInfo>",
           "PERFORMER \"A B\"\r\nTITLE \"C\"\r\nTRACK 01 AUDIO",
           "Title..: A\nAuthor: B, read by C D", "[playlist]\nFile1=a%20b.mp3",
           "xMending Nets\naby Ilse Varnow (Orra), O. Pellam",
           "A. B. Cee - [Dee 02] - Eff v03 012 (2019) {Gee Aitch}.cbz" })
        write("sidecar", sidecar);
    for (const char *header : { R"(attachment; filename="a \"b\".epub")",
                                "attachment; filename*=UTF-8'en'%C3%A9.pdf; filename=a b",
                                "inline; filename==?UTF-8?B?w6k=?= =?ISO-8859-1?Q?=E9?=",
                                "text/html;charset=gbk, */*, text/html" })
        write("disposition", header);
    return 0;
}

// What `export` writes into the copy of each format, and what it leaves as it was.

#include "drops.h"
#include "pdfs.h"

#include <QtCore/QCryptographicHash>

#include <numeric>

using namespace Drops;

class WritersTest : public QObject
{
    Q_OBJECT

    struct Copy
    {
        QByteArray bytes;
        QString reason;
        QJsonObject book; ///< As another shelf lists it.
        QSize cover;

        [[nodiscard]] QByteArray entry(const QString &name) const
        {
            const Scratch scratch;
            return Archive::open(scratch.write("copy", bytes)).read(name).value_or("none");
        }
    };

    static QStringList everything()
    {
        return { "--title",    "Été & <Ebbe>", "--author",       "Zoé Marélle",
                 "--author",   "Ann Lee",      "--series",       "Küste",
                 "--language", "de",           "--series-index", "3" };
    }

    static Copy exported(const QByteArray &book, QStringList edit = everything(),
                         const QByteArray &cover = {})
    {
        const Desk desk;
        const Desk other;
        desk.add({ desk.write("book", book) });
        if (!cover.isEmpty())
            edit << "--cover" << desk.write("picture", cover);
        desk.shelf(QStringList{ "edit", "1" } + edit);
        const Run result = desk.shelf({ "export", "--to", desk.path("out") });
        const QByteArray bytes = readFile(result.column("path").value(0));
        other.add({ other.write("x", bytes) });
        const QJsonObject row = other.shelf({ "list" }).json().value(0);
        return { bytes, result.column("reason").value(0, "no line"), row,
                 row["coverPath"].isNull() ? QSize() : QImage(row["coverPath"].toString()).size() };
    }

    static QByteArray atom(const QByteArray &type, const QByteArray &content)
    {
        return be<4>(content.size() + 8) + type + content;
    }

    static QByteArray item(const QByteArray &name, const QByteArray &value)
    {
        return atom(name, atom("data", be<4>(1) + zeros(4) + value));
    }

    /// Its one chunk of sound lies behind its tags, so that longer tags move it.
    static QByteArray m4b(const QByteArray &meta)
    {
        const auto head = [&meta](qsizetype offset) {
            const QByteArray table = atom("stsd", zeros(4) + be<4>(1) + atom("mp4a", zeros(28)))
                    + atom("stco", zeros(4) + be<4>(1) + be<4>(offset));
            const QByteArray media =
                    atom("hdlr", zeros(8) + "soun" + zeros(13)) + atom("minf", atom("stbl", table));
            const QByteArray chapters = '\1' + zeros(7) + '\1' + be<8>(0) + "\5Flood";
            return atom("ftyp", "M4B " + zeros(4))
                    + atom("moov",
                           atom("mvhd", zeros(100)) + atom("trak", atom("mdia", media))
                                   + atom("udta",
                                          atom("meta", zeros(4) + meta) + atom("chpl", chapters)));
        };
        return head(head(0).size() + 8) + atom("mdat", "SOUND" + zeros(200));
    }

    static QByteArray taggedM4b()
    {
        return m4b(atom("ilst",
                        item("\251nam", "Old") + item("\251alb", "Old Album")
                                + item("aART", "Old Author") + item("\251nrt", "Tam Reader")));
    }

    static QByteArray epubOf(const QByteArray &metadata, const QByteArray &version = "3.0")
    {
        Parts parts = epubParts();
        QByteArray &package = parts[2].data;
        package.replace(package.indexOf("<dc:title>"),
                        package.indexOf("<dc:language>") - package.indexOf("<dc:title>"), metadata);
        package.replace("version='3.0'", "version='" + version + '\'');
        return zip(parts);
    }

    static QByteArray rc4(const QByteArray &key, QByteArray text)
    {
        std::array<quint8, 256> box = {};
        std::iota(box.begin(), box.end(), 0);
        quint8 j = 0;
        for (int i = 0; i < 256; ++i)
            std::swap(box.at(i), box.at(j += box.at(i) + quint8(key[i % key.size()])));
        j = 0;
        for (quint8 i = 0; char &c : text) {
            j += box.at(++i);
            std::swap(box.at(i), box.at(j));
            c = char(c ^ box.at(quint8(box.at(i) + box.at(j))));
        }
        return text;
    }

private Q_SLOTS:
    void importsAgainWithItsCorrections_data()
    {
        QTest::addColumn<QByteArray>("book");
        QTest::newRow("epub 3") << epub();
        QTest::newRow("epub 2") << epubOf("<dc:title>Old</dc:title>", "2.0");
        QTest::newRow("fb2") << fb2();
        QTest::newRow("zipped fb2") << zip({ { "a.fb2", fb2(), true } });
        QTest::newRow("pdf") << pdf();
        QTest::newRow("pdf whose pages name no author") << printedPdf(
                "/Title (Old)",
                { "BT /F 10 Tf 12 TL 20 800 Td "
                  + QByteArray("(The tide went out, and the birds came down to the mud.) ' ")
                            .repeated(12)
                  + "ET" });
        QTest::newRow("cbz") << zip(comicParts());
        QTest::newRow("bare cbz") << zip(series("%1.png", { 1, 2, 3, 4, 5, 6 }));
        QTest::newRow("m4b") << taggedM4b();
        QTest::newRow("mp3") << track(
                { { "TIT2", "Old" }, { "TALB", "Album" }, { "TPE2", "Band" } });
    }

    void importsAgainWithItsCorrections()
    {
        QFETCH(QByteArray, book);
        const bool isPdf = book.startsWith("%PDF");
        const Copy copy = exported(book, everything(), isPdf ? QByteArray() : png(40, 50));
        QCOMPARE(copy.reason, "");
        QCOMPARE(copy.book["mediaType"], MediaType::ofBytes(book).toString());
        QCOMPARE(copy.book["title"], "Été & <Ebbe>");
        QCOMPARE(copy.book["authors"], QJsonArray({ "Zoé Marélle", "Ann Lee" }));
        QCOMPARE(copy.book["series"], "Küste");
        QCOMPARE(copy.book["seriesIndex"], 3);
        QCOMPARE(copy.book["language"], "de");
        QVERIFY(isPdf || copy.cover == QSize(40, 50));

        const Copy cleared = exported(copy.bytes, { "--series", "", "--author", "" });
        QCOMPARE(cleared.reason, "");
        QCOMPARE(cleared.book["title"], copy.book["title"]);
        QCOMPARE(cleared.book["authors"], QJsonArray());
        QVERIFY(cleared.book["series"].isNull());
    }

    void anEpubKeepsWhatItsFontsNeed()
    {
        const Parts fonts = {
            { "META-INF/encryption.xml",
              "<encryption><EncryptedData><EncryptionMethod Algorithm='http://www.idpf.org/2008/embedding'/>"
              "<CipherData><CipherReference URI='book/a.otf'/></CipherData></EncryptedData></encryption>" },
            { "book/a.otf", "noise", true },
        };
        const Copy copy = exported(zip(epubParts({ .identifier = "urn:example:1" }) + fonts));
        QCOMPARE(copy.book["title"], "Été & <Ebbe>");
        for (const Part &part : fonts)
            QCOMPARE(copy.entry(part.name), part.data);
        QVERIFY(copy.entry("book/package.opf").contains("<dc:identifier id='id'>urn:example:1<"));
        QVERIFY(copy.entry("book/package.opf").contains("unique-identifier='id'"));
        QCOMPARE(copy.bytes.mid(8, 2), zeros(2));
        QCOMPARE(copy.bytes.mid(28, 30), zeros(2) + "mimetypeapplication/epub+zip");
    }

    void anEpubLosesWhatRefinedTheOldValues()
    {
        const QByteArray artist =
                "<dc:creator id='i'>Tam Ink</dc:creator><meta refines='#i' property='role'>ill</meta>";
        const QByteArray package =
                exported(
                        epubOf("<dc:title id='t'>Old Title</dc:title><meta refines='#t' property='file-as'>Old</meta>"
                               "<dc:creator id='a'>Old Author</dc:creator><meta refines='#a' property='file-as'>Old</meta>"
                               "<meta name='calibre:title_sort' content='Old'/>"
                               + artist))
                        .entry("book/package.opf");
        QVERIFY2(package.contains(artist) && !package.contains("Old"), package);
    }

    void anEpubHasItsSeriesAndCoverInTheFormsOfItsVersion()
    {
        for (const QByteArray version : { "2.0", "3.0" }) {
            const Copy copy = exported(
                    epubOf("<dc:title>Dunes</dc:title><meta name='calibre:series' content='Old'/>"
                           "<meta id='s' property='belongs-to-collection'>Old</meta>"
                           "<meta refines='#s' property='group-position'>1</meta>",
                           version),
                    everything(), jpeg());
            const QByteArray package = copy.entry("book/package.opf");
            QVERIFY2(!package.contains("Old") && package.contains("calibre:series_index"), package);
            for (const char *word : { "belongs-to-collection", "refines", "cover-image" })
                QCOMPARE(package.contains(word), version == "3.0");
            QVERIFY(package.contains(R"(<meta name="cover" content="shelf-cover"/>)")
                    && package.contains(R"(href="shelf-cover.jpg" media-type="image/jpeg")"));
            QCOMPARE(copy.entry("book/shelf-cover.jpg"), jpeg());
            QCOMPARE(copy.entry("book/art.png"), png());
        }
    }

    void aFictionBookKeepsItsTextAndItsEncoding()
    {
        const QByteArray book =
                fb2().replace("UTF-8", "windows-1251")
                        .replace("tide",
                                 "<emphasis>\xec\xee\xf0\xe5</emphasis> <strong>b</strong>");
        const Copy copy = exported(book);
        QCOMPARE(copy.book["title"], "Été & <Ebbe>");
        QVERIFY(copy.bytes.startsWith(book.left(book.indexOf("<author>"))));
        QVERIFY(copy.bytes.endsWith(book.mid(book.indexOf("</title-info>"))));
    }

    void aPdfHasItsTitleInBothPlaces()
    {
        const QByteArray xmp =
                "<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
                "<rdf:Description xmlns:dc='http://purl.org/dc/elements/1.1/' dc:rights='Free'><dc:title><rdf:Alt>"
                "<rdf:li>Stale</rdf:li></rdf:Alt></dc:title></rdf:Description></rdf:RDF></x:xmpmeta>";
        const QByteArray book = pdfOf("/Title (Stale)", {}, "/Metadata 6 0 R", { pdfStream(xmp) });
        const Copy copy = exported(book, { "--title", "Море" });
        QVERIFY(!copy.bytes.contains("Stale") && copy.bytes.contains("dc:rights='Free'"));
        QVERIFY(copy.bytes.contains(">Море<") && copy.bytes.contains("<feff041c043e04400435>"));
        QCOMPARE(exported(book, { "--title", "Море" }).bytes, copy.bytes);
    }

    void aPdfKeepsItsOwnersLock()
    {
        // Revision 2 of the standard handler, with no password to open it.
        const QByteArray padding = QByteArray::fromHex(
                "28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a");
        const QByteArray owner(32, 'o');
        const QByteArray key = QCryptographicHash::hash(padding + owner + le<4>(-60) + "id",
                                                        QCryptographicHash::Md5);
        const Copy copy =
                exported(pdfOf({}, {}, {},
                               { "<< /Filter /Standard /V 1 /R 2 /P -60 /O <" + owner.toHex()
                                 + "> /U <" + rc4(key.left(5), padding).toHex() + "> >>" },
                               "/Encrypt 6 0 R /ID [(id) (id)]"));
        QCOMPARE(copy.book["title"], "Été & <Ebbe>");
        QVERIFY(copy.bytes.contains("/Encrypt") && copy.bytes.contains("/P -60"));
    }

    void someBooksKeepTheirBytes_data()
    {
        QTest::addColumn<QByteArray>("book");
        QTest::addColumn<QString>("reason");
        QTest::newRow("signed pdf")
                << pdfOf({}, {}, "/AcroForm << /Fields [<< /FT /Sig /Kids [<< /V << >> >>] >>] >>")
                << "signed";
        QTest::newRow("signed epub")
                << zip(with(epubParts(), { "META-INF/signatures.xml", "<signatures/>" }))
                << "signed";
        QTest::newRow("protected") << mobi({}, 6, 2) << "protected";
        QTest::newRow("no writer") << mobi() << "this format";
        QTest::newRow("writer fails")
                << zip(with(comicParts(), { "ComicInfo.xml", "None." })) << "could not be written";
        // Its new title has a character that XML cannot hold.
        QTest::newRow("does not verify") << epub() << "did not verify";
    }

    void someBooksKeepTheirBytes()
    {
        QFETCH(QByteArray, book);
        QFETCH(QString, reason);
        const Copy copy = exported(book, { "--title", reason.contains("verify") ? "A\1B" : "New" });
        QVERIFY2(copy.reason.contains(reason), qPrintable(copy.reason));
        QCOMPARE(copy.bytes, book);
    }

    void aBookThatSaysItAlreadyKeepsItsBytes()
    {
        const Copy copy = exported(epub(), { "--title", "Salt Marsh", "--tag", "Sea" }, png());
        QCOMPARE(copy.reason, "");
        QCOMPARE(copy.bytes, epub());
    }

    void aCopyGetsWhatOnlyTheBooksNameSaid()
    {
        const Desk desk;
        desk.add({ desk.write("Estuary 02 - Salt Marsh.epub", epub()) });
        const Run result = desk.shelf({ "export", "--to", desk.path("out") });
        QCOMPARE(readMetadata(result.column("path").value(0), MediaType::epub(), "x").series,
                 "Estuary");
    }

    void aThumbnailReplacesNoCover()
    {
        const Desk desk;
        desk.add({ desk.write("book", epub()) });
        desk.shelf({ "edit", "1", "--cover", desk.write("cover", png(600, 900)) });
        QVERIFY(QFile::remove(desk.listed("fullCoverPath").value(0)));
        const Run result = desk.shelf({ "export", "--to", desk.path("out") });
        QVERIFY(result.column("reason").value(0).contains("thumbnail"));
        QCOMPARE(readFile(result.column("path").value(0)), epub());
    }

    void anM4bKeepsItsSoundItsChaptersAndItsOtherTags_data()
    {
        QTest::addColumn<QByteArray>("book");
        QTest::newRow("iTunes") << taggedM4b();
        QTest::newRow("QuickTime")
                << m4b(atom("hdlr", zeros(8) + "mdta" + zeros(13))
                       + atom("keys",
                              zeros(4) + be<4>(2) + atom("mdta", "title") + atom("mdta", "comment"))
                       + atom("ilst", item(be<4>(1), "Old") + item(be<4>(2), "Tam Reader")));
    }

    void anM4bKeepsItsSoundItsChaptersAndItsOtherTags()
    {
        QFETCH(QByteArray, book);
        const Copy copy = exported(book);
        QCOMPARE(copy.book["series"], "Küste");
        const qsizetype offset = copy.bytes.indexOf("stco") + 12;
        QCOMPARE(copy.bytes.mid(offset, 4), be<4>(copy.bytes.indexOf("SOUND")));
        QVERIFY(copy.bytes.contains("\5Flood") && copy.bytes.contains("com.apple.iTunes"));
        QVERIFY(copy.bytes.contains(atom("data", be<4>(1) + zeros(4) + "Tam Reader")));
    }

    void anMp3KeepsTheVersionOfItsTag()
    {
        for (const char version : { '\3', '\4' }) {
            QByteArray book = track({ { "TIT2", "Old" } });
            book[3] = version;
            const Copy copy = exported(book);
            QCOMPARE(copy.book["title"], "Été & <Ebbe>");
            QCOMPARE(copy.bytes[3], version);
            QVERIFY(copy.bytes.endsWith(track()));
        }
        const QByteArray oldest = track() + QByteArray("TAGDunes").leftJustified(128, '\0');
        QCOMPARE(exported(oldest, { "--author", "Ann Lee" }).book["title"], "Dunes");
    }

    void aComicHasOneDescriptionAndAComment()
    {
        const Parts parts =
                with(pages(),
                     { "ComicInfo.xml",
                       "<ComicInfo><Title>Old</Title><Inker>Tam Ink</Inker></ComicInfo>" });
        for (const QByteArray comment :
             { "", R"({"ComicBookInfo/1.0": {"title": "Old", "publisher": "Quay"}})" }) {
            const Copy copy = exported(zip(parts, { .comment = comment }));
            QCOMPARE(copy.bytes.count("ComicInfo.xml"), 2); // In its header and in the directory.
            QVERIFY(copy.entry("ComicInfo.xml").contains("<Inker>Tam Ink</Inker>"));
            const QJsonValue info = QJsonDocument::fromJson(
                    copy.bytes.mid(copy.bytes.lastIndexOf("PK\5\6") + 22))["ComicBookInfo/1.0"];
            QCOMPARE(info["title"], "Été & <Ebbe>");
            QCOMPARE(info["publisher"].toString(), comment.isEmpty() ? "" : "Quay");
        }
    }
};

REGISTER_TEST(WritersTest)
#include "tst_writers.moc"

// Formats that differ in a detail, and must stay apart.

#include "common.h"
#include "support/longsamples.h"

class NearMissesTest : public QObject
{
    Q_OBJECT

    static QByteArray box(const QByteArray &type, const QByteArray &content)
    {
        return be<4>(content.size() + 8) + type + content;
    }

    /// A minute of sound, and a second track of \a frames pictures.
    static QByteArray movie(const QByteArray &codec, int frames, const QByteArray &references = {})
    {
        const auto track = [](int id, const QByteArray &handler, const QByteArray &format,
                              int samples, const QByteArray &more) {
            const QByteArray table = box("stsd", zeros(4) + be<4>(1) + box(format, zeros(28)))
                    + box("stsz", zeros(4) + be<4>(1) + be<4>(samples));
            return box("trak",
                       box("tkhd", zeros(12) + be<4>(id) + zeros(68)) + more
                               + box("mdia",
                                     box("mdhd", zeros(12) + be<4>(1000) + be<4>(60'000) + zeros(4))
                                             + box("hdlr", zeros(8) + handler + zeros(13))
                                             + box("minf", box("stbl", table))));
        };
        return box("ftyp", "isom" + zeros(4))
                + box("moov",
                      track(1, "soun", "mp4a", 2000, references)
                              + track(2, "vide", codec, frames, {}));
    }

    static QByteArray djvu(const QByteArray &kind, const QByteArray &chunks)
    {
        return "AT&TFORM" + be<4>(chunks.size() + 4) + kind + chunks;
    }

    static QByteArray encrypting(const QByteArrayList &uris, const Parts &more = {})
    {
        QByteArray xml = "<encryption>";
        for (const QByteArray &uri : uris) {
            xml += "<e:EncryptedData><e:EncryptionMethod Algorithm='http://www.w3.org/2001/04/xmlenc#aes128-ctr'/>"
                   "<e:CipherData><e:CipherReference URI='"
                    + uri + "'/></e:CipherData></e:EncryptedData>";
        }
        return zip(epubParts() + more
                   + Parts{ { "META-INF/encryption.xml", xml + "</encryption>" } });
    }

private Q_SLOTS:
    void types_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("type");
        const auto row = [](const char *name, const QByteArray &bytes, const char *type) {
            QTest::newRow(name) << bytes << type;
        };
        row("cover", movie("avc1", 1), "audio/mp4");
        row("film of one frame", movie("avc1", 1).replace(be<4>(60'000), be<4>(67)), "video/mp4");
        row("slides", movie("mp4v", 12), "audio/mp4");
        row("chapters", movie("avc1", 60, box("tref", box("chap", be<4>(2)))), "audio/mp4");
        row("film", movie("avc1", 1500), "video/mp4");
        row("film with chapters", movie("avc1", 1500, box("tref", box("chap", be<4>(3)))),
            "video/mp4");
        row("motion jpeg", movie("jpeg", 900), "video/mp4");
        row("unlocked aax", mp4({ "soun" }).replace("ftypisom", "ftypaax "), "audio/mp4");
        row("tagged loas", id3({ { "TIT2", "A" } }) + named("loas.aac"), "audio/aac");

        row("late pdf with a book attached", '\n' + pdfWithStreams({ { "", epub() } }),
            "application/pdf");
        row("late epub that stores a pdf",
            '\n' + zip(epubParts().first(1) + Parts{ { "a.pdf", pdf() } } + epubParts().mid(1)),
            "application/epub+zip");

        const Part metadata = { "metadata.opf", opf({}) };
        row("page alone", zip({ { "index.html" }, { "style.css" } }), "application/lpf+zip");
        row("page under its title", zip({ { "Salt Marsh.html" }, metadata }),
            "application/x-htmlz");
        row("comic with a note", zip(pages() + Parts{ { "9.png" }, { "info.txt" }, metadata }),
            "application/vnd.comicbook+zip");
        row("a library's folder", zip({ { "a.txt" }, { "a.epub" }, metadata }), "application/zip");
        row("a model and its diagram", zip(pages() + Parts{ { "a.pml", "init { skip }" } }),
            "application/zip");
        row("daisy in its folder", zip(prefixed(daisyParts(2), "Book/")), "application/daisy+zip");
        row("daisy with a start page", zip(daisyParts(3) + Parts{ { "index.html" } }),
            "application/daisy+zip");
        row("two daisy books", zip(prefixed(daisyParts(2), "a/") + prefixed(daisyParts(2), "b/")),
            "application/zip");
        row("narrated epub", zip(epubParts() + daisyParts(2)), "application/epub+zip");
        row("smil and another package", zip({ { "a.smil" }, metadata }), "application/zip");
        row("staroffice drawing",
            zip(pages()
                + Parts{ { "content.xml" },
                         { "META-INF/manifest.xml",
                           "<m:manifest><m:file-entry m:media-type='application/vnd.sun.xml.draw' m:full-path='/'/></m:manifest>" } }),
            "application/vnd.sun.xml.draw");
    }

    void types()
    {
        QFETCH(QByteArray, bytes);
        const Inspection verdict = inspectBytes(bytes);
        QTEST(verdict.mediaType().toString(), "type");
        QCOMPARE(verdict.problem(), Problem::None);
        for (quint32 seed = 0; seed < 60; ++seed)
            QVERIFY(!inspectBytes(mutated(bytes, seed)).reason().isEmpty());
    }

    void aComicMaySayThatItIsOne_data()
    {
        QTest::addColumn<Parts>("parts");
        QTest::newRow("fonts") << pages() + Parts{ { "Fonts/hand.ttf" } };
        QTest::newRow("web page") << pages() + Parts{ { "credits.html" }, { "style.css" } };
        QTest::newRow("start page") << pages() + Parts{ { "index.html" }, { "metadata.opf" } };
        QTest::newRow("drawn pages") << Parts{ { "1.svg" }, { "2.svg" } };
    }

    void aComicMaySayThatItIsOne()
    {
        QFETCH(Parts, parts);
        const auto typeOf = [](const QByteArray &bytes, const Hints &hints) {
            const Inspection verdict = inspectBytes(bytes, hints);
            return verdict.isMismatch() ? MediaType() : verdict.mediaType();
        };
        QCOMPARE(typeOf(zip(parts), extensionHint("cbz")), MediaType::cbz());
        QCOMPARE(typeOf(zip(parts), typeHint("application/x-cbz")), MediaType::cbz());
        QCOMPARE(typeOf(tar(parts), extensionHint("cbt")), MediaType::cbt());
        for (const char *metadata : { "book.acbf", "ComicInfo.xml", "CoMet.xml" })
            QCOMPARE(typeOf(zip(parts + Parts{ { metadata } }), {}), MediaType::cbz());
        QVERIFY(typeOf(zip(parts), extensionHint("zip")) != MediaType::cbz());
        QCOMPARE(typeOf(tar(parts), {}), MediaType("application/x-tar"));
        QVERIFY(typeOf(zip(parts + Parts{ { "a.exe" } }), extensionHint("cbz"))
                != MediaType::cbz());
    }

    void proseIsNoSignature()
    {
        for (const char *text :
             { "TPZ0 is a code.\n", "ITOLITLS starts a LIT.\n", "CONTENTS\n", "V\xe0 r\xf4i.\n" }) {
            const MediaType type = inspectBytes(text).mediaType();
            QVERIFY2(!type.isPublication() && !type.isAudio(), text);
        }
    }

    void theSpecificationKeepsItsAnswer()
    {
        QCOMPARE(MediaType::ofBytes(named("book.htmlz")), MediaType::lpf());
    }

    void theFilesOfAnIndirectDjvuAreNoBooks()
    {
        using Role = Inspection::Role;
        const QByteArray info = "INFO" + be<4>(9) + zeros(10);
        const auto roleOf = [](const QByteArray &bytes) { return inspectBytes(bytes).role(); };
        QCOMPARE(roleOf(djvu("DJVM", "DIRM" + be<4>(4) + "\x81" + zeros(3))), Role::Whole);
        QCOMPARE(roleOf(djvu("DJVM", "DIRM" + be<4>(4) + "\1" + zeros(3))), Role::Index);
        QCOMPARE(roleOf(djvu("DJVU", info)), Role::Page);
        QCOMPARE(roleOf(djvu("DJVU", info + "INCL" + be<4>(6) + "a.djbz")), Role::Component);
        QCOMPARE(roleOf(djvu("DJVI", "Djbz" + be<4>(0))), Role::Component);
        QCOMPARE(roleOf(epub()), Role::Whole);
    }

    void aKfxContainerWithoutTextIsNoBook()
    {
        const auto roleOf = [](std::initializer_list<int> entityTypes) {
            QByteArray bytes = named("book.kfx");
            for (const int type : entityTypes)
                bytes += le<4>(1) + le<4>(type) + zeros(16);
            return inspectBytes(bytes + be<4>(0xe00100ea)).role();
        };
        QCOMPARE(roleOf({ 490, 417, 260, 259 }), Inspection::Role::Whole);
        QCOMPARE(roleOf({ 490, 417 }), Inspection::Role::Component);
    }

    void locks_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<Protection>("protection");
        QTest::newRow("absent file") << encrypting({ "OEBPS/agent.css" }) << Protection::None;
        QTest::newRow("absent, then present")
                << encrypting({ "gone.css", "a.css" }, { { "a.css" } }) << Protection::Unknown;
        QTest::newRow("escaped name")
                << encrypting({ "./A%20b&amp;c.css" }, { { "a b&c.css" } }) << Protection::Unknown;
        QTest::newRow("legacy name")
                << encrypting({ "%C3%A9.css" }, { { "\x82.css" } }) << Protection::Unknown;
        QTest::newRow("kfx") << named("book.kfx") << Protection::None;
        QTest::newRow("locked kfx") << named("locked.kfx") << Protection::Kindle;
        QTest::newRow("topaz") << named("book.tpz") << Protection::None;
        QTest::newRow("locked topaz")
                << named("book.tpz").replace("\10metadata", "\4dkey") << Protection::Kindle;
        QTest::newRow("palmdoc with a bookmark")
                << palmDatabase("TEXtREAd", { be<2>(1) + zeros(10) + be<2>(1) + zeros(2) })
                << Protection::None;
        QTest::newRow("ereader") << named("ereader.pdb") << Protection::None;
        QTest::newRow("locked ereader")
                << palmDatabase("PNRdPPrs", { be<2>(272) + zeros(130) }) << Protection::Unknown;
        QTest::newRow("lit") << named("book.lit") << Protection::None;
        QTest::newRow("locked lit")
                << named("book.lit") + "/DRMStorage/Licenses/EUL" << Protection::Unknown;
        QTest::newRow("wma") << named("track.wma") << Protection::None;
        QTest::newRow("locked wma") << asf({ "encryption", "audio" }) << Protection::Unknown;
        QTest::newRow("aa") << named("book.aa") << Protection::Unknown;
        QTest::newRow("aax") << named("book.aax") << Protection::Unknown;
    }

    void locks()
    {
        QFETCH(QByteArray, bytes);
        QTEST(inspectBytes(bytes).protection(), "protection");
        for (quint32 seed = 0; seed < 60; ++seed)
            QVERIFY(!inspectBytes(mutated(bytes, seed)).reason().isEmpty());
    }
};

REGISTER_TEST(NearMissesTest)
#include "tst_nearmisses.moc"

// Mismatch, damage and protection.

#include "common.h"

class VerdictsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void comparesTheNameWithTheContent_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("hint");
        QTest::addColumn<bool>("mismatch");
        QTest::newRow("zip as cbr") << zip(pages()) << "cbr" << true;
        QTest::newRow("rar as cbz") << rar4(pages()) << "cbz" << true;
        QTest::newRow("page as epub") << webPage() << "epub" << true;
        QTest::newRow("feed as html") << opdsFeed() << "text/html" << true;
        QTest::newRow("epub as text") << epub() << "txt" << true;
        QTest::newRow("comic as zip") << zip(pages()) << "zip" << false;
        QTest::newRow("manifest as json") << named("webpub.json") << "json" << false;
        QTest::newRow("fb2 as xml") << fb2() << "xml" << false;
        QTest::newRow("xhtml as html") << named("page.xhtml") << "html" << false;
        QTest::newRow("octet-stream") << epub() << "application/octet-stream" << false;
        QTest::newRow("unknown extension") << epub() << "no-such-thing" << false;
    }

    void comparesTheNameWithTheContent()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, hint);
        const Inspection verdict =
                inspectBytes(bytes, hint.contains('/') ? typeHint(hint) : extensionHint(hint));
        QCOMPARE(verdict.mediaType(), inspectBytes(bytes).mediaType());
        QTEST(verdict.isMismatch(), "mismatch");
    }

    void findsDamage_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<MediaType>("type");
        QTest::addColumn<Problem>("problem");
        QTest::newRow("empty") << QByteArray() << MediaType() << Problem::Empty;
        QTest::newRow("noise") << QByteArray("\1\2\3\4\5\6\7") << MediaType() << Problem::Corrupt;
        QTest::newRow("wrapped") << zip(prefixed(epubParts(), "Salt Marsh/")) << MediaType::epub()
                                 << Problem::Wrapped;
        QTest::newRow("no container") << zip(without(epubParts(), "META-INF/container.xml"))
                                      << MediaType::epub() << Problem::Corrupt;
        QTest::newRow("feed") << opdsFeed().chopped(6) << MediaType::opds1() << Problem::Truncated;
        QTest::newRow("broken directory")
                << epub().replace("PK\1\2", "PK\1\3") << MediaType::epub() << Problem::Corrupt;
        for (const char *name :
             { "book.epub", "comic.cbz", "four.cbr", "five.cbr", "book.pdf", "book.mobi",
               "book.fb2", "book.djvu", "book.webpub", "art.png", "art.jpg", "track.wav" }) {
            QTest::newRow(name) << named(name).left(named(name).size() * 3 / 4)
                                << inspectBytes(named(name)).mediaType() << Problem::Truncated;
        }
    }

    void findsDamage()
    {
        QFETCH(QByteArray, bytes);
        const Inspection verdict = inspectBytes(bytes, extensionHint("epub"));
        QTEST(verdict.mediaType(), "type");
        QTEST(verdict.problem(), "problem");
        QVERIFY(!verdict.problemText().isEmpty());
    }

    void findsACutByTheStatedSize_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto filled = [](const QByteArray &header) {
            return header.leftJustified(9000, 'x');
        };
        const QByteArray firstPiece = le<8>(0x1fe) + le<8>(9000);
        QTest::newRow("lit") << filled("ITOLITLS" + le<4>(1) + le<4>(40) + zeros(24) + le<8>(56)
                                       + le<8>(24) + firstPiece);
        QTest::newRow("chm") << filled("ITSF" + le<4>(3) + zeros(48) + le<8>(72) + le<8>(24)
                                       + firstPiece);
        const QByteArray lrf = named("book.lrf").left(10) + zeros(6) + le<8>(1);
        const auto lrfObject = [](int offset, int size) {
            return le<4>(1) + le<4>(offset) + le<4>(size) + zeros(4);
        };
        QTest::newRow("lrf, index last")
                << filled(lrf + le<8>(8984)).chopped(16) + lrfObject(32, 8952);
        QTest::newRow("lrf, index first") << filled(lrf + le<8>(32) + lrfObject(48, 8952));
        QTest::newRow("kfx") << filled("CONT" + le<2>(2) + le<4>(100) + zeros(8) + le<4>(1)
                                       + le<4>(260) + le<8>(900) + le<8>(8000) + be<4>(0xe00100ea));
        QTest::newRow("aa") << filled(be<4>(9000) + be<4>(0x57907536));
    }

    void findsACutByTheStatedSize()
    {
        QFETCH(QByteArray, bytes);
        QVERIFY(inspectBytes(bytes).mediaType().isPublication());
        QCOMPARE(inspectBytes(bytes).problem(), Problem::None);
        QCOMPARE(inspectBytes(bytes + "more").problem(), Problem::None);
        QCOMPARE(inspectBytes(bytes.chopped(1)).problem(), Problem::Truncated);
        QCOMPARE(inspectBytes(bytes.left(4500)).problem(), Problem::Truncated);
    }

    void unknownIsNotUnreadable()
    {
        const Scratch scratch;
        const Inspection unknown = inspectFile(scratch.write("noise", "\1\2\3\4\5\6\7"));
        QVERIFY(unknown.isValid() && !unknown.mediaType().isValid());
        QCOMPARE(unknown.problem(), Problem::None);
        const Inspection absent = inspectFile(scratch.path("absent.epub"));
        QVERIFY(!absent.mediaType().isValid());
        QCOMPARE(absent.problem(), Problem::Unreadable);
        QVERIFY(absent.reason().contains(qt_error_string(ENOENT)));
    }

    void findsProtection_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<Protection>("protection");
        const auto epubWith = [](const QByteArray &name, const QByteArray &data) {
            return zip(with(epubParts(), { name, data }));
        };
        const auto encrypted = [&](const QByteArray &algorithm, const QByteArray &more = {}) {
            return epubWith("META-INF/encryption.xml",
                            "<encryption><EncryptedData><EncryptionMethod Algorithm='" + algorithm
                                    + "'/>" + more + "</EncryptedData></encryption>");
        };
        const auto scrambledWith = [](const Part &rights) {
            return zip(with(epubParts(), { "book/two.xhtml", "<\x93\2\xe1\x17q\xb8" }) << rights);
        };
        const Part adept = { "META-INF/rights.xml", "<rights xmlns='http://ns.adobe.com/adept'/>" };
        const Part kobo = { "rights.xml", "<kdrm><timestamp>1</timestamp></kdrm>" };
        const QByteArray aes = "http://www.w3.org/2001/04/xmlenc#aes256-cbc";
        QTest::newRow("plain") << epub() << Protection::None;
        QTest::newRow("idpf fonts")
                << encrypted("http://www.idpf.org/2008/embedding") << Protection::None;
        QTest::newRow("adobe fonts")
                << encrypted("http://ns.adobe.com/pdf/enc#RC") << Protection::None;
        QTest::newRow("lcp licence")
                << epubWith("META-INF/license.lcpl", lcpLicense()) << Protection::Lcp;
        QTest::newRow("lcp mark") << encrypted(
                aes, "<RetrievalMethod URI='license.lcpl#/encryption/content_key'/>")
                                  << Protection::Lcp;
        QTest::newRow("lcp package") << named("book.lcpa") << Protection::Lcp;
        QTest::newRow("lcp manifest")
                << named("audiobook.json")
                           .replace(
                                   "\"type\"",
                                   "\"properties\": {\"encrypted\": {\"scheme\": \"http://readium.org/2014/01/lcp\"}}, \"type\"")
                << Protection::Lcp;
        QTest::newRow("adept") << scrambledWith(adept) << Protection::Adept;
        QTest::newRow("adept mark")
                << encrypted(aes, "<resource xmlns='http://ns.adobe.com/adept'/>")
                << Protection::Adept;
        QTest::newRow("adept's rights in an open book")
                << zip(epubParts() << adept) << Protection::None;
        QTest::newRow("adept pdf")
                << pdf({}, "/Encrypt << /Filter /EBX_HANDLER >>") << Protection::Adept;
        QTest::newRow("fairplay") << epubWith("META-INF/sinf.xml", "<sinf/>")
                                  << Protection::FairPlay;
        QTest::newRow("fairplay audio") << mp4({ "soun" }, "drms") << Protection::FairPlay;
        QTest::newRow("kobo") << scrambledWith(kobo) << Protection::Kobo;
        QTest::newRow("kobo's rights in an open book")
                << zip(epubParts() << kobo) << Protection::None;
        QTest::newRow("kindle") << mobi({}, 6, 2) << Protection::Kindle;
        const QByteArray palmDoc =
                be<2>(1) + zeros(2) + be<4>(4) + be<2>(1) + be<2>(4096) + be<2>(1);
        QTest::newRow("old mobipocket")
                << palmDatabase("TEXtREAd", { palmDoc + "sixteen-byte key", "text" })
                << Protection::Kindle;
        QTest::newRow("palmdoc with a reading position")
                << palmDatabase("TEXtREAd", { palmDoc + be<2>(7), QByteArray(40, 'a') })
                << Protection::None;
        QTest::newRow("pdf password")
                << pdf({}, "/Encrypt << /Filter /Standard >>") << Protection::Password;
        QTest::newRow("pdf about encryption") << pdf({ "The /Encrypt key" }) << Protection::None;
        QTest::newRow("zip password")
                << zip({ { "1.jpg", "x", false, true } }) << Protection::Password;
        QTest::newRow("rar password")
                << rar4({ { "1.jpg", "x", false, true } }) << Protection::Password;
        QTest::newRow("unknown") << encrypted(aes) << Protection::Unknown;
    }

    void findsProtection()
    {
        QFETCH(QByteArray, bytes);
        const Inspection verdict = inspectBytes(bytes);
        QTEST(verdict.protection(), "protection");
        QCOMPARE(verdict.protectionText().isEmpty(), verdict.protection() == Protection::None);
        QVERIFY(verdict.mediaType().isPublication() || verdict.mediaType().isAudio());
    }
};

REGISTER_TEST(VerdictsTest)
#include "tst_verdicts.moc"

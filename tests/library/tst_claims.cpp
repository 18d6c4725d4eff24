// Names that are right for their files, and the extension under which a book is kept.

#include "common.h"

class ClaimsTest : public QObject
{
    Q_OBJECT

    static QByteArray compoundFile() { return "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + zeros(1024); }

private Q_SLOTS:
    void aFilesOwnExtensionIsNoMismatch_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("extensions");
        QTest::newRow("compound file")
                << compoundFile() << "doc dot xls xlt ppt pps pot vsd sdw docx";
        QTest::newRow("compressed drawing") << gzip(named("art.svg")) << "svgz";
        QTest::newRow("illustrator") << pdf() << "ai";
        QTest::newRow("word") << named("letter.docx") << "docm dotx dotm";
        QTest::newRow("excel") << named("sums.xlsx") << "xlsm xltx xltm xlam";
        QTest::newRow("powerpoint") << named("talk.pptx") << "pptm potx potm ppsx ppsm";
        QTest::newRow("kfx") << named("locked.kfx") << "kfx azw azw8";
        QTest::newRow("topaz") << named("book.tpz") << "azw azw1";
        QTest::newRow("palmdoc") << named("palmdoc.pdb") << "pdb prc";
        QTest::newRow("mobi") << mobi() << "pdb prc azw";
        QTest::newRow("other palm book") << palmDatabase("DataPlkr", { "text" }) << "pdb";
        QTest::newRow("daisy") << named("two.daisy") << "zip";
        QTest::newRow("loas") << named("loas.aac") << "aac loas";
        QTest::newRow("wma") << named("track.wma") << "wma asf";
        QTest::newRow("element") << QByteArray("<section><p>One</p></section>\n<hr>")
                                 << "html xhtml";
        QTest::newRow("open element") << QByteArray("<li>One<li>Two") << "html";
        QTest::newRow("template") << QByteArray("---\ntitle: A\n---\n{% if a %}<p>") << "htm";
    }

    void aFilesOwnExtensionIsNoMismatch()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, extensions);
        for (const QString &extension : extensions.split(' ')) {
            const Inspection verdict = inspectBytes(bytes, extensionHint(extension));
            QVERIFY2(verdict.mediaType().isValid() && !verdict.isMismatch()
                             && verdict.problem() == Problem::None,
                     qPrintable(extension + ": " + verdict.mediaType().toString()));
        }
    }

    void aForeignFormatIsNeverAccused()
    {
        const QByteArray library = "\177ELF\2\1\1" + zeros(9) + le<2>(3) + zeros(200);
        for (const auto &[bytes, extension] :
             { std::pair(library, "so"), std::pair(library, "6"),
               std::pair(QByteArray("ttcf" + be<4>(0x10000) + zeros(99)), "ttc") }) {
            const Inspection verdict = inspectBytes(bytes, extensionHint(extension));
            QVERIFY2(!verdict.isMismatch() && verdict.problem() == Problem::None, extension);
        }
    }

    void anotherFormatsExtensionIsOne()
    {
        QVERIFY(inspectBytes(compoundFile(), extensionHint("epub")).isMismatch());
        QVERIFY(inspectBytes(named("letter.docx"), extensionHint("potx")).isMismatch());
        QVERIFY(inspectBytes(named("letter.docx"), extensionHint("doc")).isMismatch());
        QVERIFY(inspectBytes(named("film.wmv"), extensionHint("wma")).isMismatch());
        QVERIFY(inspectBytes(named("data.xml"), extensionHint("html")).isMismatch());
        QCOMPARE(inspectBytes(zeros(99), extensionHint("html")).problem(), Problem::Corrupt);
    }

    void textIsNoSoundOrPictureByItsName()
    {
        for (const char *extension :
             { "it", "mod", "xm", "au", "mid", "mpg", "tga", "ico", "pdb" }) {
            const Inspection verdict =
                    inspectBytes("Lezione uno: il mare \xe8 calmo.\r\n", extensionHint(extension));
            QVERIFY2(!verdict.mediaType().isValid(), qPrintable(verdict.mediaType().toString()));
            QCOMPARE(verdict.problem(), Problem::None);
        }
        QCOMPARE(inspectBytes("\1\2\3\4", extensionHint("mpg")).mediaType(), MediaType::mpeg());
    }

    void aBookKeepsTheExtensionThatReadersGoBy()
    {
        QCOMPARE(MediaType::epub().fileExtensionFor("A.Kepub.EPUB"), "kepub.epub");
        QCOMPARE(MediaType::epub().fileExtensionFor("kepub.epub"), "epub");
        QCOMPARE(MediaType::epub().fileExtensionFor("a.pdf"), "epub");
        QCOMPARE(MediaType::mp4Audio().fileExtensionFor("a.m4b"), "m4b");
        QCOMPARE(MediaType::printReplica().fileExtensionFor("a.mobi"), "azw4");
        QCOMPARE(MediaType::kfx().fileExtensionFor("a.azw"), "kfx");
        QCOMPARE(MediaType::daisy().fileExtensionFor("a.zip"), "daisy.zip");
        QCOMPARE(MediaType().fileExtensionFor("a.epub"), QString());
    }
};

REGISTER_TEST(ClaimsTest)
#include "tst_claims.moc"

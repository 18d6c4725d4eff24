// What differs between systems: names, long paths, code pages, standard streams and open files.

#include "common.h"

class PortabilityTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void anyPathIsWalkedReadAndMoved_data()
    {
        QTest::addColumn<QString>("folder");
        QTest::newRow("not ASCII") << "Bücher/本 📚/книги";
        QTest::newRow("past 260 characters") << (QString(120, 'a') + '/').repeated(3) + "deep";
    }

    void anyPathIsWalkedReadAndMoved()
    {
        QFETCH(QString, folder);
        const Scratch scratch;
        const QString unpacked =
                scratch.unpack(folder + "/海", epubParts() + Parts{ { "fonts/海.otf", "sea" } });
        const QString book = scratch.write(folder + "/прилив", pdf());
        const Run walked = run("readium-sniff", { "--json", "--recursive", scratch.path(folder) });
        QCOMPARE(walked.column("path"), (QStringList{ book, unpacked }));
        QCOMPARE(walked.column("mediaType").join(' '), "application/pdf application/epub+zip");
        const Run listed =
                run("readium-sniff", { "--json", "--files-from", "-" }, book.toUtf8() + "\r\n");
        QCOMPARE(listed.column("mediaType"), QStringList("application/pdf"));
        QCOMPARE(Archive::open(unpacked).read("fonts/海.otf").value_or("none"), "sea");

        QString error;
        QVERIFY2(File(book).move(book + "–2", &error).isValid(), qPrintable(error));
        QCOMPARE(readFile(book + "–2"), pdf());
    }

    void namesInArchivesKeepTheirLetters_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const Parts parts = { { "глава/海.jpg", jpeg() } };
        QTest::newRow("ZIP") << zip(parts);
        QTest::newRow("tar") << tar(parts);
        QTest::newRow("7z") << sevenZip(parts);
        QTest::newRow("RAR 5") << rar5(parts);
    }

    void namesInArchivesKeepTheirLetters()
    {
        QFETCH(QByteArray, bytes);
        const Archive archive = SnifferContext::fromBytes(bytes).contentAsArchive();
        QCOMPARE(archive.entryNames(), QStringList("глава/海.jpg"));
        QCOMPARE(archive.read("глава/海.jpg").value_or("none"), jpeg());
    }

    void codePagesAreDecoded()
    {
        QCOMPARE(decodeText("\x93"
                            "caf\xe9\x94"),
                 "“café”");
        QCOMPARE(decodeText("\xec\xee\xf0\xe5", u"windows-1251"), "море");
        QCOMPARE(decodeText("\xb3\xf3"
                            "d\xbc",
                            u"ISO-8859-2"),
                 "łódź");
        QCOMPARE(decodeText("\x8a\x43", u"Shift_JIS"), "海");
    }

    void standardStreamsCarryEveryByte()
    {
        const QByteArray book = zip(epubParts() + Parts{ { "fonts/a.otf", "\r\n\x1a\r\n" } });
        const Run verified = run("readium-sniff", { "--json", "--verify", "-" }, book);
        QCOMPARE(verified.column("problem"), QStringList(QString()));
        QCOMPARE(verified.column("mediaType"), QStringList("application/epub+zip"));
        QVERIFY(!verified.output.contains('\r'));
    }

    /// Windows neither moves nor deletes a file that is open.
    void noFileStaysOpen()
    {
        const Scratch scratch;
        const QString path = scratch.write("book", epub());
        const File file(path);
        const Inspection inspection = verifyFile(path);
        QCOMPARE(file.mediaType(), inspection.mediaType());
        QVERIFY(Archive::open(path).read("mimetype"));
        QVERIFY(QFile::remove(path));
        QCOMPARE(filesBelow(scratch.path()), QStringList());
    }
};

REGISTER_TEST(PortabilityTest)
#include "tst_portability.moc"

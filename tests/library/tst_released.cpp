// The examples of each release, as they were, against today's library. See tests/releases.

#include "network.h"

class ReleasedTest : public QObject
{
    Q_OBJECT

    static Run runReleased(const QString &example, const QStringList &arguments)
    {
        QFETCH_GLOBAL(QString, release);
        return run("released-" + release + '-' + example, arguments);
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("release");
        for (const QString &release :
             QDir(SOURCE_DIR "/tests/releases").entryList(QDir::Dirs | QDir::NoDotAndDotDot))
            QTest::newRow(qPrintable(release)) << release;
    }

    void initTestCase()
    {
        if (!QFileInfo::exists(programPath("example-tour")))
            QSKIP("The examples were not built.");
    }

    void sniffsAndInspects()
    {
        const Scratch scratch;
        QCOMPARE(runReleased("acsm", { scratch.write("a", acsm()) }).output,
                 "Adobe ticket\nAdobe ticket\n");
        const Run tour = runReleased("tour", { scratch.write("a.pdf", epub()) });
        QCOMPARE(tour.status, 0);
        QVERIFY2(tour.errors.contains("It claims to be \"PDF\"")
                         && tour.errors.contains("Salt Marsh"),
                 tour.errors);
    }

    void downloadsAndReadsReplies()
    {
        const Scratch scratch;
        HttpServer server;
        const QString url =
                server.serve("/book", { epub(), { "Content-Type: text/html" } }).toString();
        QCOMPARE(runReleased("download", { url, scratch.path() }).status, 0);
        QCOMPARE(readFile(scratch.path("book.epub")), epub());
        QCOMPARE(runReleased("replies", { url }).output,
                 QString("EPUB, %1 bytes\nEPUB, not HTML, %1 bytes\n").arg(epub().size()));
        QFETCH_GLOBAL(QString, release);
        if (QFile::exists(SOURCE_DIR "/tests/releases/" + release + "/handler.cpp")) {
            QCOMPARE(runReleased("handler", { url, scratch.path() }).output, "");
            QCOMPARE(readFile(scratch.path("Loan.epub")), epub());
        }
    }
};

REGISTER_TEST(ReleasedTest)
#include "tst_released.moc"

// One volume of a split archive is no book, and is not called an unfinished download.

#include "verifying.h"

class VolumesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aVolumeSaysSo_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("extension");
        const QByteArray comic = longSample("cbz");
        QByteArray last = comic.mid(28'000);
        last.replace(last.size() - 18, 4, le<2>(1) + le<2>(1));
        QTest::newRow("first of a ZIP") << "PK\7\x08" + comic.left(50'000) << "cbz";
        QTest::newRow("middle of a ZIP") << comic.mid(28'000, 9000) << "z02";
        QTest::newRow("last of a ZIP") << last << "zip";
        QTest::newRow("piece of a ZIP") << comic.left(50'000) << "001";
        QTest::newRow("first of a 7z") << longSample("7z").left(50'000) << "001";
        QTest::newRow("last of a 7z") << longSample("7z").mid(50'000) << "002";

        const QByteArray main4 = '\x73' + le<2>(1) + le<2>(13) + zeros(6);
        const QByteArray main5 = "\3\1" + zeros(1) + '\1';
        QTest::newRow("RAR 4") << rar4(pages()).replace(7, 13, le<2>(crc(main4)) + main4) << "cbr";
        QTest::newRow("RAR 5") << rar5(pages()).replace(8, 8, le<4>(crc(main5)) + main5) << "cbr";
    }

    void aVolumeSaysSo()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, extension);
        for (const Inspection &verdict : { inspectBytes(bytes, extensionHint(extension)),
                                           verifyBytes(bytes, extensionHint(extension)) }) {
            QCOMPARE(verdict.toJson()["problem"], "split");
            QVERIFY(verdict.problemText().contains("volume"));
            QVERIFY(!verdict.isMismatch());
        }
    }

    void whatIsWholeIsNoVolume()
    {
        QByteArray numbered = epub();
        numbered.replace(numbered.size() - 18, 4, le<2>(1) + le<2>(1));
        QCOMPARE(verifyBytes(numbered).problem(), Problem::None);
        QCOMPARE(verifyBytes("PK\7\x08" + epub()).problem(), Problem::None);
        QCOMPARE(verifyBytes(epub(), extensionHint("001")).problem(), Problem::None);
        QCOMPARE(verifyBytes("A line of a log.\n", extensionHint("001")).problem(), Problem::None);
        QCOMPARE(verifyBytes(longSample("7z").left(50'000)).problem(), Problem::Truncated);
    }
};

REGISTER_TEST(VolumesTest)
#include "tst_volumes.moc"

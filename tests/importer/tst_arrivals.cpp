#include "drops.h"

#include "watch/arrivals.h"

using namespace Drops;
using Importer::Arrivals;

class ArrivalsTest : public QObject
{
    Q_OBJECT

private:
    struct Watched : Dropped
    {
        Watched() : Dropped({ { "old.pdf", pdf() } }) { std::ignore = arrivals.look(); }

        /// What \a count looks report, with a `|` after each report.
        QString looks(int count = Arrivals::looksForSet)
        {
            QString reports;
            for (int look = 0; look < count; ++look) {
                if (const QStringList paths = arrivals.look(); !paths.isEmpty())
                    reports += paths.join(' ').remove(folder + '/') + '|';
            }
            return reports;
        }

        /// The same for as many looks as a set needs, of which each reads only what has changed.
        QString looksAtChanges()
        {
            QString reports;
            for (int look = 0; look < Arrivals::looksForSet; ++look) {
                if (const QStringList paths = arrivals.lookAtChanges(); !paths.isEmpty())
                    reports += paths.join(' ').remove(folder + '/') + '|';
            }
            // A folder's time is only as fine as the system's clock.
            QTest::qSleep(20);
            return reports;
        }

        void put(const QString &name, const QByteArray &bytes) const
        {
            write("Downloads/" + name, bytes);
        }

        Arrivals arrivals{ folder };
    };

private Q_SLOTS:
    void reportsANewFileOnceItHasSettled()
    {
        Watched watched;
        watched.put("deep/er/a.epub", epub().left(99));
        QCOMPARE(watched.looks(2), "");
        watched.put("deep/er/a.epub", epub());
        QCOMPARE(watched.looks(2), "");
        QCOMPARE(watched.looks(), "deep/er/a.epub|");
    }

    void waitsForAWholeFolderOfTracks()
    {
        Watched watched;
        watched.put("Ebb/CD1/1.mp3", track());
        QCOMPARE(watched.looks(Arrivals::looksForSet - 1), "");
        watched.put("Ebb/CD2/1.mp3.part", track());
        watched.put("a.epub", epub());
        QCOMPARE(watched.looks(20), "a.epub|");
        QVERIFY(QFile::rename(watched.folder + "/Ebb/CD2/1.mp3.part",
                              watched.folder + "/Ebb/CD2/1.mp3"));
        QCOMPARE(watched.looks(), "Ebb/CD1/1.mp3 Ebb/CD2/1.mp3|");
    }

    void doesNotWaitForAnAbandonedDownload()
    {
        Watched watched;
        watched.put("2.mp3.part", track());
        std::filesystem::last_write_time(encodePath(watched.folder + "/2.mp3.part"),
                                         std::filesystem::file_time_type::clock::now()
                                                 - std::chrono::hours(1));
        watched.put("1.mp3", track());
        QCOMPARE(watched.looks(), "1.mp3|");
    }

    void bringsTheEarlierTracksWithALateOne()
    {
        Watched watched;
        watched.put("1.mp3", track());
        QCOMPARE(watched.looks(), "1.mp3|");
        watched.put("2.mp3", track());
        QCOMPARE(watched.looks(), "1.mp3 2.mp3|");
    }

    void leavesAloneWhatIsSavedAgainOrRenamed()
    {
        Watched watched;
        watched.put("new.pdf", pdf());
        QCOMPARE(watched.looks(), "new.pdf|");
        QVERIFY(QFile::remove(watched.folder + "/old.pdf"));
        QCOMPARE(watched.looks(1), "");
        watched.put("old.pdf", pdf({ "With notes" }));
        watched.put("new.pdf", pdf({ "With more notes" }));
        QCOMPARE(watched.looks(), "");
        QVERIFY(QFile::rename(watched.folder + "/old.pdf", watched.folder + "/older.pdf"));
        QCOMPARE(watched.looks(), "");
    }

    void reportsAnotherFileUnderANameThatWasFree()
    {
        Watched watched;
        QVERIFY(QFile::remove(watched.folder + "/old.pdf"));
        QCOMPARE(watched.looks(), "");
        watched.put("old.pdf", pdf({ "Another book" }));
        QCOMPARE(watched.looks(), "old.pdf|");
    }

    void reportsAPausedDownloadAgain()
    {
        Watched watched;
        watched.put("a.epub", epub().chopped(90));
        QCOMPARE(watched.looks(), "a.epub|");
        watched.put("a.epub", epub());
        QCOMPARE(watched.looks(), "a.epub|");
    }

    void leavesAloneWhatAMountBringsBack()
    {
        Watched watched;
        QVERIFY(QDir().rename(watched.folder, watched.path("away"))
                && QDir().mkdir(watched.folder));
        QCOMPARE(watched.looks(), "");
        watched.write("away/old.pdf", pdf({ "Changed elsewhere" }));
        QVERIFY(QDir().rmdir(watched.folder)
                && QDir().rename(watched.path("away"), watched.folder));
        QCOMPARE(watched.looks(), "");
        watched.put("a.epub", epub());
        QCOMPARE(watched.looks(), "a.epub|");
    }

    void catchesUpFromItsRecord()
    {
        Watched watched;
        watched.put("taken.epub", epub());
        QCOMPARE(watched.looks(), "taken.epub|");
        watched.put("late.mobi", mobi());
        QCOMPARE(watched.looks(1), "");
        const QByteArray record = watched.arrivals.takeRecord().value_or(QByteArray());
        QVERIFY(!watched.arrivals.takeRecord());

        // A copy may keep the time of its original.
        watched.put("copied.fb2", fb2());
        std::filesystem::last_write_time(encodePath(watched.folder + "/copied.fb2"),
                                         std::filesystem::file_time_type::clock::now()
                                                 - std::chrono::hours(999));
        QVERIFY(QFile::rename(watched.folder + "/old.pdf", watched.folder + "/older.pdf"));
        watched.arrivals = Arrivals(watched.folder, record);
        QCOMPARE(watched.looks(), "copied.fb2 late.mobi|");
        watched.arrivals = Arrivals(watched.folder, record.chopped(3));
        QCOMPARE(watched.looks(), "");
    }

    void looksAgainAtANewFileAlone()
    {
        Watched watched;
        QVERIFY(!watched.arrivals.hasChanged());
        // A folder's time is only as fine as the system's clock.
        QTest::qSleep(20);
        watched.put("a.epub", epub().left(99));
        QVERIFY(watched.arrivals.hasChanged());
        QCOMPARE(watched.looks(1), "");
        watched.put("a.epub", epub());
        watched.put("unseen.pdf", pdf({ "Dunes" }));
        for (int look = 1; look < Arrivals::looksForFile; ++look)
            QVERIFY(watched.arrivals.lookAgain().isEmpty());
        QCOMPARE(watched.arrivals.lookAgain(), QStringList(watched.folder + "/a.epub"));
    }

    void readsOnlyTheFoldersThatHaveChanged()
    {
        Watched watched;
        QTest::qSleep(20);
        watched.put("quiet/empty.epub", "");
        watched.put("Ebb/1.mp3", track());
        watched.put("Ebb/2.mp3.part", track());
        QCOMPARE(watched.looksAtChanges(), "");

        // Filling a file does not change its folder, so only a full look finds that.
        QFile empty(watched.folder + "/quiet/empty.epub");
        QVERIFY(empty.open(QIODevice::Append) && empty.write(epub()) > 0 && empty.flush());
        watched.put("new/deep/a.pdf", pdf({ "Dunes" }));
        QCOMPARE(watched.looksAtChanges(), "new/deep/a.pdf|");
        QVERIFY(QDir().rename(watched.folder + "/new", watched.folder + "/renamed"));
        QVERIFY(QFile::rename(watched.folder + "/Ebb/2.mp3.part", watched.folder + "/Ebb/2.mp3"));
        QCOMPARE(watched.looksAtChanges(), "Ebb/1.mp3 Ebb/2.mp3|");
        QCOMPARE(watched.looks(), "quiet/empty.epub|");

        watched.put("renamed/shelf.sqlite", "x");
        watched.put("renamed/deep/b.mobi", mobi());
        QCOMPARE(watched.looksAtChanges(), "");
    }

    void staysOutOfShelvesAndBins()
    {
        Watched watched;
        watched.put("Shelf/shelf.sqlite", "x");
        watched.put("Shelf/EPUB/a.epub", epub());
        watched.put("#recycle/a.epub", epub());
        QCOMPARE(watched.looks(), "");
    }
};

REGISTER_TEST(ArrivalsTest)
#include "tst_arrivals.moc"

// What goes wrong around a shelf in ordinary use must lose nothing, and make no answer untrue.

#include "common.h"
#include "support/longsamples.h"

class MishapTest : public QObject
{
    Q_OBJECT

    static inline const QString copyName = "EPUB/Example Author - Salt Marsh.epub";

    static QString trash() { return QDir::homePath() + "/.local/share/Trash"; }

    static QByteArrayList contentsOf(const QString &folder)
    {
        QByteArrayList contents;
        for (const QString &name : filesBelow(folder))
            contents << name.toUtf8() << readFile(folder + '/' + name);
        return contents;
    }

private Q_SLOTS:
    void init() { QVERIFY(QDir(trash()).removeRecursively()); }

    void sweepsOnlyItsOwnStages()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        const QStringList kept = { desk.write("shelf/.incoming/scans/only.pdf", pdf()),
                                   desk.write("shelf/.incoming/2024/1", pdf()),
                                   desk.write("shelf/.incoming/loose.pdf", pdf()) };
        QCOMPARE(desk.add({ "--dry-run", desk.write("b", mobi()) }), "imported");
        QCOMPARE(desk.add({ desk.path("b") }), "imported");
        for (const QString &path : kept)
            QCOMPARE(readFile(path), pdf());
    }

    void aDryRunFinishesNothingThatAKillLeft()
    {
        for (int call = 1;; call += 4) {
            const Desk desk;
            desk.add({ desk.write("a", epub()) });
            if (desk.shelf({ "add", desk.write("b", mobi()) }, fault("kill", call)).status != -1) {
                QVERIFY(call > 20);
                return;
            }
            const QByteArrayList before = contentsOf(desk.root);
            QCOMPARE(desk.add({ "--dry-run", desk.path("a") }), "duplicate");
            desk.shelf({ "repair", "--dry-run" });
            QCOMPARE(contentsOf(desk.root), before);
        }
    }

    void aSpoiltCopyIsNoDuplicate_data()
    {
        QTest::addColumn<QByteArray>("spoilt");
        QTest::newRow("emptied") << QByteArray();
        QTest::newRow("same size") << zeros(epub().size());
    }

    void aSpoiltCopyIsNoDuplicate()
    {
        QFETCH(QByteArray, spoilt);
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        desk.write("shelf/" + copyName, spoilt);
        QCOMPARE(desk.add({ desk.path("a") }), "imported");
        QCOMPARE(desk.books(), QStringList(copyName));
        QCOMPARE(readFile(desk.listed("path").value(0)), epub());
        QVERIFY(desk.isSound());
    }

    void aBookInPlaceThatWasOverwrittenIsNoDuplicate()
    {
        const Desk desk;
        desk.add({ "--in-place", desk.write("a", epub()) });
        desk.write("a", zeros(epub().size()));
        QCOMPARE(desk.add({ "--in-place", desk.write("original", epub()) }), "imported");
        QCOMPARE(desk.listed("path"), QStringList(desk.path("original")));
    }

    void aCopySupersedesABookInPlace()
    {
        const Desk desk;
        desk.add({ "--in-place", desk.write("a", epub()) });
        QCOMPARE(desk.add({ desk.path("a") }), "imported");
        QVERIFY(QFile::remove(desk.path("a")));
        QCOMPARE(desk.listed("path"), QStringList(desk.root + '/' + copyName));
        QVERIFY(desk.isSound());
    }

    void aReplayedDeletionGoesToTheTrash()
    {
        int replays = 0;
        for (int call = 1;; ++call) {
            init();
            const Desk desk;
            desk.add({ desk.write("a", epub()) });
            if (desk.shelf({ "undo" }, fault("kill", call)).status != -1) {
                QVERIFY(replays > 0);
                return;
            }
            if (!QFileInfo::exists(desk.root + '/' + copyName))
                continue;
            QVERIFY(QFile::remove(desk.path("a")));
            if (!desk.listed("id").isEmpty())
                continue;
            ++replays;
            QCOMPARE(readFile(trash() + "/files/" + copyName.section('/', 1)), epub());
        }
    }

    void sparesAFileThatAnotherRowNames()
    {
        const Desk desk;
        desk.add({ desk.write("a", pdf()) });
        const QString copy = desk.listed("path").value(0);
        desk.write("shelf/" + desk.books().value(0), pdf() + "% a note\n");
        QCOMPARE(desk.add({ "--in-place", copy }), "imported");
        QCOMPARE(desk.shelf({ "remove", "1" }).status, 0);
        QCOMPARE(readFile(copy), pdf() + "% a note\n");
        QVERIFY(desk.isSound());
    }

    void undoRestoresTheRowThatAnImportReplaced()
    {
        const Desk desk;
        desk.add({ "--in-place", desk.write("drive/a", epub()) });
        const QByteArray before = desk.shelf({ "list" }).output;
        QVERIFY(QDir().rename(desk.path("drive"), desk.path("away")));
        QCOMPARE(desk.add({ desk.write("b", epub()) }), "imported");
        QCOMPARE(desk.shelf({ "undo" }).status, 0);
        QVERIFY(QDir().rename(desk.path("away"), desk.path("drive")));
        QCOMPARE(desk.shelf({ "list" }).output, before);
        QVERIFY(desk.isSound());
    }

    void aCopyThatCannotGoKeepsItsRow_data()
    {
        QTest::addColumn<int>("permissions");
        QTest::newRow("read-only") << int(QFile::ReadOwner | QFile::ExeOwner);
        QTest::newRow("unreadable") << 0;
    }

    void aCopyThatCannotGoKeepsItsRow()
    {
        QFETCH(int, permissions);
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        const QString folder = desk.root + "/EPUB";
        const QFile::Permissions usual = QFile::permissions(folder);
        QVERIFY(QFile::setPermissions(folder, QFile::Permissions(permissions)));
        const Run result = desk.shelf({ "remove", "1" }, fault("user"));
        QVERIFY(QFile::setPermissions(folder, usual));
        QCOMPARE(result.column("outcome"), QStringList("failed"));
        QCOMPARE(result.status, 1);
        QCOMPARE(desk.listed("id"), QStringList("1"));
        QVERIFY(desk.isSound());
    }

    void usesItsOwnFolderWhenTheTrashIsNotWritable()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        QVERIFY(QFile::remove(desk.path("a")));
        QVERIFY(QDir().mkpath(trash() + "/info") && QDir().mkpath(trash() + "/files"));
        QVERIFY(QFile::setPermissions(trash() + "/info", QFile::ReadOwner | QFile::ExeOwner));
        QCOMPARE(desk.shelf({ "remove", "1" }, fault("user")).column("outcome"),
                 QStringList("trashed"));
        QCOMPARE(readFile(desk.root + "/Removed/" + copyName.section('/', 1)), epub());
    }

    void adoptsItsFilesAfterTheDatabaseIsLost()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()), desk.write("b", mobi()) });
        const QStringList files = filesBelow(desk.root);
        QVERIFY(QFile::remove(desk.root + "/shelf.sqlite"));
        QCOMPARE(desk.add({ desk.root }).count("imported"), 2);
        QCOMPARE(filesBelow(desk.root), files);
        QVERIFY(desk.isSound());
        // They were never ours to take away.
        QCOMPARE(desk.shelf({ "undo" }).status, 0);
        QCOMPARE(desk.books().size(), 2);
    }

    void findsARenamedBookWhenItsFolderIsAdded()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        QVERIFY(QFile::rename(desk.root + '/' + copyName, desk.root + "/EPUB/mine.epub"));
        desk.add({ desk.root });
        QCOMPARE(desk.books(), QStringList("EPUB/mine.epub"));
        QCOMPARE(desk.listed("id"), QStringList("1"));
        QVERIFY(desk.isSound());
    }

    void saysThatTheDatabaseIsGone()
    {
        const Desk desk;
        const Run absent = desk.shelf({ "check" });
        QCOMPARE(absent.status, 1);
        QVERIFY2((absent.output + absent.errors).contains("no shelf"), absent.output);
        QVERIFY(!QFileInfo::exists(desk.root));

        desk.add({ desk.write("a", epub()) });
        const QString database = desk.write("shelf/shelf.sqlite", {});
        for (const QStringList &command :
             QList<QStringList>{ { "list" }, { "check" }, { "add", desk.path("a") } }) {
            const Run result = desk.shelf(command);
            QCOMPARE(result.status, 1);
            QVERIFY2((result.output + result.errors).contains("repair"), result.errors);
        }
        QCOMPARE(QFileInfo(database).size(), 0);
    }

    void worksWhereFoldersCannotBeSynced()
    {
        const Desk desk;
        QCOMPARE(desk.shelf({ "add", desk.write("a", epub()) }, fault("no-sync")).column("outcome"),
                 QStringList("imported"));
        QVERIFY(desk.isSound());
    }

    void namesASplitArchiveAsTheCause()
    {
        const Desk desk;
        const Run result =
                desk.shelf({ "add", desk.write("a.7z.001", longSample("7z").left(50'000)) });
        QCOMPARE(result.column("outcome"), QStringList("skipped"));
        QVERIFY2(result.column("reason")[0].contains("volume"), result.output);
    }

    void aPdfALittleShortOfItsStatedLengthGoesInWithAWarning()
    {
        const auto stating = [](qsizetype length) {
            return pdfWithStreams({},
                                  "<< /Linearized 1 /L "
                                          + QByteArray::number(length).leftJustified(9) + " >>");
        };
        const Desk desk;
        const Run result =
                desk.shelf({ "add", desk.write("a.pdf", stating(stating(0).size() + 300)) });
        QCOMPARE(result.column("outcome"), QStringList("imported"));
        QVERIFY(!result.column("reason")[0].isEmpty());
    }

    void anotherVersionTakesThePlaceOfARemovedOne()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()), desk.write("b", mobi()), desk.write("c", pdf()) });
        QCOMPARE(desk.listed("versionOf"), QStringList({ "", "1", "1" }));
        desk.shelf({ "remove", "1" });
        QCOMPARE(desk.listed("versionOf"), QStringList({ "", "2" }));
    }
};

REGISTER_TEST(MishapTest)
#include "tst_mishaps.moc"

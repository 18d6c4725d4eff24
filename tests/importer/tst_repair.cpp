#include "common.h"

class RepairTest : public QObject
{
    Q_OBJECT

    static void fill(const Desk &desk)
    {
        desk.add({ desk.write("a", epub({ "Dunes" })), desk.write("b", mobi({ "Tides" })),
                   desk.write("c", pdf({ "Reeds" })) });
    }

    static QString repair(const Desk &desk, const QStringList &options = {})
    {
        QStringList actions = desk.shelf(QStringList("repair") + options).column("action");
        actions.sort();
        return actions.join(' ');
    }

private Q_SLOTS:
    void leavesASoundShelfAlone()
    {
        const Desk desk;
        QCOMPARE(desk.shelf({ "repair" }).status, 1);
        QVERIFY(!QFileInfo::exists(desk.root));
        fill(desk);
        const Run result = desk.shelf({ "repair" });
        QCOMPARE(result.output, QByteArray());
        QCOMPARE(result.status, 0);
    }

    void relinksAdoptsAndRedraws()
    {
        const Desk desk;
        fill(desk);
        QVERIFY(QDir().mkpath(desk.root + "/Favourites"));
        QVERIFY(QFile::rename(desk.listed("path")[0], desk.root + "/Favourites/best.epub"));
        QVERIFY(QFile::remove(desk.listed("coverPath")[1]));
        desk.write("shelf/EPUB/stray.epub", epub({ "Stray" }));

        const QStringList files = filesBelow(desk.root);
        const QByteArray database = readFile(desk.root + "/shelf.sqlite");
        QCOMPARE(repair(desk, { "--dry-run" }), "adopted redrawn relinked");
        QCOMPARE(filesBelow(desk.root), files);
        QCOMPARE(readFile(desk.root + "/shelf.sqlite"), database);

        const QStringList books = desk.books();
        QCOMPARE(repair(desk), "adopted redrawn relinked");
        QCOMPARE(desk.books(), books);
        QCOMPARE(desk.listed("title"), QStringList({ "Dunes", "Tides", "Reeds", "Stray" }));
        QVERIFY(desk.isSound());
    }

    void tellsSwappedFilesByTheirBytes()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub({ "A" })), desk.write("b", epub({ "B" })) });
        const QStringList paths = desk.listed("path");
        QVERIFY(QFile::rename(paths[0], desk.path("x")) && QFile::rename(paths[1], paths[0])
                && QFile::rename(desk.path("x"), paths[1]));
        QCOMPARE(repair(desk), "relinked relinked");
        QCOMPARE(desk.listed("path"), QStringList({ paths[1], paths[0] }));
        QVERIFY(desk.isSound());
    }

    void keepsTheRowOfABookThatItCannotFind()
    {
        const Desk desk;
        fill(desk);
        const QStringList paths = desk.listed("path");
        QVERIFY(QFile::remove(paths[0]) && QFile::resize(paths[1], 100));
        desk.write("shelf/" + QDir(desk.root).relativeFilePath(paths[2]),
                   pdf({ "Reeds" }) + "% a note\n");
        QCOMPARE(repair(desk), "accepted left left");
        QCOMPARE(desk.shelf({ "repair" }).status, 1);
        QCOMPARE(desk.listed("path"), paths);
        QCOMPARE(QFileInfo(paths[1]).size(), 100);
    }

    void rebuildsTheDatabase_data()
    {
        QTest::addColumn<QString>("harm");
        for (const char *harm : { "deleted", "emptied", "overwritten", "cut" })
            QTest::newRow(harm) << harm;
    }

    void rebuildsTheDatabase()
    {
        QFETCH(QString, harm);
        const Desk desk;
        fill(desk);
        const QString database = desk.root + "/shelf.sqlite";
        QStringList paths = desk.listed("path");
        const QByteArray bytes = harm == "cut" ? readFile(database).left(6000)
                : harm == "overwritten"        ? pdf()
                                               : QByteArray();
        desk.write("shelf/shelf.sqlite", bytes);
        QVERIFY(harm != "deleted" || QFile::remove(database));

        QCOMPARE(repair(desk), "adopted adopted adopted rebuilt");
        QStringList found = desk.listed("path");
        found.sort();
        paths.sort();
        QCOMPARE(found, paths);
        QVERIFY(desk.isSound());
        const QStringList aside = QDir(desk.root).entryList({ "*damaged*" });
        QVERIFY(bytes.isEmpty() || readFile(desk.root + '/' + aside.value(0)) == bytes);
    }

    void aKilledRepairCanBeRunAgain()
    {
        for (int call = 1;; call += 7) {
            const Desk desk;
            desk.add({ desk.write("a", epub()), desk.write("b", mobi()) });
            desk.write("shelf/shelf.sqlite", "no database");
            const QStringList books = desk.books();
            if (desk.shelf({ "repair" }, fault("kill", call)).status != -1) {
                QVERIFY(call > 20);
                return;
            }
            QCOMPARE(desk.shelf({ "repair" }).status, 0);
            QCOMPARE(desk.books(), books);
            QCOMPARE(desk.listed("id").size(), 2);
            QVERIFY(desk.isSound());
        }
    }
};

REGISTER_TEST(RepairTest)
#include "tst_repair.moc"

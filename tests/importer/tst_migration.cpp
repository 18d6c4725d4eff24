// The folders in shelves/ never change. A new format adds one.

#include "common.h"

class MigrationTest : public QObject
{
    Q_OBJECT

    static int formatOf(const Desk &desk)
    {
        constexpr int lastByteOfUserVersion = 63;
        return readFile(desk.root + "/shelf.sqlite").at(lastByteOfUserVersion);
    }

    /// Whether \a list starts with every value that the release of the sample listed.
    static bool holdsSample(const Desk &desk, const Run &list, int version)
    {
        Run then;
        then.output = readFile(QString(SOURCE_DIR "/tests/importer/shelves/%1.jsonl").arg(version))
                              .replace("SHELF", desk.root.toUtf8());
        const QList<QJsonObject> now = list.json();
        for (qsizetype index = 0; const QJsonObject &book : then.json()) {
            for (const QString &key : book.keys()) {
                if (now.value(index).value(key) != book[key])
                    return false;
            }
            ++index;
        }
        return !now.isEmpty();
    }

private Q_SLOTS:
    void opensEachFormatWhole_data()
    {
        QTest::addColumn<int>("version");
        QTest::newRow("1") << 1;
        QTest::newRow("2") << 2;
        QTest::newRow("3") << 3;
    }

    void opensEachFormatWhole()
    {
        QFETCH(int, version);
        const Desk desk;
        desk.useSampleShelf(version);
        QVERIFY(desk.isSound());
        QVERIFY(holdsSample(desk, desk.shelf({ "list" }), version));
        QCOMPARE(formatOf(desk), version);

        QCOMPARE(desk.add({ desk.write("a", readFile(desk.listed("path").value(0))),
                            desk.write("b", epub({ "New" })) }),
                 "duplicate imported");
        QCOMPARE(formatOf(desk), 3);
        QVERIFY(holdsSample(desk, desk.shelf({ "list" }), version));
        QVERIFY(desk.isSound());
        QCOMPARE(desk.shelf({ "undo" }).column("title"), QStringList("New"));
        QCOMPARE(desk.shelf({ "undo" }).json().size(), 2);
    }

    void linksANewBookToAnOldOne()
    {
        const Desk desk;
        desk.useSampleShelf(1);
        desk.add({ desk.write("a", mobi({ "Night Ferry", "Example Press" })) });
        QCOMPARE(desk.listed("versionOf").last(),
                 desk.shelf({ "list", "--search", "ferry" }).column("id").first());
    }

    void listsAReadOnlyShelf_data() { opensEachFormatWhole_data(); }

    void listsAReadOnlyShelf()
    {
        QFETCH(int, version);
        const Desk desk;
        desk.useSampleShelf(version);
        const QFile::Permissions usual = QFile::permissions(desk.root);
        QVERIFY(QFile::setPermissions(desk.root + "/shelf.sqlite", QFile::ReadOwner));
        QVERIFY(QFile::setPermissions(desk.root, QFile::ReadOwner | QFile::ExeOwner));
        const Run list = desk.shelf({ "list" }, fault("user"));
        const Run check = desk.shelf({ "check" }, fault("user"));
        const Run edit = desk.shelf({ "edit", "1", "--title", "X" }, fault("user"));
        QVERIFY(QFile::setPermissions(desk.root, usual));
        QCOMPARE(list.status, 0);
        QVERIFY(holdsSample(desk, list, version));
        QCOMPARE(check.status, 0);
        QCOMPARE(edit.status, 1);
    }

    void aKillAtEachWriteOfTheMigrationLeavesItWhole_data()
    {
        QTest::addColumn<int>("version");
        QTest::newRow("1") << 1;
        QTest::newRow("2") << 2;
    }

    void aKillAtEachWriteOfTheMigrationLeavesItWhole()
    {
        QFETCH(int, version);
        for (int call = 1;; ++call) {
            const Desk desk;
            desk.useSampleShelf(version);
            QCOMPARE(desk.shelf({ "edit", "1", "--rating", "3" }, fault("kill", call)).status, -1);
            const bool wasMigrating = QFileInfo::exists(desk.root + "/shelf.sqlite-journal");
            QVERIFY(holdsSample(desk, desk.shelf({ "list" }), version));
            if (formatOf(desk) == 3) {
                QVERIFY(call > 20);
                QVERIFY(desk.isSound());
                return;
            }
            QVERIFY(wasMigrating);
        }
    }

    void undoBringsBackARowThatFormat2Replaced()
    {
        const Desk desk;
        desk.useSampleShelf(2);
        desk.shelf({ "edit", "1", "--rating", "3" });
        const qsizetype before = desk.listed("id").size();
        QStringList seen;
        for (int undo = 0; undo < before; ++undo) {
            desk.shelf({ "undo" });
            seen += desk.listed("id");
        }
        QVERIFY(seen.contains("5"));
    }

    void aResetReadsAnOlderBookAgain()
    {
        const Desk desk;
        desk.useSampleShelf(2);
        const Run result = desk.shelf({ "edit", "1", "7", "--reset" });
        QCOMPARE(result.column("outcome"), QStringList({ "edited", "edited" }));
        QVERIFY(result.column("reason")[0].contains("cannot be recovered"));
        QCOMPARE(desk.listed("titleSource").count("correction"), 0);
        QCOMPARE(desk.listed("coverPath").filter("chosen"), QStringList());
        QVERIFY(desk.isSound());
    }
};

REGISTER_TEST(MigrationTest)
#include "tst_migration.moc"

#include "common.h"

class ShelfTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void listsByFormatAndWords()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()), desk.write("b", pdf({ "100% Dunes" })) });
        QCOMPARE(desk.shelf({ "list", "--format", "application/pdf" }).column("id"),
                 QStringList("2"));
        QCOMPARE(desk.shelf({ "list", "--search", "MARSH example" }).column("id"),
                 QStringList("1"));
        QCOMPARE(desk.shelf({ "list", "--search", "%" }).column("id"), QStringList("2"));
    }

    void undoRestoresTheShelfBefore()
    {
        const Desk desk;
        desk.add({ desk.write("first", epub({ "Dunes" })) });
        const QStringList files = filesBelow(desk.root);
        const QByteArray list = desk.shelf({ "list" }).output;
        for (const Sample &sample : all())
            desk.write("in/" + sample.name, sample.bytes);
        QVERIFY(desk.add({ desk.path("in") }).count("imported") > 30);
        QCOMPARE(desk.add({ desk.path("in") }).count("imported"), 0);
        QCOMPARE(desk.shelf({ "undo" }).status, 0);
        QCOMPARE(filesBelow(desk.root), files);
        QCOMPARE(desk.shelf({ "list" }).output, list);
    }

    void removalNeverLosesTheOnlyCopy()
    {
        const Desk desk;
        desk.add({ desk.write("kept", epub({ "A" })), desk.write("gone", epub({ "B" })),
                   desk.write("replaced", epub({ "C" })), desk.write("annotated", pdf()) });
        desk.add({ "--in-place", desk.write("in place", mobi()) });
        QVERIFY(QFile::remove(desk.path("gone")));
        desk.write("replaced", "other");
        desk.write("shelf/PDF/Example Author - Salt Marsh.pdf", pdf() + "% a note");

        QCOMPARE(desk.shelf({ "remove", "1", "2", "3", "4", "5" }).column("outcome").join(' '),
                 "removed trashed trashed trashed removed");
        QCOMPARE(readFile(QDir::homePath() + "/.local/share/Trash/files/Example Author - B.epub"),
                 epub({ "B" }));
        QCOMPARE(readFile(desk.path("in place")), mobi());
        QCOMPARE(filesBelow(desk.root), QStringList("shelf.sqlite"));
        QCOMPARE(desk.shelf({ "remove", "1" }).status, 1);
    }

    void checkFindsEachDifference()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()), desk.write("b", pdf()) });
        QVERIFY(desk.isSound());
        QVERIFY(QFile::remove(desk.listed("path")[0])
                && QFile::remove(desk.listed("coverPath")[1]));
        desk.write("shelf/PDF/Example Author - Salt Marsh.pdf", "other");
        desk.write("shelf/PDF/stray.pdf", pdf());
        const Run result = desk.shelf({ "check" });
        QCOMPARE(result.column("difference").join(' '), "missing changed missing-cover stray");
        QCOMPARE(result.status, 1);
        QCOMPARE(desk.add({ desk.path("a") }), "imported");
    }

    void canBeMoved()
    {
        Desk desk;
        desk.add({ desk.write("a", epub()) });
        QVERIFY(QDir().rename(desk.root, desk.path("moved")));
        desk.root = desk.path("moved");
        QVERIFY(desk.isSound());
        QVERIFY(desk.listed("path").value(0).startsWith(desk.root));
    }

    void refusesANewerOrBrokenDatabaseUntouched()
    {
        constexpr int userVersionOffset = 60;
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        const QByteArray newer =
                readFile(desk.root + "/shelf.sqlite").replace(userVersionOffset, 4, be<4>(999));
        for (const auto &[bytes, cause] :
             { std::pair(newer, "newer version"), { pdf(), "not a database" } }) {
            const QString database = desk.write("shelf/shelf.sqlite", bytes);
            QCOMPARE(desk.add({ desk.write("b", pdf()) }), "failed");
            for (const char *command : { "list", "undo", "check" }) {
                const Run result = desk.shelf({ command });
                QCOMPARE(result.status, 1);
                QVERIFY2(result.errors.contains(cause), result.errors);
            }
            QCOMPARE(readFile(database), bytes);
        }
    }
};

REGISTER_TEST(ShelfTest)
#include "tst_shelf.moc"

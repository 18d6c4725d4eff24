// `add --move` sends to the trash what the shelf holds, and nothing else.

#include "drops.h"

using namespace Drops;

class MovingTest : public QObject
{
    Q_OBJECT

    static QString trash() { return QDir::homePath() + "/.local/share/Trash"; }

    static void fill(const Desk &desk)
    {
        desk.unpack("in",
                    { { "a.epub", epub() },
                      { "a (1).epub", epub() },
                      { "cut.epub", epub({ "Cut" }).left(400) },
                      { "notes.txt", "Buy rope." },
                      { "books.zip",
                        zip({ { "b.epub", epub({ "B" }) },
                              { ".DS_Store", "x" },
                              { "c.mobi", mobi({ "C" }) } }) },
                      { "mixed.zip", zip({ { "d.epub", epub({ "D" }) }, { "tax.csv", "1,2" } }) },
                      { "Deed/e.epub", epub({ "E" }) },
                      { "Deed/cover.png", png(60, 90) },
                      { "Deed/metadata.opf", opf("<dc:title>Deed</dc:title>") },
                      { "Told/1.mp3", albumTrack("Told", 1, { { "TCON", "Audiobook" } }) },
                      { "Told/2.mp3", albumTrack("Told", 2, { { "TCON", "Audiobook" } }) } });
        desk.unpack("in/Unpacked", epubParts({ "Unpacked" }));
    }

private Q_SLOTS:
    void init() { QVERIFY(QDir(trash()).removeRecursively()); }

    void takesWhatTheShelfHoldsAndUndoPutsItBack()
    {
        const Desk desk;
        fill(desk);
        const QStringList before = filesBelow(desk.path("in"));
        const Run rehearsal = desk.shelf({ "add", "--move", "--dry-run", desk.path("in") });
        QCOMPARE(filesBelow(desk.path("in")), before);

        const Run result = desk.shelf({ "add", "--move", desk.path("in") });
        QCOMPARE(filesBelow(desk.path("in")),
                 QStringList({ "Deed/metadata.opf", "cut.epub", "mixed.zip", "notes.txt" }));
        for (const QJsonObject &line : result.json())
            QCOMPARE(line["original"],
                     QFileInfo::exists(line["path"].toString()) ? "kept" : "trashed");
        QCOMPARE(rehearsal.column("original"), result.column("original"));
        QVERIFY(desk.isSound());

        QCOMPARE(desk.shelf({ "undo" }).column("outcome").count("trashed"), 0);
        QCOMPARE(filesBelow(desk.path("in")), before);
        QCOMPARE(filesBelow(trash()), QStringList());
    }

    void filesOfOneNameEachComeBackToTheirFolder()
    {
        const Desk desk;
        const Parts books = { { "1/book.epub", epub({ "Dunes" }) },
                              { "2 %41/book.epub", epub({ "Kelp" }) },
                              { "3/book.epub", epub({ "Reeds" }) } };
        const QString folder = desk.unpack("in", books);
        QCOMPARE(desk.add({ "--move", folder }), "imported imported imported");
        QCOMPARE(filesBelow(folder), QStringList());
        QCOMPARE(filesBelow(trash() + "/files").size(), 3);
        // Qt would count up to that name, for each file anew.
        QVERIFY(!QFileInfo::exists(trash() + "/files/book.epub-0001"));

        QCOMPARE(desk.shelf({ "undo" }).status, 0);
        for (const Part &book : books)
            QCOMPARE(readFile(folder + '/' + book.name), book.data);
        QCOMPARE(filesBelow(trash()), QStringList());
    }

    void leavesWhatALinkLeadsTo()
    {
        const Desk desk;
        const QString outside = desk.write("elsewhere/a.epub", epub());
        const QString inside = desk.write("in/b.mobi", mobi());
        QVERIFY(QFile::link(desk.path("elsewhere"), desk.path("in/linked")));
        QVERIFY(QFile::link(desk.path("in"), desk.path("Downloads")));
        QCOMPARE(desk.shelf({ "add", "--move", desk.path("Downloads") }).column("original"),
                 QStringList({ "trashed", "kept" }));
        QVERIFY(QFileInfo::exists(outside) && !QFileInfo::exists(inside));
    }

    void undoLosesNoBookWhoseOriginalIsGone()
    {
        const Desk desk;
        QCOMPARE(desk.shelf({ "add", "--move", desk.write("a.epub", epub()) }).column("original"),
                 QStringList("trashed"));
        // The trash was emptied, and another file of that name has come.
        QVERIFY(QDir(trash()).removeRecursively());
        QFile other(desk.write("other/a.epub", epub({ "Other" })));
        QVERIFY(other.moveToTrash());
        QCOMPARE(desk.shelf({ "undo" }).column("outcome"), QStringList("trashed"));
        QVERIFY(!QFileInfo::exists(desk.path("a.epub")));
        QCOMPARE(readFile(trash() + "/files/Example Author - Salt Marsh.epub"), epub());
    }

    void leavesWhatIsInPlaceOrInALibrary()
    {
        Desk desk;
        desk.add({ desk.write("a", epub({ "A" })) });
        desk.write("calibre/metadata.db", "none");
        const QStringList inputs = { desk.listed("path").value(0),
                                     desk.write("calibre/B/B (1)/b.epub", epub({ "B" })) };
        const QStringList files = filesBelow(desk.path());
        QCOMPARE(desk.shelf(QStringList{ "add", "--move" } + inputs).column("original").join(' '),
                 "kept kept");
        desk.root = desk.path("second");
        QCOMPARE(desk.shelf(QStringList{ "add", "--move" } + inputs).column("original").join(' '),
                 "kept kept");
        QCOMPARE(desk.shelf({ "add", "--move", "--in-place", desk.path("a") }).column("original"),
                 QStringList("kept"));
        QCOMPARE(desk.shelf({ "add", desk.write("c", mobi()) }).column("original"),
                 QStringList("kept"));
        for (const QString &name : files)
            QVERIFY(QFileInfo::exists(desk.path(name)));
    }

    void leavesATarToWhichAnotherWasAppended()
    {
        const Desk desk;
        const QString path = desk.write(
                "a.tar.gz",
                gzip(tar({ { "a.epub", epub() } }) + tar({ { "b.epub", epub({ "B" }) } })));
        const Run added = desk.shelf({ "add", "--move", path });
        QCOMPARE(added.column("outcome").count("imported"), 1);
        QVERIFY2(added.output.contains("may hold more books"), added.output);
        QVERIFY(QFileInfo::exists(path));
    }

    void leavesAFolderOfWhichSomethingStayedOut()
    {
        const Desk desk;
        const QString folder = desk.unpack("in", with(epubParts(), { ".notes", "Mine." }));
        QCOMPARE(desk.shelf({ "add", "--move", folder }).column("outcome").count("failed"), 0);
        QCOMPARE(readFile(folder + "/.notes"), "Mine.");
    }
};

REGISTER_TEST(MovingTest)
#include "tst_moving.moc"

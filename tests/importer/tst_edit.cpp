#include "common.h"
#include "import/import.h"
#include "shelf/editing.h"
#include "shelf/removing.h"
#include "shelf/restoring.h"

using Importer::Field;

class EditTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void renamesACopyAndKeepsItsBytes()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        const Run result = desk.shelf({ "edit", "1", "--title", "Dunes/Tides", "--author", "First",
                                        "--author", "Second", "--series", "Coast", "--series-index",
                                        "2.5", "--language", "pt-BR" });
        QCOMPARE(result.column("outcome"), QStringList("edited"));
        const QJsonObject book = desk.shelf({ "list" }).json().value(0);
        QCOMPARE(book["title"], "Dunes/Tides");
        QCOMPARE(book["titleSource"], "correction");
        QCOMPARE(book["authors"], QJsonArray({ "First", "Second" }));
        QCOMPARE(book["series"], "Coast");
        QCOMPARE(book["seriesIndex"], 2.5);
        QCOMPARE(book["language"], "pt-BR");
        QCOMPARE(desk.books().size(), 1);
        QVERIFY(desk.books()[0].startsWith("EPUB/First - Dunes"));
        QCOMPARE(readFile(book["path"].toString()), epub());
        QVERIFY(desk.isSound());
        QCOMPARE(desk.add({ desk.path("a") }), "duplicate");

        desk.shelf({ "edit", "1", "--author", "", "--series", "", "--series-index", "" });
        const QJsonObject cleared = desk.shelf({ "list" }).json().value(0);
        QCOMPARE(cleared["authors"], QJsonArray());
        QVERIFY(cleared["series"].isNull() && cleared["seriesIndex"].isNull());
    }

    void correctsTheFurtherFieldsAndResets()
    {
        const Desk desk;
        desk.write("in/metadata.opf",
                   opf("<dc:title>Dunes</dc:title><dc:subject>Sand</dc:subject>"
                       "<dc:creator file-as='Varnow, Ilse'>Ilse Varnow</dc:creator>"));
        desk.write("in/cover.png", png(60, 90));
        desk.write("in/a.epub", epub());
        desk.add({ desk.path("in"), desk.write("b", mobi()) });
        const QJsonObject found = desk.shelf({ "list" }).json().value(0);
        QCOMPARE(found["tags"], QJsonArray({ "Sand" }));
        QCOMPARE(found["authorSort"], "Varnow, Ilse");
        QVERIFY(found["rating"].isNull());

        QCOMPARE(desk.shelf({ "edit",          "1",
                              "--tag",         "Sea",
                              "--tag",         "To read",
                              "--rating",      "4.5",
                              "--description", "One.\n\nEbb.",
                              "--publisher",   "Weir Press",
                              "--published",   "2019-03",
                              "--isbn",        "1-9999999-0-8",
                              "--author",      "Odo Pellam",
                              "--title",       "Mine",
                              "--cover",       desk.write("c", png(8, 4)) })
                         .status,
                 0);
        const QJsonObject book = desk.shelf({ "list" }).json().value(0);
        QCOMPARE(book["tags"], QJsonArray({ "Sea", "To read" }));
        QCOMPARE(book["rating"], 4.5);
        QCOMPARE(book["description"], "One.\n\nEbb.");
        QCOMPARE(book["publisher"], "Weir Press");
        QCOMPARE(book["published"], "2019-03");
        QCOMPARE(book["identifiers"]["isbn"], "9781999999902");
        QVERIFY(book["authorSort"].isNull());
        for (const QStringList &filter : QList<QStringList>{ { "--tag", "to READ", "--tag", "sea" },
                                                             { "--search", "978-1-9999999-0-2" },
                                                             { "--search", "weir ebb a.epub" } })
            QCOMPARE(desk.shelf(QStringList("list") + filter).column("id"), QStringList("1"));
        QCOMPARE(desk.shelf({ "list", "--tag", "Sand" }).output, QByteArray());

        QCOMPARE(desk.shelf({ "edit", "1", "--reset" }).column("reason"), QStringList(""));
        QCOMPARE(desk.shelf({ "list" }).json().value(0), found);
        QCOMPARE(QImage(found["coverPath"].toString()).width(), 60);
        QVERIFY(desk.isSound());
    }

    void clearsACoverForGood()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        QCOMPARE(desk.shelf({ "edit", "1", "--cover", "" }).status, 0);
        QVERIFY(QFile::remove(desk.root + "/shelf.sqlite"));
        desk.shelf({ "repair" });
        QCOMPARE(desk.listed("coverPath"), QStringList(""));
        desk.shelf({ "edit", "1", "--reset" });
        QVERIFY(QFileInfo::exists(desk.listed("coverPath")[0]));
    }

    void partingAndJoiningLast()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()), desk.write("b", mobi()),
                   desk.write("c", pdf({ "Other" })) });
        desk.shelf({ "edit", "2", "--separate" });
        desk.shelf({ "edit", "3", "--version-of", "1" });
        const auto works = [&desk] { return desk.listed("versionOf").join(','); };
        QCOMPARE(works(), ",,1");
        desk.shelf({ "edit", "1", "2", "3", "--language", "de" });
        desk.shelf({ "edit", "3", "--title", "Third" });
        desk.add({ desk.write("d", fb2()) });
        QCOMPARE(works(), ",,1,1");
        QVERIFY(QFile::remove(desk.root + "/shelf.sqlite"));
        desk.shelf({ "repair" });
        QCOMPARE(works(), ",,1,1");

        desk.shelf({ "edit", "4", "--version-of", "2" });
        QCOMPARE(works(), ",,1,2");
        QCOMPARE(desk.shelf({ "edit", "4", "--version-of", "99" }).status, 1);
    }

    void correctsManyAndRegroupsTheirWorks()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub({ "A" })), desk.write("b", epub({ "B" })) });
        desk.add({ "--in-place", desk.write("c", mobi({ "C" })) });
        QCOMPARE(desk.shelf({ "edit", "1", "2", "3", "--title", "One" }).status, 0);
        QCOMPARE(desk.books(),
                 QStringList({ "EPUB/Example Author - One (2).epub",
                               "EPUB/Example Author - One.epub" }));
        QCOMPARE(desk.listed("path")[2], desk.path("c"));
        QCOMPARE(desk.listed("versionOf"), QStringList({ "", "1", "1" }));
        desk.shelf({ "edit", "1", "--title", "Other" });
        QCOMPARE(desk.listed("versionOf"), QStringList({ "", "", "2" }));
        QVERIFY(desk.isSound());
    }

    void volumesWithOneTitleStayApart()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub({ .identifier = "1" })),
                   desk.write("b", epub({ .identifier = "2" })), desk.write("c", mobi()),
                   desk.write("d", pdf()) });
        desk.shelf({ "edit", "1", "--series", "Coast", "--series-index", "1" });
        desk.shelf({ "edit", "2", "3", "--series", "Coast", "--series-index", "2" });
        QCOMPARE(desk.listed("versionOf"), QStringList({ "", "", "2", "1" }));
    }

    void takesACoverOrSaysWhyNot()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        QCOMPARE(desk.shelf({ "edit", "1", "--cover", desk.write("new.png", png(40, 20)) }).status,
                 0);
        QCOMPARE(QImage(desk.listed("coverPath")[0]).size(), QSize(40, 20));
        const QByteArray before = desk.shelf({ "list" }).output;
        const Run result = desk.shelf({ "edit", "1", "--title", "X", "--cover", desk.path("a") });
        QVERIFY(result.column("reason").value(0).contains("no picture"));
        QCOMPARE(result.status, 1);
        QCOMPARE(desk.shelf({ "list" }).output, before);
        QVERIFY(desk.isSound());
    }

    void refusesWhatMakesNoSense()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        for (const QStringList &options :
             QList<QStringList>{ {},
                                 { "--title", " " },
                                 { "--series-index", "two" },
                                 { "--language", "a b" },
                                 { "--rating", "6" },
                                 { "--published", "2019-02-30" },
                                 { "--isbn", "9781999999903" },
                                 { "--version-of", "x" },
                                 { "--separate", "--version-of", "1" } })
            QCOMPARE(desk.shelf(QStringList{ "edit", "1" } + options).status, 2);
        QCOMPARE(desk.shelf({ "edit", "7", "--title", "X" }).status, 1);
    }

    void aKilledEditIsWholeOrAbsent()
    {
        for (int call = 1;; call += 3) {
            const Desk desk;
            desk.add({ desk.write("a", epub()) });
            const QStringList edit = { "edit", "1",       "--title",
                                       "New",  "--cover", desk.write("c", png(4, 4)) };
            if (desk.shelf(edit, fault("kill", call)).status != -1) {
                QVERIFY(call > 20);
                return;
            }
            QVERIFY(desk.isSound());
            QCOMPARE(desk.books(),
                     QStringList("EPUB/Example Author - " + desk.listed("title")[0] + ".epub"));
        }
    }

    void anImportCarriesCorrections()
    {
        const Desk desk;
        QList<Importer::Candidate> candidates = Importer::discoverAll({ desk.write("a", epub()) });
        candidates[0].correction = { { { Field::Title, "Mine" } }, desk.write("c", png(8, 4)) };
        const Importer::CancelFlag never = false;
        Importer::importCandidates(desk.root, candidates, {}, never, [](const auto &) {});
        QCOMPARE(desk.books(), QStringList("EPUB/Example Author - Mine.epub"));
        QCOMPARE(QImage(desk.listed("coverPath")[0]).size(), QSize(8, 4));
    }

    void takesBackCorrectionsAndRemovals()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()), desk.write("b", mobi()) });
        desk.shelf({ "edit", "1", "--tag", "Sea", "--cover", desk.write("d", png(9, 4)) });
        const QByteArray list = desk.shelf({ "list" }).output;
        const QStringList files = filesBelow(desk.root);
        Importer::Shelf shelf(desk.root);
        QVERIFY(shelf.open(Importer::Shelf::Mode::Existing));

        restoreBooks(
                shelf,
                editBooks(shelf,
                          { { 2, { { { Field::Title, "X" } }, desk.write("c", png(8, 4)) } } }));
        QCOMPARE(desk.shelf({ "list" }).output, list);
        restoreBooks(shelf, editBooks(shelf, { { .id = 1, .resets = true } }));
        QCOMPARE(desk.shelf({ "list" }).output, list);
        const auto removals = removeBooks(shelf, shelf.books(), Importer::Removal::Reversible);
        QCOMPARE(desk.books(), QStringList());
        restoreBooks(shelf, removals);
        QCOMPARE(desk.shelf({ "list" }).output, list);
        QCOMPARE(filesBelow(desk.root), files);
        QVERIFY(desk.isSound());
    }

    void locatesAMissingFileByItsBytes()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        QVERIFY(QFile::remove(desk.listed("path")[0]));
        Importer::Shelf shelf(desk.root);
        QVERIFY(shelf.open(Importer::Shelf::Mode::Existing));
        QVERIFY(!locateBook(shelf, 1, desk.write("other", epub({ "Other" }))).error.isEmpty());
        QCOMPARE(locateBook(shelf, 1, desk.path("a")).error, QString());
        QVERIFY(desk.isSound());
    }
};

REGISTER_TEST(EditTest)
#include "tst_edit.moc"

// Corrections are never lost.

#include "common.h"

class CorrectionsTest : public QObject
{
    Q_OBJECT

    static inline const QByteArray annotated = pdf() + "% a note\n";

    /// A shelf with one PDF, whose title, series and cover are corrected.
    struct Corrected : Desk
    {
        Corrected()
        {
            add({ write("a.pdf", pdf()) });
            shelf({ "edit", "1", "--title", "Mine", "--series", "Coast", "--cover",
                    write("c.png", png(8, 4)) });
        }

        void annotate() const { write("shelf/PDF/Example Author - Mine.pdf", annotated); }

        /// "Title/Series/width of the cover", for each book.
        [[nodiscard]] QString state() const
        {
            QStringList books;
            for (const QJsonObject &book : shelf({ "list" }).json())
                books << QString("%1/%2/%3")
                                 .arg(book["title"].toString(), book["series"].toString())
                                 .arg(QImage(book["coverPath"].toString()).width());
            return books.join(' ');
        }
    };

    static bool loseDatabase(const Desk &desk)
    {
        return QFile::remove(desk.root + "/shelf.sqlite");
    }

    static void spoilAnIndex(const Desk &desk)
    {
        constexpr int pageSize = 4096;
        constexpr char indexLeaf = 10;
        QByteArray bytes = readFile(desk.root + "/shelf.sqlite");
        for (qsizetype page = pageSize; page < bytes.size(); page += pageSize) {
            if (bytes[page] == indexLeaf && bytes.mid(page, pageSize).contains("pdf/example")) {
                desk.write("shelf/shelf.sqlite", bytes.replace(page, pageSize, zeros(pageSize)));
                return;
            }
        }
        QFAIL("No page of the index of paths was found.");
    }

private Q_SLOTS:
    void aRepairThatFailsLosesNoRow_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::newRow("killed") << "kill";
        QTest::newRow("full disk") << "full";
    }

    void aRepairThatFailsLosesNoRow()
    {
        QFETCH(QString, kind);
        const Corrected desk;
        desk.add({ "--in-place", desk.write("b.mobi", mobi({ "Tides" })) });
        const QString before = desk.state();
        QFile::remove(desk.root + "/shelf-corrections.jsonl");
        spoilAnIndex(desk);
        const QByteArray spoilt = readFile(desk.root + "/shelf.sqlite");
        for (int call = 1;; call += 9) {
            QFile::remove(desk.root + "/shelf-corrections.jsonl");
            QFile::remove(desk.root + "/shelf.sqlite");
            desk.write("shelf/shelf.sqlite", spoilt);
            const bool isDone = desk.shelf({ "repair" }, fault(kind, call)).status == 0;
            QCOMPARE(desk.shelf({ "repair" }).status, 0);
            QCOMPARE(desk.state(), before);
            if (isDone) {
                QVERIFY(call > 20);
                return;
            }
        }
    }

    void addingTheShelfAcceptsAnAnnotatedCopy()
    {
        const Corrected desk;
        desk.annotate();
        desk.add({ desk.root });
        QCOMPARE(desk.state(), "Mine/Coast/8");
        QCOMPARE(desk.listed("id"), QStringList("1"));
        QVERIFY(desk.isSound());
    }

    void aLostFileOfFormat1KeepsThem()
    {
        const Desk desk;
        desk.useSampleShelf(1);
        desk.shelf({ "edit", "1", "--author", "Mine", "--series", "Coast" });
        QVERIFY(QFile::rename(desk.listed("path")[0], desk.path("original")));
        QCOMPARE(desk.add({ desk.path("original") }), "imported");
        const QJsonObject book = desk.shelf({ "list" }).json().last();
        QCOMPARE(book["authors"], QJsonArray({ "Mine" }));
        QCOMPARE(book["series"], "Coast");
    }

    void aConflictedCopyDoesNotTakeTheRow()
    {
        const Corrected desk;
        desk.annotate();
        desk.write("shelf/PDF/Example Author - Mine (conflicted copy).pdf", pdf());
        QCOMPARE(desk.shelf({ "repair" }).status, 0);
        QCOMPARE(readFile(desk.listed("path")[0]), annotated);
        QCOMPARE(desk.state(), "Mine/Coast/8 Mine/Coast/8");
        QVERIFY(desk.isSound());
    }

    void aNameThatWasDecomposedIsRelinked_data()
    {
        QTest::addColumn<bool>("repairs");
        QTest::newRow("by a repair") << true;
        QTest::newRow("by adding it again") << false;
    }

    void aNameThatWasDecomposedIsRelinked()
    {
        QFETCH(bool, repairs);
        const Desk desk;
        desk.add({ desk.write("a", epub({ "Été à Noël" })) });
        const QString path = desk.listed("path").value(0);
        const QString decomposed = path.normalized(QString::NormalizationForm_D);
        QVERIFY(QFile::rename(path, decomposed));
        if (repairs)
            QCOMPARE(desk.shelf({ "repair" }).column("action"), QStringList("relinked"));
        else
            QCOMPARE(desk.add({ desk.path("a") }), "duplicate");
        QCOMPARE(desk.listed("path"), QStringList(decomposed));
        QVERIFY(desk.isSound());
    }

    void theySurviveTheDatabase_data()
    {
        QTest::addColumn<QString>("history");
        for (const char *history : { "none", "chosen twice", "annotated", "annotated and repaired",
                                     "renamed", "cut line", "added to" })
            QTest::newRow(history) << history;
    }

    void theySurviveTheDatabase()
    {
        QFETCH(QString, history);
        const Corrected desk;
        const QString file = desk.root + "/shelf-corrections.jsonl";
        if (history == "cut line")
            desk.write("shelf/shelf-corrections.jsonl", readFile(file) + readFile(file).left(99));
        if (history == "chosen twice" || history == "cut line")
            desk.shelf({ "edit", "1", "--cover", desk.write("d.png", png(9, 4)) });
        if (history.startsWith("annotated"))
            desk.annotate();
        if (history.endsWith("repaired"))
            desk.shelf({ "repair" });
        if (history == "renamed")
            QVERIFY(QFile::rename(desk.listed("path")[0], desk.root + "/PDF/other.pdf"));
        const QString before = desk.state();
        QVERIFY(loseDatabase(desk));
        if (history == "added to")
            QCOMPARE(desk.add({ desk.path("a.pdf") }), "duplicate");
        QCOMPARE(desk.shelf({ "repair" }).status, 0);
        QCOMPARE(desk.state(), before);
        QVERIFY(desk.isSound());

        desk.shelf({ "edit", "1", "--reset" });
        QCOMPARE(desk.listed("title"), QStringList("Salt Marsh"));
    }

    void thoseOfAnEarlierFormatSurviveIt()
    {
        const Desk desk;
        desk.useSampleShelf(2);
        desk.add({ desk.write("a", epub({ "New" })) });
        const QStringList before =
                desk.listed("title") + desk.listed("series") + desk.listed("coverPath");
        QVERIFY(loseDatabase(desk));
        desk.shelf({ "repair" });
        QCOMPARE(desk.listed("title") + desk.listed("series") + desk.listed("coverPath"), before);
    }

    void aSoundDatabaseWinsOverTheFile()
    {
        const Corrected desk;
        desk.add({ "--in-place", desk.write("b.mobi", mobi()) });
        desk.shelf({ "edit", "2", "--title", "Gone" });
        const QByteArray older = readFile(desk.root + "/shelf-corrections.jsonl");
        QVERIFY(older.contains("Mine"));
        desk.shelf({ "edit", "1", "--title", "Later" });
        desk.shelf({ "remove", "2" });
        desk.write("shelf/shelf-corrections.jsonl", older);
        QCOMPARE(desk.shelf({ "repair" }).status, 0);
        QCOMPARE(desk.state(), "Later/Coast/8");
        QVERIFY(loseDatabase(desk));
        QCOMPARE(desk.shelf({ "repair" }).status, 0);
        QCOMPARE(desk.state(), "Later/Coast/8");
    }

    void aSecondDatabaseIsNamed()
    {
        const Corrected desk;
        const QString rival = desk.write("shelf/shelf (conflicted copy).sqlite",
                                         readFile(desk.root + "/shelf.sqlite"));
        for (const char *command : { "check", "repair" }) {
            const Run result = desk.shelf({ command });
            QCOMPARE(result.column("path"), QStringList(rival));
            QCOMPARE(result.status, 1);
        }
    }

    void theOriginalOfAnAnnotatedCopyGetsThem()
    {
        const Corrected desk;
        desk.annotate();
        QCOMPARE(desk.shelf({ "repair" }).column("action"), QStringList("accepted"));
        QCOMPARE(desk.add({ desk.path("a.pdf") }), "imported");
        QCOMPARE(desk.state(), "Mine/Coast/8 Mine/Coast/8");
        QCOMPARE(desk.listed("versionOf"), QStringList({ "", "1" }));
        desk.shelf({ "remove", "1" });
        QCOMPARE(desk.state(), "Mine/Coast/8");
        QVERIFY(desk.isSound());
    }

    void undoKeepsWhatWasCorrectedSince()
    {
        const Desk desk;
        desk.add({ "--in-place", desk.write("a", epub()) });
        desk.add({ desk.path("a") });
        desk.shelf({ "edit", "2", "--title", "Mine" });
        desk.shelf({ "undo" });
        QCOMPARE(desk.listed("path"), QStringList(desk.path("a")));
        QCOMPARE(desk.listed("title"), QStringList("Mine"));
        QVERIFY(desk.isSound());
    }

    void aLostThumbnailIsDrawnFromTheChosenPicture()
    {
        const Corrected desk;
        QVERIFY(QFile::remove(desk.listed("coverPath")[0]));
        QCOMPARE(desk.shelf({ "repair" }).column("action"), QStringList("redrawn"));
        QCOMPARE(desk.state(), "Mine/Coast/8");
        QCOMPARE(readFile(desk.listed("fullCoverPath")[0]), png(8, 4));
        QVERIFY(desk.isSound());

        QVERIFY(QFile::remove(desk.listed("fullCoverPath")[0]));
        QCOMPARE(desk.shelf({ "check" }).column("difference"), QStringList("missing-cover"));
        QCOMPARE(desk.shelf({ "repair" }).status, 0);
        QCOMPARE(desk.state(), "Mine/Coast/8");
        QVERIFY(desk.isSound());
    }
};

REGISTER_TEST(CorrectionsTest)
#include "tst_corrections.moc"

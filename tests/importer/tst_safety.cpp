// What tools/faults.cpp does to an import must never leave half a book.

#include "drops.h"

#include <QtConcurrent/QtConcurrentRun>

class SafetyTest : public QObject
{
    Q_OBJECT

    static constexpr int bookCount = 10;
    /// How many commits an import takes depends on timing, so its calls are counted from one that
    /// every run makes. After the last of those comes at least one commit.
    static constexpr int leastAfterLast = 18;

    static QStringList steadyFault(const QString &kind, int call, int later = 0)
    {
        return fault(kind, call) << "FAULT_LATER=" + QString::number(later);
    }

    static QString fill(const Desk &desk)
    {
        desk.write("in/a", epub());
        desk.write("in/b", pdf());
        desk.write("in/c", zip(with(comicParts(), { "03.png", png() + zeros(600'000) })));
        desk.write("in/d", mobi());
        desk.write("in/e", zip(prefixed(epubParts({ "Wrapped" }), "Folder/")));
        desk.unpack("in/f", epubParts({ "Unpacked" }));
        desk.write("in/g.zip",
                   zip({ { "one.epub", epub({ "One" }) }, { "two.mobi", mobi({ "Two" }), true } }));
        for (int number = 1; number <= 5; ++number) {
            const QByteArray place = QByteArray::number(number);
            desk.write("in/h/" + place + ".mp3",
                       Drops::albumTrack("Told", number, { { "TCON", "Audiobook" } }));
            desk.write("in/i/" + place + ".png", Drops::page(number));
        }
        return desk.path("in");
    }

    /// Seeded, and spread over all the calls that \a unharmed counted.
    static void addPoints(const Run &unharmed, const char *kind, int count)
    {
        const int calls = changesIn(unharmed);
        QVERIFY(calls >= count);
        QRandomGenerator random(5);
        for (int point = 0; point < count; ++point) {
            const int call = 1 + random.bounded(point * calls / count, (point + 1) * calls / count);
            const int later = random.bounded(leastAfterLast);
            QTest::addRow("%s at %d and %d", kind, call, later) << kind << call << later;
        }
    }

private Q_SLOTS:
    void anImportIsWholeOrAbsent_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<int>("call");
        QTest::addColumn<int>("later");
        const Desk desk;
        const Run unharmed = desk.shelf({ "add", fill(desk) }, steadyFault("kill", 0));
        addPoints(unharmed, "kill", 34);
        for (int later = 0; later < leastAfterLast; later += 3)
            QTest::addRow("kill %d after the last rename", later)
                    << "kill" << changesIn(unharmed) << later;
        addPoints(unharmed, "full", 20);
        addPoints(unharmed, "once", 20);
    }

    void anImportIsWholeOrAbsent()
    {
        QFETCH(QString, kind);
        QFETCH(int, call);
        QFETCH(int, later);
        const Desk desk;
        const Run harmed = desk.shelf({ "add", fill(desk) }, steadyFault(kind, call, later));
        QCOMPARE(harmed.status == -1, kind == "kill");
        // An early fault leaves no shelf at all.
        const Run check = desk.shelf({ "check" });
        QVERIFY2(check.status == 0 || !QFileInfo::exists(desk.root + "/shelf.sqlite"),
                 check.output + check.errors);
        const QStringList ids = desk.listed("id");
        QCOMPARE(desk.books().filter(QRegularExpression("(?<![.]draft)$")).size(), ids.size());
        // With no room to unpack one entry, the others of that archive may look like no book.
        QStringList failed;
        for (const QJsonObject &result : harmed.json()) {
            if (result["outcome"] == "failed")
                failed << result["path"].toString();
        }
        for (const QJsonObject &result : harmed.json()) {
            if (result["outcome"] == "imported")
                QVERIFY(ids.contains(result["id"].toVariant().toString()));
            else
                QVERIFY(failed.contains(result["path"].toString()) && result["reason"].isString());
        }

        QCOMPARE(desk.shelf({ "add", desk.path("in") }).status, 0);
        QCOMPARE(desk.listed("id").size(), bookCount);
        QVERIFY(desk.isSound());
        QCOMPARE(desk.books().size(), bookCount);
    }

    void anUndoIsWholeOrAbsent_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<int>("call");
        QTest::addColumn<int>("later");
        const Desk desk;
        desk.add({ fill(desk) });
        addPoints(desk.shelf({ "undo" }, fault("kill", 0)), "kill", 12);
    }

    void anUndoIsWholeOrAbsent()
    {
        QFETCH(QString, kind);
        QFETCH(int, call);
        const Desk desk;
        desk.add({ fill(desk) });
        QCOMPARE(desk.shelf({ "undo" }, fault(kind, call)).status, -1);
        QVERIFY(desk.isSound());
        QCOMPARE(desk.books().size() % bookCount, 0);
    }

    void takesBackAssembledAndExtractedBooks()
    {
        const Desk desk;
        desk.add({ fill(desk) });
        QCOMPARE(desk.add({ desk.path("in") }).count("imported"), 0);
        QVERIFY(QFile::remove(desk.path("in/h/3.mp3")));
        const QStringList outcomes = desk.shelf({ "undo" }).column("outcome");
        QCOMPARE(outcomes.count("trashed"), 1);
        QCOMPARE(outcomes.count("removed"), bookCount - 1);
    }

    void aSourceThatChangesIsNotImported()
    {
        const Desk desk;
        const QString source = fill(desk) + "/c";
        const Run result =
                desk.shelf({ "add", source }, fault("grow", 0) << "FAULT_FILE=" + source);
        QCOMPARE(result.column("outcome"), QStringList("failed"));
        QVERIFY(result.column("reason")[0].contains("changed"));
        QCOMPARE(desk.books(), QStringList());
    }

    void severalImportersShareAShelf()
    {
        const Desk desk;
        // One title, so that they compete for names too.
        for (int number = 0; number < 60; ++number)
            desk.write(QString("in/%1").arg(number),
                       epub({ .identifier = QByteArray::number(number) }));
        QThreadPool pool;
        pool.setMaxThreadCount(3);
        const auto add = [&] {
            return QtConcurrent::run(&pool, [&] { return desk.add({ desk.path("in") }); });
        };
        QString outcomes;
        for (const QFuture<QString> &importer : { add(), add(), add() })
            outcomes += importer.result();
        QCOMPARE(outcomes.count("imported"), 60);
        QCOMPARE(outcomes.count("duplicate"), 120);
        QVERIFY(desk.isSound());
        QCOMPARE(desk.books().size(), 60);
    }
};

REGISTER_TEST(SafetyTest)
#include "tst_safety.moc"

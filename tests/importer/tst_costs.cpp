// One book costs the same on any shelf. These count calls, bytes and rows, never time.

#include "common.h"
#include "shelf/editing.h"
#include "shelf/removing.h"
#include "shelf/versions.h"
#include "support/longsamples.h"

class CostsTest : public QObject
{
    Q_OBJECT

    /// Makes a shelf of \a count small files without reading them. \a title may have `%1`.
    static void fabricate(const Desk &desk, int count, QString title)
    {
        Importer::Shelf shelf(desk.root);
        QVERIFY(shelf.open(Importer::Shelf::Mode::Create));
        const QString error = shelf.transact([&] {
            QList<qint64> ids;
            for (int number = 1; number <= count; ++number) {
                Importer::Book book;
                book.importId = 1;
                book.mediaType = MediaType::epub();
                book.found = { .title = QString(title).replace("%1", QString::number(number)),
                               .authors = { "Example Author" },
                               .summary = QString("The tide went out. ").repeated(20) };
                book.sha256 = book.sourceSha256 = QString::number(number).leftJustified(64, 'a');
                book.size = book.sourceSize = number;
                book.path = QString("EPUB/%1.epub").arg(number);
                desk.write("shelf/" + book.path, "x");
                ids.append(shelf.database().insert(book));
            }
            shelf.database().run("INSERT INTO imports DEFAULT VALUES");
            regroupWorks(shelf.database(), ids);
        });
        QCOMPARE(error, "");
    }

    /// What tools/faults.cpp counts as \a what, in a run of \a arguments that succeeds.
    static int count(const QString &what, const Desk &desk, const QStringList &arguments)
    {
        const Run run = desk.shelf(arguments, fault("count-" + what, 0));
        return run.status == 0 ? changesIn(run) : INT_MAX;
    }

private Q_SLOTS:
    void aNearlyFullDiskTakesWhatFits()
    {
        constexpr int room = 2'000'000;
        constexpr int size = 60'000;
        const QStringList small = { "FAULT_ROOM=" + QString::number(room) };
        const auto book = [](int number) {
            return zip(with(epubParts({ QByteArray::number(number) }),
                            { "book/long.txt", noise(size, number) }));
        };
        const auto add = [&](const Desk &desk) {
            return desk.shelf({ "add", desk.path("in") },
                              fault("small") + small << "FAULT_FILE=" + desk.root);
        };
        const Desk desk;
        for (int number = 1; number <= 50; ++number)
            desk.write(QString("in/%1.epub").arg(number), book(number));
        const Run result = add(desk);
        const qsizetype imported = result.column("outcome").count("imported");
        QVERIFY2(imported * size > room * 6 / 10, result.output);
        QCOMPARE(result.column("reasonKey").count("no-room"), 50 - imported);
        QCOMPARE(add(desk).column("outcome").count("duplicate"), imported);
        QVERIFY(desk.isSound());

        const Desk copies;
        for (int number = 0; number < 60; ++number)
            copies.write(QString("in/%1.epub").arg(number), book(1 + number % 15));
        const QStringList outcomes = add(copies).column("outcome");
        QCOMPARE(outcomes.count("imported"), 15);
        QCOMPARE(outcomes.count("duplicate"), 45);
    }

    void oneOfManyVersionsChangesFewRows()
    {
        const Desk desk;
        fabricate(desk, 500, "Same");
        Importer::Shelf shelf(desk.root);
        QVERIFY(shelf.open(Importer::Shelf::Mode::Existing));
        QCOMPARE(versionsOf(shelf.database(), 1).size(), 500);
        editBooks(shelf, { { 7, correctionOf(Importer::Field::Language, "de") } });
        editBooks(shelf, { { 8, correctionOf(Importer::Field::Title, "Other") } });
        removeBooks(shelf, shelf.booksWithIds({ 9 }), Importer::Removal::Final);
        QCOMPARE_LT(shelf.database().value("SELECT total_changes()").toInt(), 50);
        QCOMPARE(versionsOf(shelf.database(), 1).size(), 498);
    }

    void renamingManyTriesEachNameOnce()
    {
        constexpr int books = 150;
        const Desk desk;
        fabricate(desk, books, "Same");
        QStringList edit = { "edit", "--author", "A" };
        for (int id = 1; id <= books; ++id)
            edit << QString::number(id);
        QCOMPARE_LT(count("looks", desk, edit), 30 * books);
        QCOMPARE(desk.books().filter("A - Same").size(), books);
    }

    void oneBookReadsLittleOfTheDatabase()
    {
        const Desk desk;
        fabricate(desk, 3000, "Tide %1");
        const qint64 most = QFileInfo(desk.root + "/shelf.sqlite").size() / 5;
        QCOMPARE_LT(count("reads", desk, { "add", desk.write("a", epub()) }), most);
        QCOMPARE_LT(count("reads", desk, { "add", desk.path("a") }), most);
        QCOMPARE_LT(count("reads", desk, { "edit", "9", "--title", "Other" }), most);
        QCOMPARE_LT(count("reads", desk, { "remove", "10" }), most);
    }

    void aRepairDoesNotLookForACoverTwice()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub({ .cover = {} })) });
        QCOMPARE(count("pipes", desk, { "repair" }), 0);

        const Desk older;
        older.useSampleShelf(2);
        QCOMPARE_GT(count("pipes", older, { "repair" }), 0);
        QCOMPARE(count("pipes", older, { "repair" }), 0);
    }
};

REGISTER_TEST(CostsTest)
#include "tst_costs.moc"

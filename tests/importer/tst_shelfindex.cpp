#include "books/sortnames.h"
#include "shelf/versions.h"
#include "shelf/work.h"
#include "support/testing.h"

#include <QtCore/QRandomGenerator>

using namespace Importer;

class ShelfIndexTest : public QObject
{
    Q_OBJECT

    /// All that a window shows of \a index.
    static QStringList outlineOf(const ShelfIndex &index)
    {
        const auto textOf = [&index](const QList<int> &works) {
            QStringList texts;
            for (const int work : works) {
                const ListedBook &book = index.bookAt(index.works[work].described);
                texts.append(QString("%1 %2 of %3")
                                     .arg(book.title)
                                     .arg(book.id)
                                     .arg(index.works[work].files.size()));
            }
            return texts.join(", ");
        };
        QStringList lines;
        for (const QList<int> &order : index.orders)
            lines.append(textOf(order));
        for (const QList<ShelfGroup> &groups : index.groups) {
            for (ShelfGroup group : groups) {
                std::ranges::sort(group.works);
                lines.append(group.title + ": " + textOf(group.works));
            }
        }
        return lines;
    }

private Q_SLOTS:
    void filesANameUnderItsFamily_data()
    {
        QTest::addColumn<QString>("filed");
        QTest::newRow("Ilse Varnow") << "Varnow, Ilse";
        QTest::newRow("Odo T. Pellam, Jr.") << "Pellam, Odo T.";
        QTest::newRow("Ilse van Varnow") << "Varnow, Ilse van";
        QTest::newRow("Odo K. Le Pellam") << "Le Pellam, Odo K.";
        QTest::newRow("Varnow, Ilse") << "Varnow, Ilse";
        QTest::newRow("The Example Project") << "Example Project";
        QTest::newRow("山田 太郎") << "山田 太郎";
    }

    void filesANameUnderItsFamily() { QTEST(familyNameFirst(QTest::currentDataTag()), "filed"); }

    void passesOverAnArticleOfTheBooksLanguage()
    {
        QCOMPARE(withoutArticle("The Crossing", {}), "Crossing");
        QCOMPARE(withoutArticle("Theory", "en"), "Theory");
        QCOMPARE(withoutArticle("Die Flut", "de-AT"), "Flut");
        QCOMPARE(withoutArticle("Die Young", "en"), "Die Young");
        QCOMPARE(withoutArticle("L’Été", "fr"), "Été");
        QCOMPARE(withoutArticle("A", {}), "A");
    }

    void aPatchedIndexIsWhatReadingItAgainGives()
    {
        const Testing::Scratch scratch;
        Shelf shelf(scratch.path("shelf"));
        QVERIFY(shelf.open(Shelf::Mode::Create));
        Database &database = shelf.database();
        QRandomGenerator random(24);
        const auto pick = [&random](const QString &words) {
            const QStringList all = words.split('|');
            return all[random.bounded(all.size())];
        };
        ShelfIndex patched;
        patched.read(shelf);
        QVERIFY(database.begin());
        database.run("INSERT INTO imports DEFAULT VALUES");
        for (int step = 0; step < 200; ++step) {
            const qint64 id = 1 + random.bounded(20);
            Book book = shelf.booksWithIds({ id }).value(0);
            book.found = { .title = pick("Ebb|The Flood|Dunes|Wrack|A Tide"),
                           .authors = pick("Ilse Varnow|Odo Pellam|Odo Pellam;Example Author|")
                                              .split(';', Qt::SkipEmptyParts),
                           .series = pick("||Tides|The Coasts"),
                           .seriesIndex = random.bounded(2),
                           .tags = pick("|Sea|Sea;Read").split(';', Qt::SkipEmptyParts),
                           .rating = double(random.bounded(3)) };
            if (book.id == 0) {
                book.id = id;
                book.importId = 1;
                book.mediaType = id % 2 == 0 ? ReadiumMime::MediaType::epub()
                                             : ReadiumMime::MediaType::pdf();
                book.path = book.sha256 = book.sourceSha256 = book.source = QString::number(id);
                database.insert(book);
                regroupWorks(database, { id });
            } else if (random.bounded(8) == 0) {
                regroupWorks(database, {}, { id });
                database.run("DELETE FROM books WHERE id = ?", { id });
            } else {
                database.update(book);
                regroupWorks(database, { id });
            }
            const ListedBooks before = patched.books;
            if (const auto places = patched.patch(shelf, { id })) {
                // The other rows are not copied.
                for (int place = 0; place < before.size(); ++place)
                    QCOMPARE(patched.books[place] == before[place], !places->contains(place));
            }
            ShelfIndex fresh;
            fresh.read(shelf);
            QCOMPARE(database.error(), "");
            QCOMPARE(outlineOf(patched), outlineOf(fresh));
        }
    }
};

REGISTER_TEST(ShelfIndexTest)
#include "tst_shelfindex.moc"

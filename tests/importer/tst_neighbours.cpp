#include "drops.h"

using namespace Drops;

class NeighboursTest : public QObject
{
    Q_OBJECT

    /// An EPUB that says nothing of itself.
    static QByteArray silent(const QByteArray &mark)
    {
        return epub({ .title = "Unknown", .author = "Unknown", .identifier = mark });
    }

private Q_SLOTS:
    void namesBooks_data()
    {
        QTest::addColumn<Parts>("files");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *name, const Parts &files, const QString &expected) {
            QTest::newRow(name) << files << expected;
        };
        const QByteArray bees = epub({ .title = "Winter Bees", .author = "Odo Pellam" });
        row("a book beside it knows the author",
            { { "a.epub", bees }, { "Odo Pellam - Glass Roads.epub", silent("1") } },
            "Glass Roads|Odo Pellam, Winter Bees|Odo Pellam");
        row("no book knows either half",
            { { "a.epub", bees }, { "Salt Marsh - Glass Roads.epub", silent("1") } },
            "Salt Marsh - Glass Roads, Winter Bees|Odo Pellam");
        row("calibre's layout",
            { { "Mira Tessel/Glass Roads/Glass Roads - Mira Tessel.epub", silent("1") } },
            "Glass Roads|Mira Tessel");
        row("a twin lends its title",
            { { "wb-final.epub", silent("1") },
              { "wb-final.fb2", fb2({ .title = "Winter Bees", .author = "Odo Pellam" }) } },
            "Winter Bees|Odo Pellam, Winter Bees|Odo Pellam|Shores|2");
        row("a dull name makes no twins",
            { { "book.epub", silent("1") },
              { "book.fb2", fb2({ .title = "Winter Bees", .author = "Odo Pellam" }) } },
            "Winter Bees|Odo Pellam|Shores|2, book");
        row("a dull name in a folder of its own", { { "Glass Roads/book.epub", silent("1") } },
            "Glass Roads");
        row("a dull name in a common place", { { "To Read/book.epub", silent("1") } }, "book");
        row("comics that only count", { { "Kelp Knight (2011)/Volume 02.cbz", zip(pages()) } },
            "Kelp Knight Volume 02||Kelp Knight|2");
        row("Audiobookshelf's layout",
            series("Mira Tessel/Estuary/2 - Glass Roads {Odo Pellam}/%1.mp3", { 1, 2, 3 }),
            "Glass Roads|Mira Tessel|Estuary|2|Odo Pellam");
        row("what a book says comes first", { { "Tessel, Mira - Glass Roads.epub", bees } },
            "Winter Bees|Odo Pellam");
    }

    void namesBooks()
    {
        QFETCH(Parts, files);
        QFETCH(QString, expected);
        QCOMPARE(Dropped(files).named(), expected);
        QCOMPARE(Dropped({ { "Books.zip", zip(files + Parts{ { "Read me.html", webPage() } }) } })
                         .named(),
                 expected);
    }
};

REGISTER_TEST(NeighboursTest)
#include "tst_neighbours.moc"

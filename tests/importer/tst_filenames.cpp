#include "drops.h"

#include "metadata/filenames.h"
#include "naming/folders.h"

using namespace Drops;
using namespace Importer;

class FileNamesTest : public QObject
{
    Q_OBJECT

    static void addColumns()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("expected");
    }

    static void add(const QString &expected, const QStringList &names)
    {
        for (const QString &name : names)
            QTest::newRow(qUtf8Printable(name)) << name << expected;
    }

private Q_SLOTS:
    void readsABooksName_data()
    {
        addColumns();
        add("Glass Roads",
            { "Glass_Roads", "Glass.Roads", "Glass Roads (1)", "Glass Roads - Copy (2)",
              "Glass Roads copy 2", "Glass Roads - Kopie", "Copy of Glass Roads",
              "Glass Roads - 副本", "Glass Roads [B012345678]", "Glass Roads (retail) (epub)" });
        add("Mending nets at low water",
            { "mending-nets-at-low-water", "mending_nets_at_low_water" });
        add("Glass Roads|Mira Tessel",
            { "Glass Roads by Mira Tessel", "Tessel, Mira - Glass Roads",
              "Glass Roads - Tessel, Mira", "Glass Roads (Mira Tessel) (Z-Library)",
              "Glass Roads -- Mira Tessel -- 2019 -- Example Press",
              "Mira Tessel - Glass Roads (2011, Example Press)", "Glass_Roads_by_Mira_Tessel" });
        add("Glass Roads|M. R. Tessel",
            { "M. R. Tessel - Glass Roads", "Glass Roads (M. R. Tessel)" });
        add("Glass Roads|Odo Pellam",
            { "Odo Pellam - Glass Roads", "Glass Roads – Odo Pellam",
              "Glass Roads von Odo Pellam" });
        add("Glass Roads|Mira Tessel|Estuary|2",
            { "Mira Tessel - [Estuary 02] - Glass Roads", "Mira Tessel - Estuary 02 - Glass Roads",
              "Glass Roads (Estuary #2) by Mira Tessel" });
        add("Glass Roads||Estuary|2",
            { "Estuary 02 - Glass Roads", "Glass Roads (Estuary, Book 2)",
              "Estuary, Band 2 - Glass Roads" });
        add("Glass Roads||||Ilse Varnow",
            { "Glass Roads {Ilse Varnow}", "Glass Roads (read by Ilse Varnow)" });
        add("盐沼灯塔|林汐", { "《盐沼灯塔》林汐", "《盐沼灯塔》作者：林汐" });
        for (const char *title :
             { "Salt Marsh - The Early Years", "Knots - A Field Guide", "North - South",
               "Saved by Gulls", "Saved by Grey Gulls", "Step by Step Rigging",
               "The House by the Weir", "A Fair Copy", "Learning Node.js", "Catch-22", "1984",
               "Fahrenheit 451", "Apollo 13 - The Return", "Spider-Man", "R.U.R",
               "Chapter 01 - The Weir", "C Programming - Notes", "Tide Monthly 2024-01",
               "Rigging (Second Edition)" })
            add(title, { title });
    }

    void readsABooksName()
    {
        QFETCH(QString, name);
        QFETCH(QString, expected);
        QCOMPARE(fieldsOf(descriptionOfName(name, { "Odo Pellam" })), expected);
    }

    void readsAComicsName_data()
    {
        addColumns();
        add("Salt Beacon|7",
            { "Salt Beacon 007 (2019) (Digital) (Tessel)",
              "Salt Beacon #7",
              "Salt Beacon v02 007",
              "Salt Beacon Vol. 2 Ch. 7",
              "Salt Beacon c007",
              "[Gull] Salt Beacon - 07 [HQ]",
              "Salt Beacon 07 (of 12)",
              "Salt Beacon 7 of 12",
              "Salt Beacon v07 - Low Water (2020)",
              "Salt Beacon - Tome 7 - Les 3 Écluses",
              "Salt Beacon T07",
              "Salt Beacon Band 7",
              "Salt Beacon 第7巻",
              "Salt Beacon 7권",
              "Salt.Beacon.007.2019",
              "Salt Beacon v2011 #7",
              "Salt Beacon issue #7",
              "Salt Beacon 007 c2c",
              "Salt Beacon chapters 7-9",
              "Salt Beacon [Volume 7]",
              "Salt Beacon Vol-7",
              "04 - Salt Beacon 007",
              "Salt Beacon, 2019-03-04 (#07)",
              "Salt Beacon 7 - Low Water",
              "Salt Beacon 007 2019-03-04" });
        add("Salt Beacon|12.5", { "Salt_Beacon_#12.5", "Salt Beacon 012.5" });
        add("Harbour 2077|3", { "Harbour 2077 Vol. 3", "Harbour 2077 003" });
        add("100 Gulls - X-Tide|3", { "100 Gulls - X-Tide 003" });
        add("|1", { "Volume 01", "Chapter 1" });
        add("|",
            { "Salt Beacon (2019)", "Salt Beacon 2019", "Salt Beacon 2019-03",
              "Salt Beacon 04.03.2019", "Salt Beacon 20190304", "Salt Beacon 4 March 2019",
              "Salt Beacon March 04, 2019", "Salt Beacon v2019", "The 39 Buoys", "Catch-22",
              "scan017" });
    }

    void readsAComicsName()
    {
        QFETCH(QString, name);
        QFETCH(QString, expected);
        const Description comic = descriptionOfComicName(name);
        QCOMPARE(comic.series + '|'
                         + (comic.seriesIndex ? QString::number(*comic.seriesIndex) : QString()),
                 expected);
    }

    void readsABooksFolders_data()
    {
        addColumns();
        add("Glass Roads|Mira Tessel|Estuary|2|Odo Pellam",
            { "/a/Mira Tessel/Estuary/2 - Glass Roads {Odo Pellam}",
              "/a/Tessel, Mira/Estuary/Vol 2 - 1994 - Glass Roads {Odo Pellam}" });
        add("Glass Roads|Mira Tessel",
            { "/a/Mira Tessel/1994 - Glass Roads", "/a/Tessel, Mira/Glass Roads" });
        add("Glass Roads||Estuary|2", { "/a/Science Fiction/Estuary/Book 2. Glass Roads" });
        add("Glass Roads", { "/a/Salt Marsh/Glass Roads", "/a/Meine Bücher/Glass_Roads" });
        add("", { "/a/To Read", "/a/Téléchargements", "/home/odo" });
    }

    void readsABooksFolders()
    {
        QFETCH(QString, name);
        QFETCH(QString, expected);
        QCOMPARE(fieldsOf(descriptionOfFolder(name)), expected);
    }
};

REGISTER_TEST(FileNamesTest)
#include "tst_filenames.moc"

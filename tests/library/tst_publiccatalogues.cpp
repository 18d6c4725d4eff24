#include "common.h"

/// The expected values were counted with Python's XML and JSON parsers. A `preview` link counts as
/// an acquisition, and an entry leads to its `subsection` if it has one.
class TestPublicCatalogues : public QObject
{
    Q_OBJECT

    static Catalogue read(const QString &path)
    {
        return Catalogue::fromBytes(readFile(sharedFolder() + '/' + path),
                                    QUrl("https://example.org/opds/feed"));
    }

private Q_SLOTS:
    void initTestCase()
    {
        if (sharedFolder().isEmpty())
            QSKIP("The public files are not there.");
    }

    void everyOpdsDocumentIsReadWhole()
    {
        int documents = 0;
        for (const QString folder : { "corpus/", "cases/", "readium-fixtures/" }) {
            const QByteArray rows = readFile(sharedFolder() + '/' + folder + "expected.jsonl");
            for (const QByteArray &line : rows.split('\n')) {
                const QJsonDocument row = QJsonDocument::fromJson(line);
                if (!MediaType(row["expect"]["mediaType"].toString()).isOpds())
                    continue;
                const QString path = folder + row["path"].toString();
                QVERIFY2(read(path).isValid() && read(path).isComplete(), qPrintable(path));
                ++documents;
            }
        }
        QVERIFY(documents >= 29);
    }

    void countsAndLinksAreRight_data()
    {
        // Sub-catalogues, publications and acquisitions, with those in groups.
        QTest::addColumn<QString>("counts");
        // How the first acquisition ends, or else the first sub-catalogue.
        QTest::addColumn<QString>("ending");
        const auto row = [](const char *path, const char *counts, const char *ending) {
            QTest::newRow(path) << counts << ending;
        };
        row("ThePalaceProject+android-core/acquisition-facets-0.xml", "0 1 1 next search",
            "/64647fbc-2dd2-45ba-9080-a5820afd0e9a/borrow");
        row("ThePalaceProject+android-core/acquisition-paginated-0.xml", "0 50 51 next search",
            "/andfz89/borrow");
        row("ThePalaceProject+android-core/dpla-test-feed.xml", "0 2 2 search", "/3264294/borrow");
        row("ThePalaceProject+android-core/entry-0.xml", "0 1 2",
            "/64647fbc-2dd2-45ba-9080-a5820afd0e9a/borrow");
        row("ThePalaceProject+android-core/entry-availability-open-access.xml", "0 1 2",
            "/Open-Access");
        row("ThePalaceProject+android-core/entry-with-drm.xml", "0 1 1", "/fulfill/2");
        row("ThePalaceProject+android-core/example.json", "0 0 0", "");
        row("ThePalaceProject+android-core/feedbooks-20190808.xml", "6 0 0 search",
            "/acquisition/main.xml");
        row("ThePalaceProject+android-core/minimal.json", "0 0 0", "");
        row("ThePalaceProject+android-core/navigation-0.xml", "28 0 0 search", "/lanes/Fiction");
        row("ThePalaceProject+android-core/openebooks_20200514.json", "0 0 0", "");
        row("ThePalaceProject+android-core/registry-page-1.json", "0 0 0 next search", "");
        row("opds-community+test-catalog/home.json", "10 10 10", "/moby/file.epub");
        row("opds-community+test-catalog/navigation.json", "5 0 0", "/2.0/home.json");
        row("opds-community+test-catalog/publications.json", "0 14 14",
            "/centredelaterre/file.epub");
        row("readium+kotlin-toolkit/acquisition-feed.atom", "0 2 3", "/free/4561.epub");
        row("readium+kotlin-toolkit/entry.atom", "0 1 2", "/free/4561.epub");
        row("readium+kotlin-toolkit/nav-feed.atom", "3 0 0", "/opds-catalogs/popular.xml");
        row("readium+swift-toolkit/feedbooks_catalog.atom", "6 0 0 search", "/store/top.atom");
        row("readium+swift-toolkit/opds_2_0.json", "0 5 5",
            "/Ym9va3MvU21va2VUZXN0RlhM/manifest.json");
    }

    void countsAndLinksAreRight()
    {
        QFETCH(QString, counts);
        QFETCH(QString, ending);
        const Catalogue catalogue = read(QString("corpus/") + QTest::currentDataTag());
        QVERIFY(catalogue.metadata().isValid());
        QList<Link> navigation;
        QList<CatalogueEntry> entries;
        for (const Catalogue &part : QList{ catalogue } + catalogue.groups()) {
            navigation += part.navigation();
            entries += part.publications();
        }
        QList<Link> acquisitions;
        for (const CatalogueEntry &entry : entries) {
            for (const Acquisition &acquisition : entry.acquisitions())
                acquisitions.append(acquisition.link());
        }
        QCOMPARE(QString("%1 %2 %3")
                                 .arg(navigation.size())
                                 .arg(entries.size())
                                 .arg(acquisitions.size())
                         + (catalogue.nextPage().isValid() ? " next" : "")
                         + (catalogue.searchLink().isValid() ? " search" : ""),
                 counts);
        QCOMPARE((acquisitions + navigation).value(0).href().right(ending.size()), ending);
        for (const Link &link : acquisitions + navigation + catalogue.links())
            QVERIFY2(!link.url().isRelative(), qPrintable(link.href()));
    }
};

REGISTER_TEST(TestPublicCatalogues)
#include "tst_publiccatalogues.moc"

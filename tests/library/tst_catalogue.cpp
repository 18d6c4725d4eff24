#include "common.h"
#include "support/feeds.h"

#include <QtCore/QStringEncoder>

namespace {

Catalogue catalogueOf(const QByteArray &bytes)
{
    return Catalogue::fromBytes(bytes, QUrl("https://me:pw@example.org/opds/feed?page=1"));
}

QStringList entryTitles(const Catalogue &catalogue)
{
    QStringList titles;
    for (const CatalogueEntry &entry : catalogue.publications())
        titles.append(entry.metadata().title().toString());
    return titles;
}

QByteArray atomBook(const QByteArray &title, const QByteArray &more = {})
{
    return "<entry><title>" + title + "</title>" + more
            + "<link rel='http://opds-spec.org/acquisition' href='b.epub'/></entry>";
}

} // namespace

class TestCatalogue : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void bothVersionsGiveTheSameValue()
    {
        const FeedLink loan = { "/lend", "application/vnd.readium.lcp.license.v1.0+json",
                                "http://opds-spec.org/acquisition/borrow", "application/epub+zip" };
        const Feed feed = { .books = { { "Dunes", { { "../get/1" }, loan }, "1.png" } },
                            .navigation = { { "Poetry", "poetry" } },
                            .next = "?page=2" };
        for (const int version : { 1, 2 }) {
            const Catalogue catalogue = catalogueOf(feed.bytes(version));
            QCOMPARE(catalogue.version(), version);
            QCOMPARE(catalogue.kind(), Catalogue::Kind::Feed);
            QCOMPARE(catalogue.metadata().title().toString(), "Harbour Library");
            QCOMPARE(catalogue.nextPage().href(), "https://example.org/opds/feed?page=2");
            QCOMPARE(catalogue.navigation().size(), 1);
            QCOMPARE(catalogue.navigation()[0].title(), "Poetry");
            QCOMPARE(catalogue.navigation()[0].href(), "https://example.org/opds/poetry");
            QCOMPARE(entryTitles(catalogue), QStringList{ "Dunes" });

            const CatalogueEntry entry = catalogue.publications().first();
            QCOMPARE(entry.metadata().authors().value(0).name().toString(), "Example Author");
            QCOMPARE(entry.cover().href(), "https://example.org/opds/1.png");
            const QList<Acquisition> ways = entry.acquisitions();
            QCOMPARE(ways.size(), 2);
            QCOMPARE(ways[0].link().href(), "https://example.org/get/1");
            QVERIFY(ways[0].isFree() && !ways[1].isFree());
            QCOMPARE(ways[1].kind(), Acquisition::Kind::Borrow);
            QCOMPARE(ways[1].typeChains().value(0),
                     QList({ MediaType::lcpLicenseDocument(), MediaType::epub() }));
        }
    }

    void xmlBaseNests()
    {
        const Catalogue catalogue =
                catalogueOf(atomFeed("<entry xml:base='/a/'><link xml:base='b/' href='c' "
                                     "rel='http://opds-spec.org/acquisition'/></entry>"
                                     + atomBook("Plain")));
        QCOMPARE(catalogue.publications().value(0).links().value(0).href(),
                 "https://example.org/a/b/c");
        QCOMPARE(catalogue.publications().value(1).links().value(0).href(),
                 "https://example.org/opds/b.epub");
    }

    void aFileResolvesAgainstItsSelfLink()
    {
        const auto catalogue = Catalogue::fromBytes(
                atomFeed("<link rel='self' href='https://example.org/x/all'/>" + atomBook("A")));
        QCOMPARE(catalogue.publications().value(0).links().value(0).href(),
                 "https://example.org/x/b.epub");
    }

    void atomHasGroupsFacetsPricesAndThumbnails()
    {
        const Catalogue catalogue = catalogueOf(atomFeed(
                "<totalResults>40</totalResults><link rel='http://opds-spec.org/facet' href='?by=a' "
                "title='Author' opds:facetGroup='Order' opds:activeFacet='true'/>"
                + atomBook("New", "<link rel='collection' href='new' title='Latest'/>")
                + "<entry><title>Dear</title><link rel='http://opds-spec.org/image' href='/l'/>"
                  "<link rel='http://opds-spec.org/image/thumbnail' href='/s'/>"
                  "<link rel='http://opds-spec.org/acquisition' href='buy'>"
                  "<opds:price currencycode='EUR'>4.50</opds:price></link></entry>"));
        QCOMPARE(catalogue.numberOfItems(), 40);
        const Catalogue group = catalogue.groups().value(0);
        QCOMPARE(entryTitles(group), QStringList{ "New" });
        QCOMPARE(group.linkWithRel(u"self").href(), "https://example.org/opds/new");
        QCOMPARE(catalogue.facets().value(0).linkWithRel(u"self").title(), "Author");
        const CatalogueEntry dear = catalogue.publications().value(0);
        QCOMPARE(dear.cover().href(), "https://example.org/l");
        QCOMPARE(dear.thumbnail().href(), "https://example.org/s");
        const Acquisition purchase = dear.acquisitions().value(0);
        QCOMPARE(purchase.price(), 4.5);
        QCOMPARE(purchase.currency(), "EUR");
        QVERIFY(!purchase.isFree());
    }

    void markupBecomesPlainText()
    {
        const Catalogue catalogue = catalogueOf(atomFeed(
                atomBook("&lt;b&gt;A&lt;/b&gt;",
                         "<summary type='html'>&lt;p>One &amp;amp; two&lt;/p>Three</summary>")
                + atomBook("B",
                           "<content type='xhtml'><div><p>x &lt; y</p><p>z</p></div></content>")));
        QCOMPARE(entryTitles(catalogue), QStringList({ "<b>A</b>", "B" }));
        QCOMPARE(catalogue.publications()[0].metadata().description(), "One & two\nThree");
        QCOMPARE(catalogue.publications()[1].metadata().description(), "x < y\nz");
    }

    void sloppyDocumentsAreRead_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QByteArray xml = atomFeed(atomBook("Café"));
        const QByteArray json = Feed{ .books = { { "Café", { { "b" } } } } }.bytes(2);
        const auto utf16 = [](const QByteArray &text) -> QByteArray {
            return QStringEncoder(QStringEncoder::Utf16LE,
                                  QStringEncoder::Flag::WriteBom)(QString::fromUtf8(text));
        };
        const auto changed = [](QByteArray text, const char *from, const char *to) {
            return text.replace(from, to);
        };
        QTest::newRow("BOM") << "\xef\xbb\xbf" + xml;
        QTest::newRow("blank lines") << "\n\n" + xml;
        QTest::newRow("junk after") << xml + "<br>Warning";
        QTest::newRow("HTML's entity") << atomFeed(atomBook("Caf&eacute;"));
        QTest::newRow("bare ampersand") << changed(xml, "b.epub", "b?x=1&y=2");
        QTest::newRow("unquoted") << changed(xml, "'b.epub'", "b.epub ");
        QTest::newRow("undeclared prefix") << atomFeed(atomBook("Café", "<x:y>1</x:y>"));
        QTest::newRow("control character") << atomFeed(atomBook("Café", "<id>\x0b</id>"));
        QTest::newRow("Latin-1") << changed(changed(xml, "UTF-8", "ISO-8859-1"), "é", "\xe9");
        QTest::newRow("XML in UTF-16") << utf16(xml);
        QTest::newRow("JSON with a BOM") << "\xef\xbb\xbf" + json;
        QTest::newRow("JSON in UTF-16") << utf16(json);
        QTest::newRow("trailing comma") << changed(json, "\"Café\"", "\"Café\",");
    }

    void sloppyDocumentsAreRead()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(entryTitles(catalogueOf(bytes)), QStringList{ "Café" });
        QVERIFY(catalogueOf(bytes).isComplete());
    }

    void aCutFeedKeepsItsWholeEntries()
    {
        const Catalogue cut = catalogueOf(atomFeed(atomBook("A") + atomBook("B")).chopped(20));
        QCOMPARE(entryTitles(cut), QStringList{ "A" });
        QVERIFY(!cut.isComplete());
    }

    void otherDocumentsAreRefusedWithACause()
    {
        for (const QByteArray &bytes : { QByteArray(), webPage(), epub(), lcpLicense(),
                                         QByteArray("{\"publications\": [") }) {
            QString error;
            QVERIFY(!Catalogue::fromBytes(bytes, {}, {}, &error).isValid());
            QVERIFY(!error.isEmpty());
        }
    }

    void entitiesAndNestingAreBounded()
    {
        QByteArray laughs = "<!DOCTYPE feed [<!ENTITY e0 'laugh'>";
        for (int level = 1; level < 10; ++level)
            laughs += "<!ENTITY e" + QByteArray::number(level) + " '"
                    + QByteArray("&e" + QByteArray::number(level - 1) + ';').repeated(10) + "'>";
        const Catalogue bomb = catalogueOf(laughs + "]><feed><title>&e9;</title></feed>");
        QVERIFY(bomb.metadata().title().toString().size() < 10'000);
        const QByteArray deep =
                QByteArray("<a>").repeated(50'000) + QByteArray("</a>").repeated(50'000);
        QCOMPARE(entryTitles(catalogueOf(atomFeed(atomBook("A", deep)))), QStringList{ "A" });
    }

    void aTemplateMakesTheSearch_data()
    {
        QTest::addColumn<QByteArray>("pattern");
        QTest::addColumn<QByteArray>("expected");
        const auto row = [](const char *pattern, const char *expected) {
            QTest::newRow(pattern) << QByteArray(pattern)
                                   << QByteArray(expected).replace("*", "a%26%C3%A9%20%2B%2F");
        };
        row("find{?query}", "/opds/find?query=*");
        row("{?title,query}", "/opds/feed?query=*");
        row("/find?in=1{&query}", "/find?in=1&query=*");
        row("/find?in=1{?query}", "/find?in=1&query=*");
        row("/find/{searchTerms}", "/find/*");
        row("/find?q={searchTerms}&p={startPage?}&a={atom:author?}", "/find?q=*&p=1&a=");
    }

    void aTemplateMakesTheSearch()
    {
        QFETCH(QByteArray, pattern);
        QFETCH(QByteArray, expected);
        const Link link = catalogueOf(Feed{ .search = pattern }.bytes(2)).searchLink();
        QCOMPARE(CatalogueSearch::fromLink(link).url("a&é +/").toEncoded(),
                 "https://example.org" + expected);
    }

    void openSearchGivesItsTemplateForOpds()
    {
        const Link link = catalogueOf(Feed{ .search = "os.xml" }.bytes(1)).searchLink();
        QVERIFY(!CatalogueSearch::fromLink(link).isValid());
        const auto search = CatalogueSearch::fromOpenSearch(
                openSearch("find?q={searchTerms}&i={startIndex?}"), link.url());
        QCOMPARE(search.url("a b").toEncoded(), "https://example.org/opds/find?q=a%20b&i=1");
        QVERIFY(!CatalogueSearch::fromOpenSearch(webPage()).isValid());
    }

    void aLinkResolvesWithItsChildren()
    {
        const Link link = Link::fromJson(
                QJsonObject{ { "href", "../a b" },
                             { "children", QJsonArray{ QJsonObject{ { "href", "#c" } } } } });
        const QUrl base("https://me:pw@example.org/x/y/z");
        QCOMPARE(link.resolved(base).href(), "https://example.org/x/a%20b");
        QCOMPARE(link.resolved(base).children().value(0).href(), "https://example.org/x/y/z#c");
        QCOMPARE(link.url(base), QUrl("https://example.org/x/a%20b"));
    }
};

REGISTER_TEST(TestCatalogue)
#include "tst_catalogue.moc"

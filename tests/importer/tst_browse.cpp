#include "common.h"
#include "support/feeds.h"

class TestBrowse : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<int>("version");
        QTest::newRow("OPDS 1") << 1;
        QTest::newRow("OPDS 2") << 2;
    }

    void browseListsAllPagesAndMakesNoShelf()
    {
        QFETCH_GLOBAL(int, version);
        HttpServer server;
        const Desk desk;
        const Run listed = desk.shelf({ "browse", serveLibrary(server, version).toString() });
        QCOMPARE(listed.status, 0);
        QCOMPARE(listed.column("kind").join(' '), "catalogue book book book book");
        QCOMPARE(listed.column("title").join('|'),
                 "Poetry|Dunes|Tide Tables|Dear Book|Locked Tide");
        const QList<QJsonObject> rows = listed.json();
        QCOMPARE(rows[0]["url"], server.url("/opds/poetry").toString());
        QCOMPARE(rows[1]["url"], server.url("/get/dunes.epub").toString());
        QCOMPARE(rows[1]["mediaType"], "application/epub+zip");
        QCOMPARE(rows[1]["authors"], QJsonArray{ "Example Author" });
        QVERIFY(rows[3]["reason"].toString().contains("bought"));
        QCOMPARE(server.requests().size(), 3);
        QVERIFY(!QFileInfo::exists(desk.root));
    }

    void browseSearches()
    {
        QFETCH_GLOBAL(int, version);
        HttpServer server;
        const Desk desk;
        const QString url = serveLibrary(server, version).toString();
        QCOMPARE(desk.shelf({ "browse", "--search", "salt & sea", url }).column("title"),
                 QStringList{ "Odes" });
        const Run nothing = desk.shelf({ "browse", "--search", "pepper", url });
        QCOMPARE(nothing.status, 0);
        QCOMPARE(nothing.output, "");
        const Run without =
                desk.shelf({ "browse", "--search", "x", server.url("/opds/poetry").toString() });
        QCOMPARE(without.status, 1);
        QVERIFY(without.errors.contains("no search"));
    }

    void browseKeepsTextFromTheTerminalAndNamesAFailure()
    {
        QFETCH_GLOBAL(int, version);
        HttpServer server;
        const Feed feed = { .books = { { "A\u009b2J", { { "a" } } } }, .next = "page" };
        server.serve("/page", { webPage() });
        QUrl url = server.serve("/", { feed.bytes(version) });
        url.setUserInfo("reader:hunter2");
        const Run listed = run("readium-shelf", { "browse", url.toString() });
        QCOMPARE(listed.status, 1);
        QVERIFY(listed.output.contains("2J") && !listed.output.contains("\u009b"));
        QVERIFY(listed.errors.contains("web page"));
        QVERIFY(!(listed.output + listed.errors).contains("hunter2"));
    }

    void fetchTakesTheFreeBooksOfAllPages()
    {
        QFETCH_GLOBAL(int, version);
        HttpServer server;
        const Desk desk;
        QUrl url = serveLibrary(server, version, version == 1 ? demandDigest : demandBasic);
        QCOMPARE(desk.add({ "--fetch", url.toString() }), "failed");
        url.setUserInfo("reader:p%40ss%20word");
        const QString address = url.toString(QUrl::FullyEncoded);
        QCOMPARE(desk.add({ address }), "skipped");

        const Run added = desk.shelf({ "add", "--fetch", address });
        QStringList outcomes;
        for (const QJsonObject &row : added.json())
            outcomes.append(QUrl(row["entry"].toString()).path() + ' ' + row["outcome"].toString());
        outcomes.sort();
        QCOMPARE(outcomes,
                 QStringList({ "/get/17 imported", "/get/dunes.epub imported",
                               "/get/locked.lcpl imported", "/shop/1 skipped" }));
        for (const HttpRequest &request : server.requests())
            QVERIFY(!request.path.contains("poetry") && !request.path.contains("shop"));

        QMap<QString, QJsonObject> books;
        for (const QJsonObject &book : desk.shelf({ "list" }).json())
            books.insert(book["title"].toString(), book);
        QCOMPARE(books.keys(), QStringList({ "Dunes", "Locked Tide", "Tide Tables" }));
        QCOMPARE(books["Locked Tide"].value("protection"), "lcp");
        QVERIFY(QFileInfo::exists(books["Tide Tables"].value("coverPath").toString()));
        QVERIFY(!added.output.contains("reader"));
        for (const QString &file : filesBelow(desk.root))
            QVERIFY2(!readFile(desk.root + '/' + file).contains("reader:"), qPrintable(file));
        QCOMPARE(desk.add({ "--fetch", address }).count("duplicate"), 3);
        QVERIFY(desk.isSound());
    }

    void aFileIsFollowedOnlyOnRequest()
    {
        QFETCH_GLOBAL(int, version);
        HttpServer server;
        const Desk desk;
        const QByteArray licence = licenceFor(server.serve("/locked", { lockedEpub() }));
        const QByteArray link = server.serve("/free", { epub() }).toEncoded();
        const QStringList files = {
            desk.write("a.lcpl", licence),
            desk.write("b", Feed{ .books = { { "Salt Marsh", { { link } } } } }.bytes(version)),
            desk.write("c.lcpl", licenceFor(server.url("/locked"), {}, "2020-01-01T00:00:00Z")),
        };
        QCOMPARE(desk.add(files), "skipped skipped skipped");
        QVERIFY(server.requests().isEmpty());

        const Run added = desk.shelf(QStringList{ "add", "--fetch" } + files);
        QCOMPARE(added.column("outcome").join(' '), "imported imported failed");
        QVERIFY(added.column("reason").last().contains("expired"));
        const QString locked = desk.listed("path").filter("Locked Tide").value(0);
        const auto stored = Archive::open(locked).openEntry("META-INF/license.lcpl");
        QVERIFY(stored);
        QCOMPARE(stored->readAll(), licence);
        QCOMPARE(readFile(files.first()), licence);
    }
};

REGISTER_TEST(TestBrowse)
#include "tst_browse.moc"

// Each sample has the shape that its server's source gives a feed.

#include "common.h"
#include "support/feeds.h"

#include <QtCore/QProcess>

class TestServers : public QObject
{
    Q_OBJECT

    static QByteArray acquisition(const QByteArray &href,
                                  const QByteArray &type = "application/epub+zip")
    {
        return "<link rel='http://opds-spec.org/acquisition' type='" + type + "' href='" + href
                + "'/>";
    }

    static QByteArray entry(const QByteArray &title, const QByteArray &rest)
    {
        return "<entry><title>" + title + "</title>" + rest + "</entry>";
    }

    static QByteArray xhtml(const QByteArray &content)
    {
        return "<content type='xhtml'><div xmlns='http://www.w3.org/1999/xhtml'>" + content
                + "</div></content>";
    }

    static Run fetch(const Desk &desk, const QUrl &url, const QStringList &environment = {})
    {
        return desk.shelf({ "add", "--fetch", url.toString(QUrl::FullyEncoded) }, environment);
    }

    static QJsonObject onlyBook(const Desk &desk)
    {
        const QList<QJsonObject> books = desk.shelf({ "list" }).json();
        return books.size() == 1 ? books.first() : QJsonObject();
    }

private Q_SLOTS:
    void labelsAndMarksAreTakenOut_data()
    {
        QTest::addColumn<QByteArray>("feedPath");
        QTest::addColumn<QByteArray>("bookPath");
        QTest::addColumn<QByteArray>("title");
        QTest::addColumn<QByteArray>("rest");
        QTest::addColumn<QString>("expected"); // Title, series, number, tags and description.
        const auto row = [](const char *name, const QByteArray &feedPath,
                            const QByteArray &bookPath, const QByteArray &title,
                            const QByteArray &rest, const QString &expected) {
            QTest::newRow(name) << feedPath << bookPath << title << rest << expected;
        };
        row("calibre-server", "/opds/navcatalog/4f", "/get/epub/7/Library", "The Salt Marsh",
            xhtml("RATING: ★★★★<br/>\nTAGS: Birds, Sea &amp; Sky<br/>\nSERIES: The [Old] Shoals "
                  "[2.5]<br/>\nRead: Yes<br/>\n<p class='description'>Book two: mud.</p><p>More.</p>"),
            "The Salt Marsh|The [Old] Shoals|2.5|Birds,Sea & Sky|Book two: mud.\nMore.");
        row("calibre-server in French", "/opds", "/get/epub/7/Library", "Le Marais",
            xhtml("NOTATION\u202f: ★★<br/>ÉTIQUETTES\u202f: Mer<br/>SÉRIES: Les Bancs [2]<br/>"),
            "Le Marais|Les Bancs|2|Mer|");
        row("calibre-server in Turkish", "/opds", "/get/epub/7/Library", "Bataklık",
            xhtml("ETİKETLER: Deniz<br/>SERİLER: Sığlık [2]<br/>"), "Bataklık|Sığlık|2|Deniz|");
        row("calibre-web", "/opds/new", "/opds/download/7/epub/", "The Salt Marsh",
            "<category scheme='http://www.bisg.org/standards/bisac_subject/index.html' term='Sea' label='Sea'/>"
                    + xhtml("\n  RATING: ★★★★<br/>\n  TAGS: Sea<br/>\n  SERIES: The Shoals [2.00]<br/>"
                            "\n Owned:\n ✓\n <br/>\n <p>&lt;p&gt;Mud, &lt;i&gt;mostly&lt;/i&gt;.&lt;/p&gt;</p>"),
            "The Salt Marsh|The Shoals|2|Sea|Mud, mostly.");
        row("Kavita", "/api/opds/k/series/1", "/api/opds/k/series/1/download/a.epub",
            "◔ The Salt Marsh",
            "<summary>File Type: epub+zip - 1.5 KB     Summary: Mud.</summary>"
            "<content type='text'>application/epub+zip</content>",
            "The Salt Marsh||||Mud.");
        row("Kavita, to go on with", "/api/opds/k/series/1", "/api/opds/k/a.epub",
            "Continue Reading from: ◕ The Salt Marsh",
            "<summary>File Type: x-cbz - 12 MB</summary>", "The Salt Marsh||||");
        const QByteArray file = "<summary>File Type: epub+zip - 2 MB</summary>";
        row("Kavita, in a series", "/api/opds/k/series/1", "/api/opds/k/a.epub",
            "⭘ The Shoals - The Salt Marsh", file, "The Salt Marsh|The Shoals|||");
        row("Kavita, in none", "/api/opds/k/series/1", "/api/opds/k/a.epub",
            "⭘ Mud - A Life - Mud - A Life", file, "Mud - A Life||||");
        row("Kavita, with only a number", "/api/opds/k/series/1", "/api/opds/k/a.epub",
            "⭘ The Shoals - Volume 2", file, "The Shoals - Volume 2|The Shoals|2||");
        row("Komga's mixed list", "/opds/v1.2/books/latest", "/opds/v1.2/books/0A/file/a.epub",
            "The Shoals 2: Apollo 13: Mud",
            "<content>epub - 1.5 KiB&lt;br/>&lt;br/>Mud.&lt;br/>More.</content>",
            "Apollo 13: Mud|The Shoals|2||Mud.\nMore.");
        row("Komga's series", "/opds/v1.2/series/0B", "/opds/v1.2/books/0A/file/a.epub",
            "Apollo 13: Mud", "<content>epub - 900 B\n\nMud.</content>", "Apollo 13: Mud||||Mud.");
        const QByteArray record =
                "<p>Author: Author, Example</p><p>EBook No.: 7</p><p>Downloads: 12</p>";
        row("Project Gutenberg", "/ebooks/7.opds", "/ebooks/7.epub3.images", "The Salt Marsh",
            xhtml("<p>This edition has images.</p><p>\nTitle:\nThe Salt Marsh\n</p><p>\nSummary:\nMud.<br/>More.\n</p>"
                  + record)
                    + "<category scheme='http://purl.org/dc/terms/LCSH' term='Marshes'/>"
                      "<category scheme='http://purl.org/dc/terms/DCMIType' term='Text'/>",
            "The Salt Marsh|||Marshes|Mud.\nMore.");
        row("Project Gutenberg, with no summary", "/ebooks/7.opds", "/ebooks/7.epub",
            "The Salt Marsh", xhtml(record), "The Salt Marsh||||");
        row("no such server", "/feed", "/a.epub", "Apollo 13: Mud",
            xhtml("Warning: mud.<br/><p>Summary: wet.</p><p>SERIES: none [0]</p>"),
            "Apollo 13: Mud||||Warning: mud.\nSummary: wet.\nSERIES: none [0]");
    }

    void labelsAndMarksAreTakenOut()
    {
        QFETCH(QByteArray, feedPath);
        QFETCH(QByteArray, bookPath);
        QFETCH(QByteArray, title);
        QFETCH(QByteArray, rest);
        QFETCH(QString, expected);
        HttpServer server;
        const Desk desk;
        server.serve(bookPath, { epub({ "" }) });
        const QByteArray feed = atomFeed(entry(title, rest + acquisition(bookPath)));
        QCOMPARE(fetch(desk, server.serve(feedPath, { feed })).status, 0);
        const QJsonObject book = onlyBook(desk);
        QStringList found;
        for (const char *key : { "title", "series", "seriesIndex", "tags", "description" })
            found.append(book[key].isArray() ? book[key].toVariant().toStringList().join(',')
                                             : book[key].toVariant().toString());
        QCOMPARE(found.join('|'), expected.replace("\n", "\n\n"));
        QCOMPARE(book["titleSource"], "catalogue");
    }

    void kavitasKeyIsKeptNowhereAndItsCurrentBookComesOnce()
    {
        HttpServer server;
        const Desk desk;
        const QByteArray root = "/api/opds/5ecret-4711";
        const QByteArray cover = "/api/image/chapter-cover?chapterId=3&apiKey=5ecret-4711";
        server.serve(cover, { png() });
        server.serve(root + "/series/1/download/a.epub",
                     { .body = epub(), .headers = { "ETag: \"1\"" } });
        const QByteArray links = acquisition(root + "/series/1/download/a.epub")
                + "<link rel='http://opds-spec.org/image' href='"
                + QByteArray(cover).replace("&", "&amp;") + "'/>";
        const QByteArray feed =
                atomFeed(entry("Weiterlesen: Salt Marsh", links) + entry("⬤ Salt Marsh", links)
                         + entry("Gone", acquisition(root + "/gone.epub")));
        QUrl url = server.serve(root + "/series/1", { feed });
        url.setUserInfo("reader:5ecret-word");
        const Run added = fetch(desk, url, { "QT_LOGGING_RULES=readium.remote=true" });
        QCOMPARE(added.column("outcome").size(), 2);
        QCOMPARE(added.column("outcome").count("imported"), 1);
        QCOMPARE(server.requests().size(), 4);
        QCOMPARE(onlyBook(desk).value("title"), "Salt Marsh");
        QVERIFY2(added.errors.contains("/api/opds/series/1/download/a.epub"), added.errors);
        QVERIFY2(!(added.output + added.errors).contains("5ecret"), added.output + added.errors);
        QVERIFY(!added.errors.contains(QByteArray("reader:5ecret-word").toBase64()));
        for (const QString &file : filesBelow(desk.root))
            QVERIFY2(!readFile(desk.root + '/' + file).contains("5ecret"), qPrintable(file));
    }

    void aSignInPageIsAFailure()
    {
        HttpServer server;
        const Desk desk;
        server.serve(
                "/login",
                { "<!DOCTYPE html><html><body><form><input type=password></form></body></html>" });
        const HttpResponse away = { .headers = { "Location: /login" }, .status = 302 };
        for (const QByteArray path : { "/opds", "/" }) {
            const Run added = fetch(desk, server.serve(path, away));
            QCOMPARE(added.status, 1);
            QVERIFY2(added.output.contains("signing in"), added.output);
        }
        QCOMPARE(fetch(desk, server.serve("/a.epub", away)).status, 1);
    }

    void aBookInAnArchiveGetsTheCataloguesDescription_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::newRow("alone") << zip({ { "a.epub", epub() } });
        QTest::newRow("with a note") << zip({ { "a.epub", epub() }, { "b.css", "p {}" } });
        QTest::newRow("pages") << zip({ { "1.png", png(600, 900, 1) },
                                        { "2.png", png(600, 900, 2) },
                                        { "3.png", png(600, 900, 3) } });
    }

    void aBookInAnArchiveGetsTheCataloguesDescription()
    {
        QFETCH(QByteArray, body);
        HttpServer server;
        const Desk desk;
        server.serve("/get/7", { body });
        fetch(desk, server.serve("/", { atomFeed(entry("Tide Tables", acquisition("/get/7"))) }));
        const QJsonObject book = onlyBook(desk);
        QCOMPARE(book["title"], "Tide Tables");
        QCOMPARE(book["titleSource"], "catalogue");
    }

    void aListedBookThatIsNoneIsAFailure_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::newRow("a web page") << webPage();
        QTest::newRow("an error in JSON") << QByteArray("{\"error\":\"quota\"}");
        QTest::newRow("an error in words") << QByteArray("You have reached your limit.");
        QTest::newRow("a picture") << png();
        QTest::newRow("another catalogue") << Feed{ .navigation = { { "A", "a" } } }.bytes(1);
        QTest::newRow("a ZIP of nothing") << zip({ { "a.css", "p {}" }, { "b.js", "f();" } });
        QTest::newRow("a damaged book") << epub().replace("Salt Marsh", "Salt Marsx").chopped(30);
        QTest::newRow("the Internet Archive's redirect to nowhere")
                << QByteArray("{\"status_code\":302,\"_headers\":{\"location\":\"[]\"}}");
    }

    void aListedBookThatIsNoneIsAFailure()
    {
        QFETCH(QByteArray, body);
        HttpServer server;
        const Desk desk;
        server.serve(
                "/get/7",
                { body, { body.startsWith("You") ? "Content-Type: text/plain" : "Server: any" } });
        const Run added =
                fetch(desk, server.serve("/", { atomFeed(entry("A", acquisition("/get/7"))) }));
        QVERIFY2(added.column("outcome").contains("failed"), added.output);
        QVERIFY(!added.column("reason").first().isEmpty());
        QCOMPARE(added.status, 1);
    }

    void fetchTakesWhatBrowseLists_data()
    {
        QTest::addColumn<QByteArray>("feed");
        const QByteArray first = entry("A", acquisition("a"));
        const QByteArray last = entry("B", acquisition("b"));
        const QByteArray json =
                "{\"metadata\":{\"title\":\"T\"},\"publications\":["
                "{\"metadata\":{\"title\":\"A\"},\"links\":[{\"rel\":\"http://opds-spec.org/acquisition\",\"href\":\"a\"}]},"
                "{\"metadata\":{\"title\":\"B\"},\"links\":[{\"rel\":\"http://opds-spec.org/acquisition\",\"href\":\"b\"}]}]}";
        const QByteArray notice =
                "<br />\n<b>Deprecated</b>:  f() in <b>/srv/a.php</b> on line <b>3</b><br />\n";
        const auto slip = [&](const char *name, const QByteArray &content) {
            QTest::newRow(name) << atomFeed(entry("A", content + acquisition("a")) + last);
        };
        slip("an unclosed br", xhtml("Mud.<br>More."));
        slip("an unclosed br in plain text",
             "<summary>Mud.<br>More.</summary><author><name>X<br></name></author>");
        slip("unclosed paragraphs", xhtml("<p>Mud.<p><i><b>More.</i></b></span>"));
        QTest::newRow("PHP's notice as text")
                << "\nDeprecated: f() in a.php on line 3\n" + atomFeed(first + last);
        QTest::newRow("PHP's notice as HTML") << notice + notice + atomFeed(first + last);
        QTest::newRow("PHP's notice ahead of JSON") << notice + json;
        QTest::newRow("Atom without its namespace") << "<feed>" + first + last + "</feed>";
        QTest::newRow("enclosures")
                << atomFeed(first + last).replace("http://opds-spec.org/acquisition", "enclosure");
        QTest::newRow("OPDS 2 without links") << json;
    }

    void fetchTakesWhatBrowseLists()
    {
        QFETCH(QByteArray, feed);
        HttpServer server;
        const Desk desk;
        server.serve("/a", { epub({ "A" }) });
        server.serve("/b", { epub({ "B" }) });
        const QUrl url = server.serve("/feed", { feed });
        const Run listed = desk.shelf({ "browse", url.toString() });
        QCOMPARE(listed.column("title").join(' ') + ' ' + listed.column("kind").join(' '),
                 "A B book book");
        QCOMPARE(listed.status, 0);
        QCOMPARE(desk.add({ "--fetch", url.toString() }), "imported imported");

        for (const QByteArray name : { "a", "b" }) {
            const QByteArray link = server.url('/' + name).toEncoded();
            feed.replace("href='" + name, "href='" + link)
                    .replace("\"href\":\"" + name, "\"href\":\"" + link);
        }
        QCOMPARE(desk.add({ "--fetch", desk.write("saved", feed) }), "duplicate duplicate");
    }

    void aServersOwnAddressLeadsToAllItsBooks_data()
    {
        QTest::addColumn<QByteArray>("home");
        QTest::addColumn<QByteArray>("head");
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<QByteArray>("all");
        QTest::addColumn<QByteArray>("rel");
        const auto row = [](const char *name, const QByteArrayList &cells) {
            QTest::newRow(name) << cells[0] << cells[1] << cells[2] << cells[3] << cells[4];
        };
        row("calibre-server",
            { "/", "", "/opds", "/opds/navcatalog/4f7469746c65?library_id=Library", "" });
        row("calibre-web below a path", { "/shelf", "", "/shelf/opds", "/shelf/opds/new", "" });
        const QByteArray twoFeeds =
                "<link rel='alternate' type='application/rss+xml' href='/rss'/><link href='/feeds/opds?a&amp;b' "
                "type='application/atom+xml;profile=opds-catalog;kind=navigation' rel='alternate'/>";
        row("Standard Ebooks",
            { "/", twoFeeds, "/feeds/opds?a&b", "/feeds/opds/all",
              "http://opds-spec.org/crawlable" });
        row("related",
            { "/a/index.html", "<LINK REL=related TYPE=\"application/opds+json\" HREF=c>", "/a/c",
              "/all", "http://opds-spec.org/crawlable" });
    }

    void aServersOwnAddressLeadsToAllItsBooks()
    {
        QFETCH(QByteArray, home);
        QFETCH(QByteArray, head);
        QFETCH(QByteArray, start);
        QFETCH(QByteArray, all);
        QFETCH(QByteArray, rel);
        HttpServer server;
        const Desk desk;
        const QUrl url = server.serve(
                home, { "<!DOCTYPE html><html><head>" + head + "</head><body></body></html>" });
        const QByteArray type = "' type='application/atom+xml;profile=opds-catalog'/>";
        server.serve(start,
                     { atomFeed(entry("Formats", "<link href='/opds/formats" + type)
                                + entry("All", "<link rel='" + rel + "' href='" + all + type)) });
        server.serve(all,
                     { atomFeed(entry(
                             "A", acquisition(server.serve("/a.epub", { epub() }).toEncoded()))) });
        QCOMPARE(desk.add({ url.toString() }), "skipped");
        QCOMPARE(server.requests().size(), 1);
        QCOMPARE(desk.shelf({ "browse", url.toString() }).column("title").join(' '), "Formats All");
        QCOMPARE(desk.add({ "--fetch", url.toString() }), "imported");
    }

    void gutenbergsListsLeadToOneEditionOfEachBook()
    {
        HttpServer server;
        const Desk desk;
        const auto edition = [&](const QByteArray &path, const QByteArray &words) {
            server.serve(path, { epub({ "SALT MARSH", "", png(), path }) });
            return entry("Salt Marsh",
                         xhtml("<p>" + words + "</p><p>Summary: Mud.</p>")
                                 + "<author><name>Varnow, Ilse</name></author>"
                                 + acquisition(path));
        };
        server.serve("/ebooks/7.opds",
                     { atomFeed(edition("/ebooks/7.epub.noimages",
                                        "This edition had all images removed.")
                                + edition("/ebooks/7.epub3.images", "This edition has images.")) });
        const Feed list = { .navigation = { { "Authors", "/ebooks/authors/search.opds/" },
                                            { "Salt Marsh", "/ebooks/7.opds" },
                                            { "Gone", "/ebooks/8.opds" } } };
        const Run added = fetch(desk, server.serve("/ebooks/search.opds/", { list.bytes(1) }));
        QCOMPARE(added.column("outcome").count("imported"), 1);
        QCOMPARE(added.column("outcome").count("failed"), 1);
        // A book is fetched while the next page is read, so either may be asked for first.
        QByteArrayList asked;
        for (const HttpRequest &request : server.requests())
            asked.append(request.path);
        std::ranges::sort(asked);
        QCOMPARE(asked.join(' '),
                 "/ebooks/7.epub3.images /ebooks/7.opds /ebooks/8.opds /ebooks/search.opds/");
        const QJsonObject book = onlyBook(desk);
        QCOMPARE(book["description"], "Mud.");
        QCOMPARE(book["authors"], QJsonArray{ "Ilse Varnow" });
    }

    void kavitasStartLeadsToTheBooksOfEachSeries()
    {
        HttpServer server;
        const Desk desk;
        const QByteArray root = "/api/opds/5ecret";
        Feed allSeries;
        for (const QByteArray number : { "1", "2", "3" })
            allSeries.navigation.append({ "Series " + number, root + "/series/" + number });
        for (const QByteArray number : { "1", "2" }) {
            const QUrl book = server.serve(root + "/download/" + number, { epub({ number }) });
            // A series that lists series must not lead in a circle.
            Feed series = allSeries;
            series.books = { { "Tide " + number, { { book.toEncoded() } } } };
            server.serve(root + "/series/" + number, { series.bytes(1) });
        }
        server.serve(root + "/recently-added", { allSeries.bytes(1) });
        const Feed start = { .navigation = { { "On Deck", root + "/on-deck" },
                                             { "Recently Added", root + "/recently-added" } } };
        const Run added = fetch(desk, server.serve(root, { start.bytes(1) }));
        QCOMPARE(added.column("outcome").count("imported"), 2);
        QCOMPARE(added.column("outcome").count("failed"), 1);
        QVERIFY2(added.output.contains("/api/opds/series/3"), added.output);
        QVERIFY(!added.output.contains("5ecret"));
        QCOMPARE(server.requests().size(), 2 + 3 + 2);
    }

    void komgasEmptySearchFindsNothing()
    {
        HttpServer server;
        const QByteArray links =
                "\"links\":[{\"rel\":\"start\",\"href\":\"/opds/v2/catalog\",\"type\":\"application/opds+json\"},"
                "{\"rel\":\"search\",\"href\":\"/opds/v2/search{?query}\",\"type\":\"application/opds+json\",\"templated\":true}]}";
        server.serve("/opds/v2/search?query=pepper",
                     { "{\"metadata\":{\"title\":\"Search results\"}," + links });
        const QUrl url =
                server.serve("/opds/v2/catalog",
                             { "{\"metadata\":{\"title\":\"All\"},\"navigation\":[]," + links });
        const Run found = run("readium-shelf", { "browse", "--search", "pepper", url.toString() });
        QCOMPARE(found.output + found.errors, "");
        QCOMPARE(found.status, 0);
        QCOMPARE(server.requests().size(), 2);
    }

    void aPalaceLoanIsFetchedWithItsToken()
    {
        HttpServer store;
        HttpServer distributor;
        HttpServer library;
        const Desk desk;
        const QByteArray file = store.serve("/file", { epub() }).toEncoded();
        const QUrl location = distributor.handle("/book", [file](const HttpRequest &request) {
            const bool isLet = request.headers["authorization"] == "Bearer 5ecret";
            return HttpResponse{ .headers = { "Location: " + file }, .status = isLet ? 302 : 401 };
        });
        const QByteArray type = "application/vnd.librarysimplified.bearer-token+json";
        library.serve(
                "/fulfill/1",
                { .body = "{\"token_type\":\"Bearer\",\"access_token\":\"5ecret\",\"expires_in\":60,\"location\":\""
                          + location.toEncoded() + "\"}",
                  .headers = { "Content-Type: " + type },
                  .credentials = "card:1234" });
        const QByteArray loan =
                "<contributor xmlns:opf='http://www.idpf.org/2007/opf' opf:role='nrt'><name>Example Voice</name></contributor>"
                "<link rel='http://opds-spec.org/acquisition' href='/fulfill/1' type='"
                + type + "'><opds:indirectAcquisition type='application/epub+zip'/></link>";
        QUrl url = library.serve("/loans", { atomFeed(entry("Salt Marsh", loan)) });
        url.setUserInfo("card:1234");
        QCOMPARE(fetch(desk, url).column("outcome"), QStringList{ "imported" });
        QCOMPARE(onlyBook(desk).value("narrators"), QJsonArray{ "Example Voice" });
        QVERIFY(!store.requests().value(0).headers.contains("authorization"));
        QVERIFY(!readFile(desk.root + "/shelf.sqlite").contains("5ecret"));
    }

    void theInternetArchivesRedirectInJsonIsFollowed()
    {
        HttpServer server;
        const Desk desk;
        server.serve("/book/a",
                     { "{\"status_code\":302,\"_headers\":{\"location\":\""
                       + server.serve("/download/a.epub", { epub() }).toEncoded() + "\"}}" });
        const QUrl url =
                server.serve("/", { Feed{ .books = { { "A", { { "/book/a" } } } } }.bytes(2) });
        QCOMPARE(fetch(desk, url).column("outcome"), QStringList{ "imported" });
    }

    void aRenewedLicenceTakesThePlaceOfTheOld()
    {
        HttpServer server;
        const Desk desk;
        const auto licence = [&](const QByteArray &year) {
            const QUrl book = server.serve("/book?until=" + year, { lockedEpub() });
            return desk.write(year + ".lcpl", licenceFor(book, {}, year + "-01-01T00:00:00Z"));
        };
        const auto stored = [&desk] {
            const Archive book = Archive::open(onlyBook(desk).value("path").toString());
            const auto entry = book.openEntry("META-INF/license.lcpl");
            return entry ? entry->readAll() : QByteArray();
        };
        QCOMPARE(desk.add({ "--fetch", licence("2901") }), "imported");
        QCOMPARE(desk.shelf({ "edit", desk.listed("id").value(0), "--title", "Mine" }).status, 0);
        QCOMPARE(desk.add({ "--fetch", licence("2902") }), "imported");
        QCOMPARE(stored(), readFile(licence("2902")));
        QCOMPARE(onlyBook(desk).value("title"), "Mine");
        QCOMPARE(desk.add({ "--fetch", licence("2901") }), "duplicate");
        QCOMPARE(desk.shelf({ "undo" }).status, 0);
        QVERIFY(desk.isSound());
        QCOMPARE(desk.listed("id"), QStringList());

        QCOMPARE(desk.shelf({ "add", "--fetch", licence("2903"), licence("2905"), licence("2904") })
                         .status,
                 0);
        QCOMPARE(stored(), readFile(licence("2905")));
        QCOMPARE(desk.books().size(), 1);
        QVERIFY(desk.isSound());
    }

    void aSecondRunBringsOnlyWhatIsMissingOrChanged()
    {
        HttpServer server;
        const Desk desk;
        const QUrl url = serveManyBooks(server, 6, {}, 4);
        const QByteArray day = "Tue, 01 Sep 2026 12:00:00 GMT";
        server.handle("/books/5", [day](const HttpRequest &request) {
            return request.headers["if-modified-since"] == day
                    ? HttpResponse{ .status = 304 }
                    : HttpResponse{ epub({ "Tide 5" }), { "Last-Modified: " + day } };
        });
        QCOMPARE(fetch(desk, url).column("outcome").count("imported"), 6);
        const qint64 sent = server.bodyBytesSent();
        QCOMPARE(fetch(desk, url).column("outcome").count("duplicate"), 6);
        QVERIFY(server.bodyBytesSent() - sent < sent / 2);
        QCOMPARE(server.requests().size(), 2 + 6 + 6 + 2 + 6);

        server.serve("/books/0", { epub({ "Tide 0", "Another Author" }), { "ETag: \"new\"" } });
        QVERIFY(QFile::remove(desk.listed("path").filter("Tide 1").value(0)));
        QCOMPARE(desk.shelf({ "remove",
                              desk.listed("id").value(desk.listed("title").indexOf("Tide 2")) })
                         .status,
                 0);
        const QStringList outcomes = fetch(desk, url).column("outcome");
        QCOMPARE(outcomes.count("imported"), 3);
        QCOMPARE(outcomes.count("duplicate"), 3);
    }

    void booksWhoseAddressesDifferOnlyInAKeyAreNotTakenForOne()
    {
        HttpServer server;
        const Desk desk;
        for (const QByteArray key : { "a", "b" }) {
            const QUrl url = server.handle("/get?key=" + key, [key](const HttpRequest &request) {
                return request.headers.contains("if-none-match")
                        ? HttpResponse{ .status = 304 }
                        : HttpResponse{ epub({ key }), { "ETag: \"1\"" } };
            });
            QCOMPARE(desk.add({ url.toString() }), "imported");
        }
    }

    void booksArePrintedBeforeTheNextPageHasCome()
    {
        HttpServer server;
        const Desk desk;
        const QUrl url = serveManyBooks(server, 4, {}, 2);
        server.serve("/pages/1", { .body = Feed().bytes(1), .stallAfter = 1 });
        QProcess tool;
        tool.start(programPath("readium-shelf"),
                   { "add", "--fetch", "--json", "--shelf", desk.root, url.toString() });
        QByteArray printed;
        QTRY_COMPARE_WITH_TIMEOUT((printed += tool.readAllStandardOutput()).count("imported"), 2,
                                  20'000);
        tool.kill();
        tool.waitForFinished();

        // A last page with nothing on it has no line.
        server.serve("/pages/1", { Feed().bytes(1) });
        const Run again = fetch(desk, url);
        QCOMPARE(again.column("outcome").join(' '), "duplicate duplicate");
        QCOMPARE(again.status, 0);
    }

    void lanraragisLanguageBecomesItsTag()
    {
        HttpServer server;
        const Desk desk;
        server.serve("/api/archives/a/download", { zip(pages()) });
        fetch(desk,
              server.serve("/api/opds",
                           { atomFeed(entry("A",
                                            "<dc:language>English</dc:language>"
                                                    + acquisition("/api/archives/a/download",
                                                                  "application/x-cbz"))) }));
        QCOMPARE(onlyBook(desk).value("language"), "en");
    }
};

REGISTER_TEST(TestServers)
#include "tst_servers.moc"

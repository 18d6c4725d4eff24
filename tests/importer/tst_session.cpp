#include "common.h"
#include "import/import.h"
#include "remote/connection.h"
#include "support/feeds.h"

#include <QtConcurrent/QtConcurrentRun>
#include <QtCore/QCryptographicHash>
#include <QtTest/QSignalSpy>

using namespace std::chrono_literals;

class TestSession : public QObject
{
    Q_OBJECT

    using Answer = std::optional<HttpResponse>;
    using Outcome = Importer::ImportResult::Outcome;
    using Results = QList<Importer::ImportResult>;

    static Results fetchAll(const QUrl &url, const std::shared_ptr<Importer::Session> &session,
                            const Importer::CancelFlag &cancelled = false)
    {
        const Desk desk;
        Results all;
        Importer::importCandidates(desk.root, { Importer::candidateOfLink(url) },
                                   { .fetches = true, .session = session }, cancelled,
                                   [&all](const Results &results) { all += results; });
        return all;
    }

    static Results fetchAll(const QUrl &url, std::chrono::milliseconds patience = 15s)
    {
        return fetchAll(url, std::make_shared<Importer::Session>(patience));
    }

    static qsizetype countOf(const Results &results, Outcome outcome)
    {
        return std::ranges::count(results, outcome, &Importer::ImportResult::outcome);
    }

    static qsizetype requestsTo(const HttpServer &server, const QByteArray &start)
    {
        return std::ranges::count_if(server.requests(), [&start](const HttpRequest &request) {
            return request.path.startsWith(start);
        });
    }

    static QUrl withPassword(QUrl url, const QString &password = "p@ss word")
    {
        url.setUserName("reader");
        url.setPassword(password, QUrl::DecodedMode);
        return url;
    }

    static HttpResponse redirectTo(const QUrl &url)
    {
        return { .headers = { "Location: " + url.toEncoded() }, .status = 302 };
    }

private Q_SLOTS:
    void aLimitLosesNoBook_data()
    {
        QTest::addColumn<int>("books");
        QTest::addColumn<int>("allowed");
        QTest::addColumn<int>("windowMs");
        QTest::addColumn<QByteArrayList>("headers");
        QTest::newRow("Standard Ebooks") << 20 << 12 << 1500 << QByteArrayList();
        QTest::newRow("Retry-After") << 3 << 1 << 900 << QByteArrayList{ "Retry-After: 1" };
    }

    void aLimitLosesNoBook()
    {
        QFETCH(int, books);
        QFETCH(int, allowed);
        QFETCH(int, windowMs);
        QFETCH(QByteArrayList, headers);
        QList<QDeadlineTimer> recent;
        HttpServer server;
        const QUrl url = serveManyBooks(server, books, [&](const HttpRequest &request) -> Answer {
            recent.removeIf([](QDeadlineTimer download) { return download.hasExpired(); });
            if (!request.path.startsWith("/books"))
                return std::nullopt;
            if (recent.size() >= allowed)
                return HttpResponse{ .headers = headers, .status = 429 };
            recent.append(QDeadlineTimer(windowMs));
            return std::nullopt;
        });
        QCOMPARE(countOf(fetchAll(url), Outcome::Imported), books);
        QVERIFY(requestsTo(server, "/books") < 3 * books + 8);
    }

    void aPauseHoldsEveryRequestToItsOriginAndIsTold()
    {
        Importer::Session session;
        QDeadlineTimer pause;
        HttpServer server;
        HttpServer other;
        server.handle("/a", [&pause, isFirst = std::make_shared<bool>(true)](const HttpRequest &) {
            if (!std::exchange(*isFirst, false))
                return HttpResponse{ "a" };
            pause = QDeadlineTimer(950);
            return HttpResponse{ .headers = { "Retry-After: 1" }, .status = 503 };
        });
        const QUrl cover = server.handle("/b", [&pause](const HttpRequest &) {
            return HttpResponse{ pause.hasExpired() ? "after" : "during" };
        });
        const QSignalSpy notices(&session, &Importer::Session::waiting);
        const Importer::Connection connection(session, nullptr);
        QFuture<QByteArray> first =
                QtConcurrent::run([&] { return connection.read(server.url("/a")).bytes; });
        QTRY_COMPARE(notices.size(), 1);
        QVERIFY(notices[0][0].toString().contains(cover.authority()));
        QCOMPARE(connection.read(other.serve("/", { "free" })).bytes, "free");
        QCOMPARE(connection.read(cover, Importer::Request::Need::Optional).bytes, "after");
        QCOMPARE(first.result(), "a");
    }

    void aServerThatStaysBusyIsGivenUpOnceForAllItsBooks_data()
    {
        QTest::addColumn<QByteArrayList>("headers");
        QTest::addColumn<int>("mostRequests");
        // A book whose turn comes after the last pause gets one try. Here a pause is only 10 ms.
        QTest::newRow("no advice") << QByteArrayList() << 180;
        QTest::newRow("Retry-After") << QByteArrayList{ "Retry-After: 1" } << 50;
    }

    void aServerThatStaysBusyIsGivenUpOnceForAllItsBooks()
    {
        QFETCH(QByteArrayList, headers);
        QFETCH(int, mostRequests);
        const HttpResponse busy = { .headers = headers, .status = 503 };
        HttpServer server;
        const QUrl url = serveManyBooks(server, 100, [&busy](const HttpRequest &request) {
            return request.path.startsWith("/books") ? Answer(busy) : std::nullopt;
        });
        const Results results = fetchAll(url, 1500ms);
        QCOMPARE(countOf(results, Outcome::Failed), 100);
        QVERIFY2(results.last().reason.contains("stays busy"), qPrintable(results.last().reason));
        QCOMPARE_LE(requestsTo(server, "/books"), mostRequests);
    }

    void aPauseBeyondThePatienceIsNotWaitedFor()
    {
        HttpServer server;
        const QUrl url = server.serve("/", { .headers = { "Retry-After: 21600" }, .status = 429 });
        Importer::Session session;
        const Importer::Connection connection(session, nullptr);
        QVERIFY(connection.read(url).error.contains("429"));
        QVERIFY(connection.read(url).error.contains("stays busy"));
        QCOMPARE(server.requests().size(), 1);
        server.serve("/", { "back" });
        session.startAfresh();
        QCOMPARE(connection.read(url).bytes, "back");
    }

    void oneBusyBookAndBusyCoversCostNoOtherBook()
    {
        HttpServer server;
        const QUrl url = serveManyBooks(server, 16, [](const HttpRequest &request) {
            const bool isBusy = request.path == "/books/1" || request.path.startsWith("/covers");
            return isBusy ? Answer(HttpResponse{ .status = 503 }) : std::nullopt;
        });
        const Results results = fetchAll(url, 10s);
        QCOMPARE(countOf(results, Outcome::Imported), 15);
        QCOMPARE(countOf(results, Outcome::Failed), 1);
    }

    void aCoverIsTriedAgain()
    {
        int refusals = 2;
        HttpServer server;
        const QUrl url = server.handle("/", [&refusals](const HttpRequest &) {
            return refusals-- > 0 ? HttpResponse{ .status = 429 } : HttpResponse{ png() };
        });
        Importer::Session session(15s);
        const Importer::Connection connection(session, nullptr);
        QCOMPARE(connection.read(url, Importer::Request::Need::Optional).bytes, png());
    }

    void aWaitEndsWhenItIsCancelled()
    {
        HttpServer server;
        const QUrl url = server.serve("/", { .headers = { "Retry-After: 140" }, .status = 503 });
        Importer::CancelFlag cancelled = false;
        Importer::Session session;
        connect(&session, &Importer::Session::waiting, this, [&cancelled] { cancelled = true; });
        QVERIFY(Importer::Connection(session, &cancelled).read(url).error.contains("cancelled"));
        QCOMPARE(server.requests().size(), 1);
    }

    void aGivenPasswordNeedsNoChallenge_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("body");
        QTest::newRow("403") << 403 << QByteArray();
        QTest::newRow("a bare 401") << 401 << QByteArray();
        QTest::newRow("a redirect to a sign-in page") << 302 << QByteArray();
        QTest::newRow("calibre-web's guest") << 200 << Feed().bytes(1);
    }

    void aGivenPasswordNeedsNoChallenge()
    {
        QFETCH(int, status);
        QFETCH(QByteArray, body);
        HttpServer server;
        const QUrl url = serveManyBooks(server, 2, [&](const HttpRequest &request) {
            return demandBasic(request)
                    ? Answer(HttpResponse{ body, { "Location: /login" }, status })
                    : std::nullopt;
        });
        QCOMPARE(countOf(fetchAll(withPassword(url)), Outcome::Imported), 2);
        QCOMPARE(server.requests().size(), 5);
    }

    void digestTakesOneChallengeAndOutlastsItsNonce()
    {
        int challenges = 0;
        QByteArray nonce = "early";
        HttpServer server;
        const QUrl url = serveManyBooks(server, 12, [&](const HttpRequest &request) {
            const Answer refusal = demandDigestOf(request, "p@ss word", nonce);
            challenges += refusal && refusal->status == 401 ? 1 : 0;
            return refusal;
        });
        const auto session = std::make_shared<Importer::Session>();
        QCOMPARE(countOf(fetchAll(withPassword(url), session), Outcome::Imported), 12);
        QCOMPARE(challenges, 1);
        nonce = "late";
        QCOMPARE(countOf(fetchAll(url, session), Outcome::Imported), 12);
        QCOMPARE(challenges, 2);
    }

    void theSafestKnownSchemeIsAnswered()
    {
        const auto scheme = Importer::AuthScheme::fromHeader(
                "Basic realm=\"a, Digest\", Digest realm=\"r\\\"\", algorithm=SHA-512-256, nonce=\"x\", "
                "Digest realm=\"r\\\"\", algorithm=SHA-256, nonce=\"n\", opaque=\"o\"");
        QVERIFY(scheme && scheme->isDigest());
        QCOMPARE(scheme->realm(), "r\"");
        const auto sha = [](const QByteArray &text) {
            return QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex();
        };
        const QByteArray header = scheme->authorization({ "u", "p" }, QUrl("http://h/a b?c#d"));
        QVERIFY(header.contains(sha(sha("u:r\":p") + ":n:" + sha("GET:/a%20b?c"))));
        QVERIFY(header.contains("opaque=\"o\""));
        QVERIFY(!Importer::AuthScheme::fromHeader("Bearer realm=\"x\""));
    }

    void aPasswordGoesOutInUtf8_data()
    {
        QTest::addColumn<QString>("password");
        QTest::addColumn<QByteArray>("expected");
        QTest::newRow("Latin") << "Möwe" << QByteArray("Möwe");
        QTest::newRow("Cyrillic") << "отлив" << QByteArray("отлив");
        QTest::newRow("and then in Latin-1") << "Möwe" << QByteArray("M\xf6we");
    }

    void aPasswordGoesOutInUtf8()
    {
        QFETCH(QString, password);
        QFETCH(QByteArray, expected);
        HttpServer basic;
        HttpServer digest;
        basic.serve("/", { .body = "in", .credentials = "reader:" + expected });
        digest.handle("/", [expected](const HttpRequest &request) {
            return demandDigestOf(request, expected).value_or(HttpResponse{ "in" });
        });
        Importer::Session session;
        for (const QUrl &url : { basic.url("/"), digest.url("/") })
            QCOMPARE(Importer::Connection(session, nullptr).read(withPassword(url, password)).bytes,
                     "in");
    }

    void booksShareTheFeedsCookieAndFewConnections()
    {
        HttpServer other;
        other.serve("/cover", { png() });
        HttpServer server;
        const QUrl first = serveManyBooks(server, 30, [&](const HttpRequest &request) -> Answer {
            if (request.headers["cookie"] != "visit=7")
                return HttpResponse{ .status = 403 };
            return request.path == "/covers/3" ? Answer(redirectTo(other.url("/cover")))
                                               : std::nullopt;
        });
        HttpResponse door = redirectTo(first);
        door.headers << "Set-Cookie: visit=7; Path=/";
        QCOMPARE(countOf(fetchAll(withPassword(server.serve("/", door))), Outcome::Imported), 30);
        QSet<int> connections;
        for (const HttpRequest &request : server.requests())
            connections.insert(request.connection);
        QVERIFY2(connections.size() <= 20, QByteArray::number(connections.size()));
        QCOMPARE(other.requests().size(), 1);
        QVERIFY(!other.requests()[0].headers.contains("cookie"));
        QVERIFY(!other.requests()[0].headers.contains("authorization"));
    }

    void aCatalogueComesOverHttpsAndNothingGoesOnToHttp()
    {
        HttpServer plain;
        const QUrl open = plain.serve("/book", { epub() });
        HttpServer server(HttpServer::Scheme::Https);
        QUrl url = withPassword(serveManyBooks(server, 4, [&](const HttpRequest &request) {
            if (request.path == "/books/2")
                return Answer(HttpResponse{ "{\"access_token\":\"t\",\"location\":\""
                                            + open.toEncoded() + "\"}" });
            return request.path == "/books/3" ? redirectTo(open) : demandBasic(request);
        }));
        const Desk desk;
        url.setScheme("opds");
        QStringList arguments = { "add", "--fetch", url.toString(QUrl::FullyEncoded) };
        const Run untrusted = desk.shelf(arguments);
        QCOMPARE(untrusted.column("outcome"), QStringList{ "failed" });
        QVERIFY(!untrusted.output.contains("does not answer"));

        const Run added = desk.shelf(arguments << "--cacert" << server.certificatePath());
        QCOMPARE(added.status, 1);
        QCOMPARE(added.column("outcome").count("imported"), 2);
        QCOMPARE(added.column("outcome").count("failed"), 2);
        QCOMPARE(plain.requests().size(), 0);
    }

    void anOpdsAddressFallsBackOnHttpUnlessItHoldsASecret()
    {
        HttpServer server;
        QUrl url = serveManyBooks(server, 1);
        url.setScheme("opds");
        const Desk desk;
        const Run guarded =
                desk.shelf({ "browse", withPassword(url).toString(QUrl::FullyEncoded) });
        QVERIFY2(guarded.errors.contains("http://"), guarded.errors);
        QCOMPARE(server.requests().size(), 0);
        QCOMPARE(desk.shelf({ "browse", url.toString() }).column("title"), QStringList{ "Tide 0" });
        QCOMPARE(desk.add({ "--fetch", url.toString() }), "imported");
    }

    void aDownloadThatIsCutAgainAndAgainArrives()
    {
        HttpServer server;
        const QByteArray book = epub();
        const QUrl url = server.serve(
                "/",
                { .body = book, .headers = { "ETag: \"1\"" }, .cutAfter = book.size() / 5 + 1 });
        QCOMPARE(countOf(fetchAll(url), Outcome::Imported), 1);
        QCOMPARE(server.requests().size(), 5);
    }

    /// Which of the two depends on the version of Qt.
    void earlyHintsArePassedOverOrNamed()
    {
        HttpServer server;
        const Results results = fetchAll(server.serve(
                "/",
                { .body = epub(), .interim = "HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n" }));
        QCOMPARE(results.size(), 1);
        QVERIFY2(results[0].outcome == Outcome::Imported
                         || (results[0].outcome == Outcome::Failed
                             && results[0].reason.contains("103")),
                 qPrintable(results[0].reason));
    }

    void secretsAreTakenOutOfAnAddress_data()
    {
        QTest::addColumn<QString>("given");
        QTest::addColumn<QString>("kept");
        QTest::newRow("Kavita") << "http://a:b@h/k/api/opds/K-1/series/2"
                                << "http://h/k/api/opds/series/2";
        QTest::newRow("query") << "http://h/c?id=1&apiKey=K&x=%26"
                               << "http://h/c?id=1&x=%26";
        QTest::newRow("only a key") << "http://h/c?key=K"
                                    << "http://h/c";
        QTest::newRow("signed") << "http://h/c?X-Amz-Signature=S&X-Amz-Credential=C&access_token=T"
                                << "http://h/c";
        QTest::newRow("none") << "http://h/opds/a%2Fb?keyword=a&author=b&monkey=c"
                              << "http://h/opds/a%2Fb?keyword=a&author=b&monkey=c";
    }

    void secretsAreTakenOutOfAnAddress()
    {
        QFETCH(QString, given);
        QFETCH(QString, kept);
        QCOMPARE(Importer::withoutSecrets(QUrl(given)).toString(QUrl::FullyEncoded), kept);
    }
};

REGISTER_TEST(TestSession)
#include "tst_session.moc"

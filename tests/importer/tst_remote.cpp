#include "common.h"
#include "remote/fetch.h"
#include "remote/listing.h"
#include "support/feeds.h"

using namespace Importer;

namespace {

QStringList listedNames(const CataloguePage &books)
{
    QStringList names;
    for (const Candidate &book : books.books)
        names.append(book.name);
    return names;
}

HttpResponse pageOfOne(const QByteArray &title, const QByteArray &next)
{
    return { Feed{ .books = { { title, { { title + ".epub" } } } }, .next = next }.bytes(1) };
}

QUrl signedIn(QUrl url, const QString &password = "p@ss word")
{
    url.setUserName("reader");
    url.setPassword(password, QUrl::DecodedMode);
    return url;
}

} // namespace

class TestRemote : public QObject
{
    Q_OBJECT

    std::unique_ptr<Session> m_session;

    CataloguePage readAll(Listing listing)
    {
        CataloguePage all;
        while (listing.hasMore() && all.error.isEmpty()) {
            const CataloguePage page = listing.readPage({ *m_session, nullptr });
            all = { .books = all.books + page.books, .error = page.error };
        }
        return all;
    }

    FetchedBook fetch(const Candidate &book, const QString &folder)
    {
        return fetchBook({ *m_session, nullptr }, book, { .folder = folder });
    }

    Candidate offerOf(const QList<FeedLink> &links)
    {
        const Scratch scratch;
        const QString feed = scratch.write("feed", Feed{ .books = { { "A", links } } }.bytes(1));
        return readAll(Listing::ofFile(feed, QUrl("https://example.org/"))).books.value(0);
    }

private Q_SLOTS:
    void init() { m_session = std::make_unique<Session>(); }

    void theBestFreeFormatIsProposed()
    {
        const QByteArray free = "http://opds-spec.org/acquisition";
        const Candidate book = offerOf(
                { { "txt", "text/plain" },
                  { "locked", "application/vnd.readium.lcp.license.v1.0+json", free,
                    "application/epub+zip" },
                  { "adobe", "application/vnd.adobe.adept+xml", free, "application/epub+zip" },
                  { "sample", "application/epub+zip", free + "/sample" },
                  { "pdf", "application/pdf" },
                  { "mobi", "application/x-mobipocket-ebook" } });
        QStringList order;
        for (const RemoteFormat &format : book.remote.formats)
            order.append(format.url.fileName());
        QCOMPARE(order, QStringList({ "mobi", "pdf", "locked", "txt" }));
        QCOMPARE(book.decision.status(), Importer::Status::Offered);
        QCOMPARE(book.mediaType, MediaType::mobi());
    }

    void onlyWebLinksAreOffered()
    {
        for (const char *href :
             { "file:///books/a.epub", "ftp://example.org/a", "javascript:a()" }) {
            const Candidate book = offerOf({ { href } });
            QCOMPARE(book.decision.status(), Importer::Status::Refused);
            QVERIFY(book.remote.url.isEmpty() && book.remote.pageUrl.isEmpty());
            QVERIFY(book.decision.text().contains("http"));
        }
    }

    void aLoanIsNeverRequested()
    {
        HttpServer server;
        Candidate book = offerOf({ { server.url("/lend").toEncoded(), "application/epub+zip",
                                     "http://opds-spec.org/acquisition/borrow" } });
        QCOMPARE(book.remote.pageUrl, server.url("/lend"));
        book.isForced = true;
        QVERIFY(fetch(book, Scratch().path()).error.contains("borrowed"));
        QVERIFY(server.requests().isEmpty());
    }

    void aLinkToAnEntryLeadsOnToItsBook()
    {
        HttpServer server;
        server.serve("/b.epub", { epub() });
        const QUrl entry =
                server.serve("/entry",
                             { "<entry xmlns='http://www.w3.org/2005/Atom'><title>A</title><link "
                               "rel='http://opds-spec.org/acquisition' href='b.epub'/></entry>" });
        const Candidate book =
                offerOf({ { .href = entry.toEncoded(),
                            .type = "application/atom+xml;type=entry;profile=opds-catalog",
                            .indirectType = "application/epub+zip" } });
        const Scratch scratch;
        QCOMPARE(readFile(fetch(book, scratch.path()).path), epub());
    }

    void aLoopOfPagesEnds()
    {
        HttpServer server;
        server.serve("/b", pageOfOne("B", "a#top"));
        const CataloguePage books = readAll(Listing(server.serve("/a", pageOfOne("A", "b"))));
        QCOMPARE(listedNames(books), QStringList({ "A", "B" }));
        QCOMPARE(server.requests().size(), 2);
    }

    void pagesThatOnlyRepeatEnd()
    {
        HttpServer server;
        for (int page = 0; page < 30; ++page)
            server.serve('/' + QByteArray::number(page),
                         pageOfOne("A", QByteArray::number(page + 1)));
        QCOMPARE(listedNames(readAll(Listing(server.url("/0")))), QStringList{ "A" });
        QCOMPARE(server.requests().size(), 6);
    }

    void aPageThatFailsKeepsTheEarlierOnes()
    {
        HttpServer server;
        const Scratch scratch;
        const QUrl local = QUrl::fromLocalFile(scratch.write("feed", pageOfOne("B", {}).body));
        for (const auto &[next, cause] :
             { std::pair(QByteArray("gone"), "404"), std::pair(local.toEncoded(), "http") }) {
            const CataloguePage books = readAll(Listing(server.serve("/a", pageOfOne("A", next))));
            QCOMPARE(listedNames(books), QStringList{ "A" });
            QVERIFY2(books.error.contains(cause), qPrintable(books.error));
        }
    }

    void aFeedPastTheLimitIsRefused()
    {
        HttpServer server;
        const QByteArray start = pageOfOne("A", {}).body;
        const QUrl url =
                server.serve("/a", { .body = start, .isChunked = true, .gap = documentSizeLimit });
        QVERIFY(readAll(Listing(url)).error.contains("limit"));
        const Scratch scratch;
        const QString file = scratch.writeSparse("feed", start, documentSizeLimit, "\n");
        QVERIFY(readAll(Listing::ofFile(file)).error.contains("limit"));
    }

    void aPasswordInTheAddressServesItsOrigin()
    {
        for (const auto guard : { demandBasic, demandDigest }) {
            HttpServer server;
            const QUrl url = serveLibrary(server, 1, guard);
            init();
            QVERIFY(readAll(Listing(url)).error.contains("asks for a user name"));
            QVERIFY(readAll(Listing(signedIn(url, "no"))).error.contains("refused"));
            const CataloguePage books = readAll(Listing(signedIn(url)));
            QCOMPARE(books.error, QString());
            QCOMPARE(books.books.size(), 4);
            const Candidate &book = books.books.first();
            QVERIFY(book.remote.url.userInfo().isEmpty()
                    && book.remote.catalogueUrl.userInfo().isEmpty());
            QCOMPARE(fetch(book, Scratch().path()).error, QString());
        }
    }

    void aPasswordGoesToNoOtherOrigin()
    {
        HttpServer other;
        const QUrl away = other.handle("/book", [](const HttpRequest &request) {
            return demandBasic(request).value_or(HttpResponse{ epub() });
        });
        HttpServer home;
        home.handle("/moved", [away](const HttpRequest &request) {
            return demandBasic(request).value_or(
                    HttpResponse{ .headers = { "Location: " + away.toEncoded() }, .status = 302 });
        });
        const Feed feed = { .books = { { "A", { { "moved" } } },
                                       { "B", { { away.toEncoded() } } } } };
        const CataloguePage books =
                readAll(Listing(signedIn(home.serve("/feed", { feed.bytes(2) }))));
        for (const Candidate &book : books.books)
            QVERIFY(fetch(book, Scratch().path()).error.contains(away.authority()));
        QCOMPARE(other.requests().size(), 2);
        for (const HttpRequest &request : other.requests())
            QVERIFY(!request.headers.contains("authorization"));
    }

    void aPersonIsAskedUntilThePasswordIsRightOrTheyDecline()
    {
        HttpServer server;
        const QUrl url = serveLibrary(server, 2, demandDigest);
        QStringList answers;
        int questions = 0;
        m_session->setPrompt(
                [&](const Challenge &, const CancelFlag *) -> std::optional<Credentials> {
                    ++questions;
                    if (answers.isEmpty())
                        return std::nullopt;
                    return Credentials{ "reader", answers.takeFirst() };
                });
        for (int attempt = 0; attempt < 2; ++attempt)
            QVERIFY(!readAll(Listing(url)).error.isEmpty());
        QCOMPARE(questions, 1);

        m_session->startAfresh();
        answers = { "wrong", "p@ss word" };
        QCOMPARE(readAll(Listing(url)).books.size(), 4);
        QCOMPARE(questions, 3);
    }
};

REGISTER_TEST(TestRemote)
#include "tst_remote.moc"

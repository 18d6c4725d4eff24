#include "network.h"

class TakeOverTest : public QObject
{
    Q_OBJECT

    QNetworkReply *get(const QUrl &url) { return m_manager.get(QNetworkRequest(url)); }

    QByteArray saved(QNetworkReply *reply)
    {
        Download download(reply, m_scratch.path());
        download.setRetryDelay(1ms);
        return complete(download) == Download::Error::None ? readFile(download.file().path())
                                                           : QByteArray();
    }

    std::optional<HttpServer> m_server;
    QNetworkAccessManager m_manager;
    Scratch m_scratch;

private Q_SLOTS:
    void init() { m_server.emplace(); }

    void takesAReplyAtAnyStage_data() { addDeliveryRows(); }

    void takesAReplyAtAnyStage()
    {
        QFETCH(HttpResponse, response);
        m_server->serve("/book", response);
        const QUrl url = m_server->serve("/go", redirectTo("/book"));
        QVERIFY(saved(get(url)) == longEpub());

        QNetworkReply *reply = get(url);
        QCOMPARE(await(inspectReplyEarly(reply)).mediaType(), MediaType::epub());
        QVERIFY(saved(reply) == longEpub());

        const QPointer<QNetworkReply> finished = get(url);
        QVERIFY(QSignalSpy(finished, &QNetworkReply::finished).wait(30'000));
        QVERIFY(saved(finished) == longEpub());
        QTRY_VERIFY(!finished);
    }

    void aFailureGivesNoFile_data() { addFailureRows(); }

    void aFailureGivesNoFile()
    {
        QFETCH(HttpResponse, response);
        QFETCH(int, status);
        Download download(get(m_server->serve("/a", response)), m_scratch.path());
        download.setMaximumTries(1);
        QCOMPARE(complete(download),
                 status == 0 ? Download::Error::Network : Download::Error::Http);
    }

    void aHandlerMayWaitForItInASlot()
    {
        QNetworkAccessManager manager;
        QNetworkReply *reply = manager.get(QNetworkRequest(m_server->serve("/a", { longEpub() })));
        QByteArray bytes;
        connect(reply, &QNetworkReply::metaDataChanged, [&] { bytes = saved(reply); });
        QTRY_VERIFY(bytes == longEpub());
    }

    void resumesAGetWhereItWasRedirectedTo()
    {
        HttpServer other;
        const QByteArrayList tag = { "ETag: \"1\"" };
        const QUrl book =
                other.handle("/book",
                             inTurn({ { .body = longEpub(), .headers = tag, .cutAfter = 5000 },
                                      { longEpub(), tag } }));
        QNetworkRequest request(m_server->serve("/go", redirectTo(book.toEncoded())));
        request.setRawHeader("Authorization", "Bearer secret");
        QVERIFY(saved(m_manager.get(request)) == longEpub());
        QCOMPARE(m_server->requests().size(), 1);
        QCOMPARE(other.requests().last().headers["range"], "bytes=5000-");
        QVERIFY(!other.requests().last().headers.contains("authorization"));
    }

    void leavesHttp2OnlyForTheSameFile_data()
    {
        const HttpResponse whole = { .body = pdf(), .headers = { "ETag: \"1\"" }, .gap = 33 << 20 };
        HttpResponse endless = whole;
        endless.stallAfter = 100;
        HttpResponse slow = whole;
        slow.pauseMs = 1;
        slow.pieceSize = 1 << 18;
        QTest::addColumn<HttpResponse>("first");
        QTest::addColumn<HttpResponse>("second");
        QTest::newRow("the same") << endless << whole;
        QTest::newRow("a link for one use") << slow << HttpResponse{ .status = 410 };
    }

    void leavesHttp2OnlyForTheSameFile()
    {
        struct Opened : QNetworkReply
        {
            using QNetworkReply::setAttribute;
        };
        QFETCH(HttpResponse, first);
        QFETCH(HttpResponse, second);
        QNetworkReply *reply = get(m_server->handle("/a", inTurn({ first, second })));
        // The test server has no HTTP/2, so the reply only says that it used it.
        connect(reply, &QNetworkReply::metaDataChanged, [reply] {
            (reply->*&Opened::setAttribute)(QNetworkRequest::Http2WasUsedAttribute, true);
        });
        Download download(reply, m_scratch.path());
        download.setMaximumTries(1);
        QCOMPARE(complete(download), Download::Error::None);
        QCOMPARE(download.inspection().size(), first.body.size() + first.gap);
    }

    void takesAPostButNeverRepeatsIt()
    {
        QNetworkRequest request(m_server->handle(
                "/a",
                inTurn({ { longEpub() },
                         { .body = longEpub(), .headers = { "ETag: \"1\"" }, .cutAfter = 5000 },
                         { .status = 503 } })));
        request.setHeader(QNetworkRequest::ContentTypeHeader, "text/plain");
        QVERIFY(saved(m_manager.post(request, "loan=1")) == longEpub());
        QVERIFY(saved(m_manager.post(request, "loan=2")).isEmpty());
        QVERIFY(saved(m_manager.post(request, "loan=3")).isEmpty());
        QCOMPARE(m_server->requests().size(), 3);
        QCOMPARE(m_server->requests().last().body, "loan=3");
    }

    void neverResumesBehindBytesThatWereReadBefore()
    {
        const QByteArray body = randomBody(200'000, 1);
        const QByteArrayList tag = { "ETag: \"1\"" };
        QNetworkReply *reply = get(m_server->handle(
                "/a",
                inTurn({ { .body = body, .headers = tag, .stallAfter = 5000 }, { body, tag } })));
        QTRY_VERIFY(reply->bytesAvailable() > 100);
        reply->read(100);
        Download download(reply, m_scratch.path());
        download.setStallTimeout(2s);
        download.setRetryDelay(1ms);
        QCOMPARE(complete(download), Download::Error::None);
        QVERIFY(readFile(download.file().path()) == body);
    }

    void aReplyWithNoBodyIsAnError()
    {
        Download none(nullptr, m_scratch.path());
        QCOMPARE(complete(none), Download::Error::UnsupportedUrl);
        const QUrl url = m_server->serve("/a", { .isChunked = true });
        Download head(m_manager.head(QNetworkRequest(url)), m_scratch.path());
        QCOMPARE(complete(head), Download::Error::Http);
        QNetworkReply *reply = get(url);
        Download deleted(reply, m_scratch.path());
        delete reply;
        QCOMPARE(complete(deleted), Download::Error::Network);
    }
};

REGISTER_TEST(TakeOverTest)
#include "tst_takeover.moc"

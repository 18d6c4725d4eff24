#include "network.h"

#include <QtNetwork/QTcpServer>

class ResumeTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Download> prepare(const QUrl &url)
    {
        auto download =
                std::make_unique<Download>(&m_manager, QNetworkRequest(url), m_scratch->path());
        download->setRetryDelay(1ms);
        return download;
    }

    QByteArray saved(const QList<HttpResponse> &responses)
    {
        const auto download = prepare(m_server->handle("/a", inTurn(responses)));
        return complete(*download) == Download::Error::None ? readFile(download->file().path())
                                                            : QByteArray();
    }

    /// The Range of each request so far.
    [[nodiscard]] QByteArrayList ranges() const
    {
        QByteArrayList all;
        for (const HttpRequest &request : m_server->requests())
            all.append(request.headers.value("range"));
        return all;
    }

    [[nodiscard]] HttpResponse cut(const QByteArrayList &headers) const
    {
        return { .body = m_old, .headers = headers, .cutAfter = 5000 };
    }

    const QByteArray m_old = randomBody(200'000, 1);
    const QByteArray m_new = randomBody(200'000, 2);
    const QByteArrayList m_tag = { "ETag: \"1\"" };
    std::optional<HttpServer> m_server;
    QNetworkAccessManager m_manager;
    std::optional<Scratch> m_scratch;

private Q_SLOTS:
    void init()
    {
        m_server.emplace();
        m_scratch.emplace();
    }

    void resumesOnlyByAStrongValidator_data()
    {
        const QByteArray noon = "Tue, 01 Sep 2026 12:00:00 GMT";
        const QByteArray modified = "Last-Modified: " + noon;
        const QByteArray later = "Date: Tue, 01 Sep 2026 12:00:01 GMT";
        QTest::addColumn<QByteArrayList>("headers");
        QTest::addColumn<QByteArray>("validator");
        QTest::newRow("a tag") << QByteArrayList{ "ETag: \"1\"", modified, later }
                               << QByteArray("\"1\"");
        QTest::newRow("a date") << QByteArrayList{ modified, later } << noon;
        QTest::newRow("a weak tag")
                << QByteArrayList{ "ETag: W/\"1\"", modified, later } << QByteArray();
        QTest::newRow("changed this second")
                << QByteArrayList{ modified, "Date: " + noon } << QByteArray();
        QTest::newRow("none") << QByteArrayList() << QByteArray();
    }

    void resumesOnlyByAStrongValidator()
    {
        QFETCH(QByteArrayList, headers);
        QFETCH(QByteArray, validator);
        QVERIFY(saved({ cut(headers), { m_old, headers } }) == m_old);
        QCOMPARE(ranges(), (QByteArrayList{ "", validator.isEmpty() ? "" : "bytes=5000-" }));
        QCOMPARE(m_server->requests().last().headers.value("if-range"), validator);
    }

    void neverJoinsTwoVersions_data()
    {
        const QByteArrayList tag = { "ETag: \"2\"" };
        QTest::addColumn<HttpResponse>("next");
        QTest::newRow("a new tag") << HttpResponse{ m_new, tag };
        QTest::newRow("shorter than our part") << HttpResponse{ m_new.left(100), tag };
        QTest::newRow("one byte") << HttpResponse{ "x", tag };
        QTest::newRow("If-Range is ignored")
                << HttpResponse{ .body = m_new, .headers = tag, .honoursIfRange = false };
        QTest::newRow("the tag is gone") << HttpResponse{ .body = m_new, .honoursIfRange = false };
        QTest::newRow("only the size differs") << HttpResponse{ m_new.left(9000), m_tag };
        QTest::newRow("416") << HttpResponse{ m_new.left(100), m_tag };
    }

    void neverJoinsTwoVersions()
    {
        QFETCH(HttpResponse, next);
        const auto download = prepare(m_server->handle("/a", inTurn({ cut(m_tag), next })));
        QCOMPARE(complete(*download), Download::Error::None);
        QVERIFY(readFile(download->file().path()) == next.body);
    }

    void anotherFileWithTheSameTagIsNotJoined()
    {
        m_server->serve("/b", { m_new, m_tag });
        QVERIFY(saved({ cut(m_tag), redirectTo("/b") }) == m_new);
    }

    void goesBackToTheFirstUrlWhenTheLastHasExpired()
    {
        m_server->handle("/signed1", inTurn({ cut(m_tag), { .status = 403 } }));
        m_server->serve("/signed2", { m_old, m_tag });
        QVERIFY(saved({ redirectTo("/signed1"), redirectTo("/signed2") }) == m_old);
    }

    void goesOnAfterAShortRange()
    {
        const HttpResponse part = {
            m_old.mid(5000, 1000),
            m_tag + QByteArrayList{ "Content-Range: bytes 5000-5999/200000" }, 206
        };
        QVERIFY(saved({ cut(m_tag), part, { m_old, m_tag } }) == m_old);
        QCOMPARE(ranges(), (QByteArrayList{ "", "bytes=5000-", "bytes=6000-" }));
    }

    void keepsItsPartThroughAStallAndABusyServer()
    {
        const auto download = prepare(
                m_server->handle("/a",
                                 inTurn({ { .body = m_old, .headers = m_tag, .stallAfter = 5000 },
                                          { .status = 503 },
                                          { .status = 429 },
                                          { m_old, m_tag } })));
        download->setStallTimeout(3s);
        const QSignalSpy retries(download.get(), &Download::retrying);
        QCOMPARE(complete(*download), Download::Error::None);
        QVERIFY(readFile(download->file().path()) == m_old);
        QCOMPARE(ranges().last(), "bytes=5000-");
        QCOMPARE(download->httpStatus(), 200);
        QCOMPARE(retries.size(), 3);
    }

    void aTryThatBringsMoreRenewsTheTries()
    {
        const HttpResponse cut = { .body = m_old,
                                   .headers = m_tag,
                                   .cutAfter = m_old.size() / 10 + 1 };
        const auto download = prepare(m_server->serve("/a", cut));
        QCOMPARE(complete(*download), Download::Error::None);
        QVERIFY(readFile(download->file().path()) == m_old);
        QCOMPARE(m_server->requests().size(), 10);

        // A file that begins again each time gets no further.
        const auto hopeless = prepare(m_server->serve(
                "/b",
                { .body = m_old, .headers = m_tag, .honoursRange = false, .cutAfter = 5000 }));
        QCOMPARE(complete(*hopeless), Download::Error::Network);
        QCOMPARE(m_server->requests().size(), 10 + Download::defaultMaximumTries);
    }

    void backsOffForTheSetNumberOfTries()
    {
        const auto download = prepare(m_server->serve("/a", { "Later", {}, 503 }));
        download->setMaximumTries(5);
        download->setRetryDelay(8ms);
        const QSignalSpy retries(download.get(), &Download::retrying);
        QCOMPARE(complete(*download), Download::Error::Http);
        QCOMPARE(download->errorBody(), "Later");
        QCOMPARE(m_server->requests().size(), 5);
        QCOMPARE(retries.size(), 4);
        for (int index = 0; index < 4; ++index) {
            const qint64 delay = retries[index][1].toLongLong();
            QVERIFY(delay >= 8 << index && delay <= 10 << index);
        }
    }

    void obeysRetryAfter_data()
    {
        const QByteArray now = "Date: Tue, 01 Sep 2026 12:00:00 GMT";
        QTest::addColumn<QByteArrayList>("headers");
        QTest::addColumn<qint64>("delay");
        QTest::newRow("seconds") << QByteArrayList{ "Retry-After: 20" } << 20'000LL;
        QTest::newRow("a date") << QByteArrayList{ now,
                                                   "Retry-After: Tue, 01 Sep 2026 12:00:30 GMT" }
                                << 30'000LL;
        QTest::newRow("nonsense") << QByteArrayList{ "Retry-After: soon" } << 1LL;
        QTest::newRow("too long") << QByteArrayList{ "Retry-After: 99999999999999" } << -1LL;
    }

    void obeysRetryAfter()
    {
        QFETCH(QByteArrayList, headers);
        QFETCH(qint64, delay);
        const auto download = prepare(m_server->serve("/a", { {}, headers, 429 }));
        qint64 announced = -1;
        connect(download.get(), &Download::retrying, [&](const QString &, qint64 delayMs) {
            announced = delayMs;
            download->cancel();
        });
        QCOMPARE(complete(*download),
                 delay < 0 ? Download::Error::Http : Download::Error::Cancelled);
        QCOMPARE(announced, delay);
    }

    void doesNotRetryWhatWillNotPass()
    {
        QTcpServer closed;
        QVERIFY(closed.listen(QHostAddress::LocalHost));
        const QUrl refused(QString("http://127.0.0.1:%1/").arg(closed.serverPort()));
        closed.close();
        for (const QUrl &url :
             { refused, m_server->url("/gone"), m_server->serve("/a", { .status = 500 }) }) {
            const auto download = prepare(url);
            const QSignalSpy retries(download.get(), &Download::retrying);
            QVERIFY(complete(*download) != Download::Error::None);
            QCOMPARE(retries.size(), 0);
        }
    }

    void anyCutGivesOneVersionOrAnError_data()
    {
        QTest::addColumn<bool>("isChunked");
        QTest::addColumn<bool>("isGzip");
        QTest::addColumn<HttpServer::Scheme>("scheme");
        QTest::newRow("plain") << false << false << HttpServer::Scheme::Http;
        QTest::newRow("chunked") << true << false << HttpServer::Scheme::Http;
        QTest::newRow("gzip") << false << true << HttpServer::Scheme::Http;
        QTest::newRow("chunked gzip") << true << true << HttpServer::Scheme::Http;
        QTest::newRow("chunked in TLS") << true << false << HttpServer::Scheme::Https;
    }

    /// READIUMMIME_SEEDS sets how many transfers there are of each kind.
    void anyCutGivesOneVersionOrAnError()
    {
        QFETCH(bool, isChunked);
        QFETCH(bool, isGzip);
        QFETCH(HttpServer::Scheme, scheme);
        if (scheme == HttpServer::Scheme::Https)
            NEEDS_HTTPS_SERVER();
        HttpServer server(scheme);
        QNetworkAccessManager manager;
        connect(&manager, &QNetworkAccessManager::sslErrors,
                [](QNetworkReply *reply) { reply->ignoreSslErrors(); });
        const int seeds = std::max(30, qEnvironmentVariableIntValue("READIUMMIME_SEEDS"));
        int files = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            QRandomGenerator random(seed);
            const bool isLarge = random.bounded(8) == 0;
            const int size = random.bounded(100, isLarge ? 1'500'000 : 5000);
            const QByteArray tagForm =
                    QByteArrayList{ "ETag: \"", "ETag: \"", "ETag: W/\"", "X: \"" }.at(
                            random.bounded(4));
            QByteArrayList versions;
            QList<HttpResponse> responses;
            for (int turn = 0; turn < 6; ++turn) {
                if (turn == 0 || random.bounded(3) == 0)
                    versions << randomBody(size + random.bounded(3) / 2, random.generate());
                HttpResponse response = {
                    .body = isGzip ? gzip(versions.last()) : versions.last(),
                    .headers = { tagForm + QByteArray::number(versions.size()) + '"' },
                    .honoursRange = random.bounded(5) > 0,
                    .isChunked = isChunked,
                    .pieceSize = random.bounded(50, isLarge ? 300'000 : 500),
                    .honoursIfRange = random.bounded(3) > 0,
                };
                if (isGzip)
                    response.headers << "Content-Encoding: gzip";
                if (turn == 0 || random.bounded(2) == 0)
                    response.cutWireAfter = random.bounded(size);
                responses << response;
            }

            const Scratch folder;
            Download download(&manager, QNetworkRequest(server.handle("/a", inTurn(responses))),
                              folder.path());
            download.setRetryDelay(0ms);
            const bool hasFile = complete(download) == Download::Error::None;
            files += hasFile ? 1 : 0;
            QVERIFY2(download.isFinished() && filesBelow(folder.path()).size() == (hasFile ? 1 : 0)
                             && (!hasFile || versions.contains(readFile(download.file().path()))),
                     qPrintable(QString("seed %1").arg(seed)));
        }
        qInfo("%d files and %d errors", files, seeds - files);
        QVERIFY(files > seeds / 2);
    }
};

REGISTER_TEST(ResumeTest)
#include "tst_resume.moc"

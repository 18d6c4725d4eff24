// What an application sets on its manager, or does in its slots, holds for our requests too.

#include "network.h"

#include <QtNetwork/QAuthenticator>
#include <QtNetwork/QNetworkDiskCache>
#include <QtNetwork/QNetworkProxy>
#include <QtNetwork/QTcpServer>

class ManagerTest : public QObject
{
    Q_OBJECT

    /// Shows each reply to the application, as one that verifies redirects has to.
    struct WatchingManager : QNetworkAccessManager
    {
        QNetworkReply *createRequest(Operation operation, const QNetworkRequest &request,
                                     QIODevice *body) override
        {
            QNetworkReply *reply = QNetworkAccessManager::createRequest(operation, request, body);
            watch(reply);
            return reply;
        }

        std::function<void(QNetworkReply *)> watch = [](QNetworkReply *) {};
    };

    Download::Error download(const QNetworkRequest &request)
    {
        Download download(m_manager.get(), request, m_scratch.path());
        download.setRetryDelay(1ms);
        return complete(download);
    }

    Download::Error download(const QUrl &url) { return download(QNetworkRequest(url)); }
    Inspection probe(const QUrl &url)
    {
        return await(probeUrl(m_manager.get(), QNetworkRequest(url)));
    }

    std::optional<HttpServer> m_server;
    std::unique_ptr<WatchingManager> m_manager;
    Scratch m_scratch;

private Q_SLOTS:
    void init()
    {
        m_manager = std::make_unique<WatchingManager>();
        m_server.emplace();
    }

    void itsRedirectPolicyHolds()
    {
        HttpServer other;
        const QUrl away =
                m_server->serve("/a", redirectTo(other.serve("/b", { epub() }).toEncoded()));
        m_manager->setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
        QCOMPARE(download(away), Download::Error::Http);
        QCOMPARE(probe(away).httpStatus(), 302);
        for (const auto policy : { QNetworkRequest::SameOriginRedirectPolicy,
                                   QNetworkRequest::UserVerifiedRedirectPolicy }) {
            m_manager->setRedirectPolicy(policy);
            QCOMPARE(download(away), Download::Error::Network);
            QCOMPARE(probe(away).problem(), Problem::Unreadable);
        }
        QVERIFY(other.requests().isEmpty());

        QNetworkRequest request(away);
        request.setAttribute(QNetworkRequest::RedirectPolicyAttribute,
                             QNetworkRequest::NoLessSafeRedirectPolicy);
        QCOMPARE(download(request), Download::Error::None);
    }

    void aRedirectWaitsToBeVerified()
    {
        HttpServer other;
        m_manager->setRedirectPolicy(QNetworkRequest::UserVerifiedRedirectPolicy);
        m_manager->watch = [](QNetworkReply *reply) {
            connect(reply, &QNetworkReply::redirected, [reply](const QUrl &url) {
                runDialog(20ms);
                if (url.path() == "/good")
                    QTimer::singleShot(20ms, reply, &QNetworkReply::redirectAllowed);
                else
                    reply->abort();
            });
        };
        const QUrl bad =
                m_server->serve("/a", redirectTo(other.serve("/bad", { epub() }).toEncoded()));
        QCOMPARE(download(bad), Download::Error::Network);
        QCOMPARE(probe(bad).problem(), Problem::Unreadable);
        QVERIFY(other.requests().isEmpty());

        QNetworkRequest good(
                m_server->serve("/b", redirectTo(other.serve("/good", { epub() }).toEncoded())));
        good.setRawHeader("Authorization", "Bearer secret");
        QCOMPARE(download(good), Download::Error::None);
        QCOMPARE(probe(good.url()).mediaType(), MediaType::epub());
        QCOMPARE(other.requests().size(), 2);
        QVERIFY(!other.requests()[0].headers.contains("authorization"));
    }

    void itsTransferTimeoutIsAStall()
    {
        const QUrl url = m_server->serve("/a", { .body = longEpub(), .stallAfter = 5000 });
        m_manager->setTransferTimeout(80);
        QCOMPARE(download(url), Download::Error::Stalled);
        QCOMPARE(probe(url).reason(), "The server stopped sending.");
        Download takenOver(m_manager->get(QNetworkRequest(url)), m_scratch.path());
        takenOver.setMaximumTries(1);
        QCOMPARE(complete(takenOver), Download::Error::Stalled);
        QVERIFY(await(inspectReplyAsync(m_manager->get(QNetworkRequest(url))))
                        .reason()
                        .contains("timed out"));
    }

    /// No request is ever sent, and that is not Qt's queue.
    void aHandshakeThatHangsIsAStall()
    {
        QTcpServer silent;
        QVERIFY(silent.listen(QHostAddress::LocalHost));
        m_manager->setTransferTimeout(80);
        const QNetworkRequest request(
                QUrl(QString("https://127.0.0.1:%1/").arg(silent.serverPort())));
        QList<QFuture<Inspection>> probes;
        while (probes.size() < 8)
            probes.append(probeUrl(m_manager.get(), request));
        for (const QFuture<Inspection> &future : probes)
            QCOMPARE(await(future).reason(), "The server stopped sending.");
    }

    void anAbortIsNotRetried()
    {
        m_manager->watch = [](QNetworkReply *reply) {
            connect(reply, &QNetworkReply::readyRead, reply, &QNetworkReply::abort);
        };
        QCOMPARE(download(m_server->serve("/a", { .body = longEpub(), .stallAfter = 5000 })),
                 Download::Error::Cancelled);
        QCOMPARE(m_server->requests().size(), 1);
    }

    void aBodyThatAnotherReadsIsNoFile()
    {
        m_manager->watch = [](QNetworkReply *reply) {
            connect(reply, &QNetworkReply::readyRead, reply, [reply] { reply->read(10); });
        };
        QCOMPARE(
                download(m_server->serve("/a", { .body = randomBody(9000, 1), .isChunked = true })),
                Download::Error::Network);
    }

    void cancellingInADialogLeavesTheReplyAlone()
    {
        const QNetworkRequest request(m_server->serve("/a", { .credentials = "name:secret" }));
        std::function<void()> cancel;
        QPointer<QNetworkReply> asked;
        int survivals = 0;
        connect(m_manager.get(), &QNetworkAccessManager::finished,
                [](QNetworkReply *reply) { reply->deleteLater(); });
        connect(m_manager.get(), &QNetworkAccessManager::authenticationRequired,
                [&](QNetworkReply *reply) {
                    asked = reply;
                    QTimer::singleShot(0, this, cancel);
                    runDialog(100ms);
                    survivals += asked ? 1 : 0;
                });

        Download cancelled(m_manager.get(), request, m_scratch.path());
        cancel = [&] { cancelled.cancel(); };
        QCOMPARE(complete(cancelled), Download::Error::Cancelled);
        QTRY_VERIFY(survivals == 1 && !asked);

        auto deleted = std::make_unique<Download>(m_manager->get(request), m_scratch.path());
        cancel = [&] { deleted.reset(); };
        deleted->start();
        QTRY_VERIFY(survivals == 2 && !asked);

        QFuture<Inspection> future = probeUrl(m_manager.get(), request);
        cancel = [&] { future.cancel(); };
        QTRY_VERIFY(survivals == 3 && !asked && future.isFinished());
    }

    void itsCacheServesOnlyARequestThatAsks()
    {
        auto *cache = new QNetworkDiskCache;
        cache->setCacheDirectory(m_scratch.path("cache"));
        m_manager->setCache(cache);
        QNetworkRequest request(
                m_server->serve("/a", { epub(), { "Cache-Control: max-age=600" } }));
        QVERIFY(await(inspectReplyAsync(m_manager->get(request))).mediaType().isValid());
        m_server->serve("/a", { webPage(), {}, 500 });

        request.setAttribute(QNetworkRequest::CacheLoadControlAttribute,
                             QNetworkRequest::PreferCache);
        QCOMPARE(download(request), Download::Error::None);
        QCOMPARE(m_server->requests().size(), 1);
        QCOMPARE(download(request.url()), Download::Error::Http);
    }

    void itsProxySettingsStay()
    {
        const QUrl url = m_server->serve("/a", { .body = longEpub(), .isChunked = true });
        m_manager->setProxy(QNetworkProxy::NoProxy);
        QCOMPARE(download(url), Download::Error::None);
        QVERIFY(m_manager->proxy().type() == QNetworkProxy::NoProxy && !m_manager->proxyFactory());

        HttpServer proxy;
        proxy.serve(url.toEncoded(), { pdf() });
        m_manager->setProxy(
                { QNetworkProxy::HttpProxy, "127.0.0.1", quint16(proxy.url("/").port()) });
        QCOMPARE(probe(url).mediaType(), MediaType::pdf());
    }

    /// With a factory the socket is unbuffered, as it is for a server on another machine.
    void anUnbufferedSocketShowsACutToo()
    {
        struct Direct : QNetworkProxyFactory
        {
            QList<QNetworkProxy> queryProxy(const QNetworkProxyQuery & /*query*/) override
            {
                return { QNetworkProxy::NoProxy };
            }
        };
        m_manager->setProxyFactory(new Direct);
        HttpResponse response = { .body = longEpub(2'000'000), .isChunked = true };
        QCOMPARE(download(m_server->serve("/a", response)), Download::Error::None);
        response.body.truncate(9000);
        QCOMPARE(download(m_server->serve("/a", response)), Download::Error::None);
        QCOMPARE(download(m_server->serve("/a",
                                          { .body = randomBody(2'000'000, 1),
                                            .isChunked = true,
                                            .cutAfter = 1'400'000,
                                            .pauseMs = 20,
                                            .pieceSize = 1 << 18 })),
                 Download::Error::Network);
        QVERIFY(m_manager->proxyFactory());
    }

    void theClockMovesWithTheDownload()
    {
        QTest::failOnWarning(QRegularExpression("thread"));
        QThread thread;
        auto *manager = new QNetworkAccessManager;
        auto *moved = new Download(
                manager,
                QNetworkRequest(m_server->serve("/a", { .body = longEpub(), .stallAfter = 9 })),
                m_scratch.path(), manager);
        moved->setStallTimeout(80ms);
        moved->setRetryDelay(1ms);
        manager->moveToThread(&thread);
        std::atomic<Download::Error> error = Download::Error::None;
        connect(&thread, &QThread::started, moved, &Download::start);
        connect(&thread, &QThread::finished, manager, &QObject::deleteLater);
        connect(moved, &Download::finished, moved, [&] {
            error = moved->error();
            thread.quit();
        });
        thread.start();
        QVERIFY(thread.wait(60'000));
        QCOMPARE(error.load(), Download::Error::Stalled);
    }
};

REGISTER_TEST(ManagerTest)
#include "tst_manager.moc"

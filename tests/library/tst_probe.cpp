#include "network.h"

class ProbeTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void typesAGigabyteInAFewRequests()
    {
        Parts tracks;
        while (tracks.size() < 40)
            tracks.append({ QByteArray::number(tracks.size()) + ".mp3", mp3Frames() });
        const qint64 size = 1LL << 30;
        const auto [head, tail] = hugeZip(tracks, "last.mp3", size);
        HttpServer server;
        const Inspection verdict =
                await(probeUrl(server.serve("/a", { .body = head, .gap = size, .tail = tail })));
        QCOMPARE(verdict.mediaType(), MediaType::zab());
        QCOMPARE(verdict.problem(), Problem::None);
        qInfo("%lld requests, %lld bytes", server.requests().size(), server.bodyBytesSent());
        QVERIFY(server.requests().size() <= 4);
        QVERIFY(server.bodyBytesSent() <= 256 << 10);
        QCOMPARE(verdict.bytesRead(), server.bodyBytesSent());
    }

    void copesWithEachServer_data() { addDeliveryRows(); }

    void copesWithEachServer()
    {
        QFETCH(HttpResponse, response);
        HttpServer server;
        server.serve("/book", response);
        QNetworkAccessManager manager;
        const Inspection verdict = await(
                probeUrl(&manager, QNetworkRequest(server.serve("/go", redirectTo("/book")))));
        QCOMPARE(verdict.mediaType(), MediaType::epub());
        QCOMPARE(verdict.problem(), Problem::None);
    }

    void doesNotFetchAllFromAServerWithoutRanges()
    {
        HttpServer server;
        const auto [head, tail] = pdfEnds({}, {}, 1LL << 30);
        // Slowly, since Qt reads all that it can until the probe's thread has had its turn.
        const QUrl url = server.serve("/a",
                                      { .body = head,
                                        .honoursRange = false,
                                        .gap = 1LL << 30,
                                        .tail = tail,
                                        .pauseMs = 2,
                                        .pieceSize = 1 << 16 });
        const Inspection verdict = await(probeUrl(url));
        QCOMPARE(verdict.mediaType(), MediaType::pdf());
        QCOMPARE(verdict.problem(), Problem::None);
        QVERIFY(verdict.warningKeys().contains("partly-read"));
        QVERIFY(server.bodyBytesSent() < 64 << 20);
    }

    void startsAgainWhenTheFileChanges()
    {
        HttpServer server;
        const QByteArray comic = zip({ { "1.png", longEpub() } });
        const QUrl url =
                server.handle("/a", [&comic, count = std::make_shared<int>()](const HttpRequest &) {
                    return ++*count == 1 ? HttpResponse{ longEpub(), { "ETag: \"1\"" } }
                                         : HttpResponse{ comic, { "ETag: \"2\"" } };
                });
        const Inspection verdict = await(probeUrl(url));
        QCOMPARE(verdict.mediaType(), MediaType::cbz());
        QCOMPARE(verdict.problem(), Problem::None);
    }

    void anEmptyFileIsEmpty()
    {
        HttpServer server;
        QCOMPARE(await(probeUrl(server.serve("/a", {}))).problem(), Problem::Empty);
    }

    void reportsErrorsAsSuch_data() { addFailureRows(); }

    void reportsErrorsAsSuch()
    {
        QFETCH(HttpResponse, response);
        QFETCH(int, status);
        HttpServer server;
        QUrl url = server.serve("/a", response);
        url.setUserInfo("name:secret");
        const Inspection verdict = await(probeUrl(url));
        QCOMPARE(verdict.problem(), Problem::Unreadable);
        QVERIFY(status == 0 || verdict.httpStatus() == status);
        QVERIFY(!QJsonDocument(verdict.toJson()).toJson().contains("secret"));
        QVERIFY(server.requests().size() <= 12);
    }

    void waitsForABusyServerWithinABound()
    {
        HttpServer server;
        const HttpResponse busy = { {}, { "Retry-After: 0" }, 503 };
        const HttpResponse limited = { {}, { "Retry-After: 1" }, 429 };
        QCOMPARE(await(probeUrl(server.handle("/a", inTurn({ busy, limited, { epub() } }))))
                         .mediaType(),
                 MediaType::epub());
        QCOMPARE(await(probeUrl(server.serve("/b", busy))).httpStatus(), 503);
        QCOMPARE(await(probeUrl(server.serve("/c", { {}, { "Retry-After: 3600" }, 429 })))
                         .httpStatus(),
                 429);
        QCOMPARE(server.requests().size(), 3 + 4 + 1);
    }

    void takesOnlyHttp()
    {
        const Scratch scratch;
        QCOMPARE(await(probeUrl(QUrl::fromLocalFile(scratch.write("a", pdf())))).problem(),
                 Problem::Unreadable);
    }

    void credentialsStayWithTheirServer()
    {
        HttpServer first;
        HttpServer second;
        QNetworkRequest request(
                first.serve("/a", redirectTo(second.serve("/b", { longEpub() }).toEncoded())));
        request.setRawHeader("Authorization", "Bearer secret");
        QNetworkAccessManager manager;
        QCOMPARE(await(probeUrl(&manager, request)).mediaType(), MediaType::epub());
        QCOMPARE(first.requests()[0].headers["authorization"], "Bearer secret");
        for (const HttpRequest &seen : second.requests())
            QVERIFY(!seen.headers.contains("authorization"));
    }

    void survivesCancelAndDeletion()
    {
        HttpServer server;
        const QNetworkRequest request(server.serve("/a", { .body = longEpub(), .stallAfter = 10 }));
        auto manager = std::make_unique<QNetworkAccessManager>();
        QFuture<Inspection> cancelled = probeUrl(manager.get(), request);
        const QFuture<Inspection> orphan = probeUrl(manager.get(), request);
        QTRY_COMPARE(server.requests().size(), 2);
        cancelled.cancel();
        QTRY_VERIFY(cancelled.isFinished());
        manager.reset();
        QCOMPARE(await(orphan).problem(), Problem::Unreadable);
    }

    void endsWithTheApplication()
    {
        HttpServer server;
        const QUrl url = server.serve("/a", { .body = longEpub(), .stallAfter = 10 });
        const Run result = run("abandon-probes", { url.toString() });
        QCOMPARE(result.status, 0);
        QCOMPARE(result.output.trimmed(), "20");
    }

    void agreesWithTheDisk()
    {
        const Scratch scratch;
        QStringList paths;
        for (const Sample &sample : all())
            paths.append(scratch.write(sample.name, sample.bytes));
        for (const QString &name :
             sharedFolder().isEmpty() ? QStringList() : filesBelow(sharedFolder() + "/corpus"))
            paths.append(sharedFolder() + "/corpus/" + name);

        HttpServer server;
        QNetworkAccessManager manager;
        for (const QString &path : std::as_const(paths)) {
            const QByteArray bytes = readFile(path);
            const Inspection local = inspectFile(scratch.write("bare", bytes));
            const QUrl url =
                    server.serve("/bare", { bytes, { "Content-Type: application/octet-stream" } });
            const Inspection remote = await(probeUrl(&manager, QNetworkRequest(url)));
            QVERIFY2(remote.mediaType() == local.mediaType() && remote.problem() == local.problem()
                             && remote.protection() == local.protection(),
                     qPrintable(path));
        }
        qInfo("%lld files", paths.size());
    }
};

REGISTER_TEST(ProbeTest)
#include "tst_probe.moc"

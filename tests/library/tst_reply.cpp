#include "network.h"
#include "verifying.h"

class ReplyTest : public QObject
{
    Q_OBJECT

    QNetworkReply *get(const QUrl &url) { return m_manager.get(QNetworkRequest(url)); }

    QNetworkReply *finished(const QUrl &url)
    {
        QNetworkReply *reply = get(url);
        QSignalSpy(reply, &QNetworkReply::finished).wait(30'000);
        return reply;
    }

    HttpServer m_server;
    QNetworkAccessManager m_manager;

private Q_SLOTS:
    void usesEachSourceOfHints()
    {
        const auto sniff = [this](const QByteArray &path, const QByteArrayList &headers,
                                  const Hints &hints = {}) {
            return sniffMediaType(finished(m_server.serve(path, { fb2(), headers })), hints);
        };
        QCOMPARE(sniff("/a", { "Content-Type: application/pdf" }), MediaType::pdf());
        QCOMPARE(sniff("/a", { "Content-Type: text/html", "Content-Type: application/pdf" }),
                 MediaType::pdf());
        QCOMPARE(sniff("/a", { "Content-Disposition: attachment; filename=\"本.cbz\"" }),
                 MediaType::cbz());
        QCOMPARE(sniff("/a.epub?b.pdf", {}), MediaType::epub());
        QCOMPARE(sniff("/a", {}, typeHint("application/lpf+zip")), MediaType::lpf());
        QCOMPARE(sniff("/a", {}, extensionHint("zab")), MediaType::zab());
        QCOMPARE(sniff("/a.php", {}), MediaType::fb2());
    }

    void passesHintsInTheSpecifiedOrder()
    {
        QNetworkReply *reply = finished(m_server.serve(
                "/a.two",
                { "x", { "Content-Type: a/one", "Content-Disposition: inline; filename=b.one" } }));
        QStringList seen;
        const Sniffer spy = [&seen](SnifferContext &context) {
            seen = context.fileExtensions();
            for (const MediaType &type : context.mediaTypes())
                seen.append(type.toString());
            return MediaType::text();
        };
        QCOMPARE(sniffMediaType(reply, { { "a/two" }, { "three" } }, { spy }), MediaType::text());
        QCOMPARE(seen, (QStringList{ "one", "two", "three", "a/one", "a/two" }));
    }

    void headersBeatTheUrl()
    {
        for (const QByteArray header : { "Content-Type: application/epub+zip",
                                         "Content-Disposition: attachment; filename=a.epub" }) {
            QNetworkReply *reply =
                    finished(m_server.serve("/download.html", { epub(), { header } }));
            QCOMPARE(sniffMediaType(reply), MediaType::epub());
            QVERIFY(!inspectReply(reply).isMismatch());
        }
        QCOMPARE(sniffMediaType(finished(
                         m_server.serve("/a.cbz", { "x", { "Content-Type: text/plain" } }))),
                 MediaType::cbz());
    }

    void usesTheFinalUrl()
    {
        m_server.serve("/final.cbz", { "x" });
        QNetworkReply *reply = finished(m_server.serve("/first.epub", redirectTo("/final.cbz")));
        QCOMPARE(sniffMediaType(reply), MediaType::cbz());
        QCOMPARE(suggestedFileName(reply), "final.cbz");
    }

    void leavesTheBodyReadable_data() { addDeliveryRows(); }

    void leavesTheBodyReadable()
    {
        QFETCH(HttpResponse, response);
        QNetworkReply *reply = get(m_server.serve("/a", response));
        const QFuture<Inspection> inspection = inspectReplyAsync(reply);
        QCOMPARE(await(inspectReplyEarly(reply)).mediaType(), MediaType::epub());
        QCOMPARE(await(sniffMediaTypeAsync(reply)), MediaType::epub());
        QCOMPARE(await(inspection).mediaType(), MediaType::epub());
        QCOMPARE(inspectReply(reply).problem(), Problem::None);
        QCOMPARE(sniffMediaType(reply), MediaType::epub());
        QVERIFY(reply->readAll() == longEpub());
    }

    void inspectionSeesThroughALie()
    {
        QNetworkReply *reply = finished(
                m_server.serve("/a", { webPage(), { "Content-Type: application/epub+zip" } }));
        QCOMPARE(sniffMediaType(reply), MediaType::epub());
        QCOMPARE(inspectReply(reply).mediaType(), MediaType::html());
        QVERIFY(inspectReply(reply).isMismatch());
    }

    void reportsErrorsAsSuch_data() { addFailureRows(); }

    void reportsErrorsAsSuch()
    {
        QFETCH(HttpResponse, response);
        QFETCH(int, status);
        const Inspection verdict = await(inspectReplyAsync(get(m_server.serve("/a", response))));
        QCOMPARE(verdict.problem(), Problem::Unreadable);
        QVERIFY(!verdict.mediaType().isValid());
        QVERIFY(status == 0
                || (verdict.httpStatus() == status
                    && verdict.reason().contains(QString::number(status))));
    }

    void hasNoVerdictBeforeTheFirstByte()
    {
        QNetworkReply *reply = get(m_server.serve("/a", { .body = epub(), .stallAfter = 0 }));
        QVERIFY(!inspectReply(reply).isValid());
        const QFuture<Inspection> early = inspectReplyEarly(reply);
        QVERIFY(QSignalSpy(reply, &QNetworkReply::metaDataChanged).wait(30'000));
        QVERIFY(!inspectReply(reply).isValid());
        QVERIFY(!early.isFinished());
        delete reply;
        QCOMPARE(await(early).problem(), Problem::Unreadable);
    }

    void anEarlyVerdictDoesNotWaitForTheEnd()
    {
        QNetworkReply *reply =
                get(m_server.serve("/a", { .body = longEpub(), .stallAfter = 5000 }));
        const Inspection book = await(inspectReplyEarly(reply));
        QCOMPARE(book.mediaType(), MediaType::epub());
        QCOMPARE(book.problem(), Problem::None);
        QVERIFY(!reply->isFinished());
        QTRY_COMPARE(reply->bytesAvailable(), 5000);
        QVERIFY(reply->readAll() == longEpub().left(5000));

        reply = get(m_server.serve("/b", { .body = webPage(), .status = 404, .stallAfter = 1 }));
        QCOMPARE(await(inspectReplyEarly(reply)).httpStatus(), 404);
    }

    void anEarlyVerdictSeesOnlyTheStart()
    {
        qint64 seen = 0;
        const Sniffer spy = [&seen](SnifferContext &context) {
            seen = std::max<qint64>(seen, context.read().size());
            return MediaType();
        };
        QNetworkReply *reply = finished(m_server.serve("/a", { randomBody(1 << 20, 1) }));
        QVERIFY(await(inspectReplyEarly(reply, {}, { spy })).isValid());
        QCOMPARE(seen, 64 << 10);
        QCOMPARE(reply->bytesAvailable(), 1 << 20);
    }

    void aFragmentIsNeitherWholeNorTruncated()
    {
        const auto inspect = [this](const QByteArray &range) {
            QNetworkRequest request(m_server.serve("/a", { longEpub() }));
            request.setRawHeader("Range", range);
            return await(inspectReplyAsync(m_manager.get(request)));
        };
        const Inspection start = inspect("bytes=0-4999");
        QCOMPARE(start.mediaType(), MediaType::epub());
        QCOMPARE(start.problem(), Problem::None);
        QVERIFY(start.warningKeys().contains("partly-read"));
        QCOMPARE(inspect("bytes=5000-").problem(), Problem::Unreadable);
        QCOMPARE(inspect("bytes=0-").size(), longEpub().size());
    }

    void aWholeBodyThatLooksCutIsTruncated()
    {
        NEEDS_HTTPS_SERVER();
        HttpServer server(HttpServer::Scheme::Https);
        QNetworkReply *reply =
                get(server.serve("/a", { .body = longEpub().left(9000), .isChunked = true }));
        reply->ignoreSslErrors();
        QVERIFY(QSignalSpy(reply, &QNetworkReply::finished).wait(30'000));
        QCOMPARE(inspectReply(reply).problem(), Problem::Truncated);
    }

    void aLongEncodedBodyIsPartlyRead()
    {
        const auto [head, tail] = pdfEnds({}, {}, 33 << 20);
        QNetworkRequest request(m_server.serve(
                "/a",
                { gzip(head + QByteArray(33 << 20, 0) + tail), { "Content-Encoding: gzip" } }));
        request.setDecompressedSafetyCheckThreshold(-1);
        const std::unique_ptr<QNetworkReply> reply(m_manager.get(request));
        const Inspection later = await(inspectReplyAsync(reply.get()));
        for (const Inspection &verdict : { later, inspectReply(reply.get()) }) {
            QCOMPARE(verdict.mediaType(), MediaType::pdf());
            QCOMPARE(verdict.problem(), Problem::None);
            QVERIFY(verdict.warningKeys().contains("partly-read"));
        }
    }

    void survivesAbortAndDeletion()
    {
        for (const bool deletes : { false, true }) {
            QNetworkReply *reply =
                    get(m_server.serve("/a", { .body = longEpub(), .stallAfter = 5000 }));
            const QFuture<MediaType> type = sniffMediaTypeAsync(reply);
            const QFuture<Inspection> inspection = inspectReplyAsync(reply);
            QTRY_VERIFY(reply->bytesAvailable() > 0);
            QCOMPARE(inspectReply(reply).mediaType(), MediaType::epub());
            QCOMPARE(inspectReply(reply).problem(), Problem::None);
            if (deletes)
                delete reply;
            else
                reply->abort();
            QCOMPARE(await(inspection).problem(), Problem::Unreadable);
            QTRY_VERIFY(type.isFinished());
            QVERIFY(!type.result().isValid());
        }
    }

    void waitsForABodyThatFitsItsBuffer()
    {
        const std::unique_ptr<QNetworkReply> reply(get(m_server.serve(
                "/fits", { .body = longEpub(3000), .pauseMs = 300, .pieceSize = 2000 })));
        reply->setReadBufferSize(longEpub(3000).size());
        QCOMPARE(await(inspectReplyAsync(reply.get())).size(), longEpub(3000).size());
    }

    void answersWhenABoundedBufferIsFull_data()
    {
        const QByteArray comic = zip(pages() << Part{ "3.jpg", randomBody(3'000'000, 1) });
        QTest::addColumn<HttpResponse>("response");
        QTest::addColumn<int>("limit");
        for (const int limit : { 32 << 10, 1 << 20 }) {
            QTest::addRow("plain, %d", limit) << HttpResponse{ comic } << limit;
            QTest::addRow("chunked, %d", limit)
                    << HttpResponse{ .body = comic, .isChunked = true } << limit;
            QTest::addRow("gzip, %d", limit)
                    << HttpResponse{ gzip(comic), { "Content-Encoding: gzip" } } << limit;
        }
    }

    void answersWhenABoundedBufferIsFull()
    {
        QFETCH(HttpResponse, response);
        QFETCH(int, limit);
        const std::unique_ptr<QNetworkReply> reply(get(m_server.serve("/bounded", response)));
        reply->setReadBufferSize(limit);
        const QFuture<Inspection> early = inspectReplyEarly(reply.get());
        const QFuture<MediaType> type = sniffMediaTypeAsync(reply.get());
        const QFuture<Inspection> verdict = inspectReplyAsync(reply.get());
        QTRY_VERIFY(early.isFinished() && type.isFinished() && verdict.isFinished());
        QCOMPARE(early.result().mediaType(), MediaType::cbz());
        QCOMPARE(type.result(), MediaType::cbz());
        QCOMPARE(verdict.result().problem(), Problem::None);
        QCOMPARE(await(inspectReplyAsync(reply.get())).mediaType(), MediaType::cbz());

        QByteArray body;
        QVERIFY(QTest::qWaitFor([&] { return body += reply->readAll(), reply->isFinished(); },
                                30'000));
        QCOMPARE(verifyBytes(body + reply->readAll()).problem(), Problem::None);
    }
};

REGISTER_TEST(ReplyTest)
#include "tst_reply.moc"

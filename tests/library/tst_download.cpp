#include "network.h"

class DownloadTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Download> prepare(const QUrl &url)
    {
        auto download =
                std::make_unique<Download>(&m_manager, QNetworkRequest(url), m_scratch->path());
        download->setRetryDelay(1ms);
        return download;
    }

    HttpServer m_server;
    QNetworkAccessManager m_manager;
    std::optional<Scratch> m_scratch;

private Q_SLOTS:
    void init() { m_scratch.emplace(); }

    /// First, since the peak is that of the whole process.
    void aGigabyteTakesLittleMemory()
    {
        if (!canMeasureMemory())
            QSKIP("Memory cannot be measured here.");
        const qint64 size = 1LL << 30;
        const auto [head, tail] = hugeZip({}, "1.mp3", size);
        const auto download =
                prepare(m_server.serve("/a", { .body = head, .gap = size, .tail = tail }));
        QCOMPARE(complete(*download), Download::Error::None);
        QCOMPARE(download->file().mediaType(), MediaType::zab());
        QCOMPARE(QFileInfo(download->file().path()).size(), head.size() + size + tail.size());
        qInfo("Peak: %lld bytes", peakBytesOf(QCoreApplication::applicationPid()));
        QVERIFY(peakBytesOf(QCoreApplication::applicationPid()) < 100'000'000);
    }

    void endsWithARightlyNamedFile_data() { addDeliveryRows(); }

    void endsWithARightlyNamedFile()
    {
        QFETCH(HttpResponse, response);
        m_server.serve("/book", response);
        QUrl url = m_server.serve("/go", redirectTo("/book"));
        url.setUserInfo("name:secret");
        const auto download = prepare(url);
        const QSignalSpy verdicts(download.get(), &Download::firstVerdict);
        const QSignalSpy progress(download.get(), &Download::progress);
        QCOMPARE(complete(*download), Download::Error::None);
        QCOMPARE(filesBelow(m_scratch->path()), QStringList("book.epub"));
        QVERIFY(readFile(download->file().path()) == longEpub());
        QCOMPARE(download->file().sourceUrl(), m_server.url("/book"));
        QCOMPARE(download->inspection().mediaType(), MediaType::epub());
        QVERIFY(!download->inspection().path().contains("secret"));
        QCOMPARE(verdicts.size(), 1);
        QCOMPARE(verdicts[0][0].value<Inspection>().mediaType(), MediaType::epub());
        QCOMPARE(progress.last()[0].toLongLong(), longEpub().size());
    }

    void correctsTheNameAndNeverOverwrites()
    {
        m_scratch->write("Salt.cbz", "mine");
        const auto download = prepare(m_server.serve(
                "/a",
                { zip(pages()), { "Content-Disposition: attachment; filename=\"../Salt.cbr\"" } }));
        QCOMPARE(complete(*download), Download::Error::None);
        QCOMPARE(filesBelow(m_scratch->path()), (QStringList{ "Salt (2).cbz", "Salt.cbz" }));
        QCOMPARE(readFile(m_scratch->path("Salt.cbz")), "mine");
        QVERIFY(download->inspection().isMismatch());
    }

    void aLoginPageCanBeDroppedAtOnce()
    {
        const auto download =
                prepare(m_server.serve("/a.epub",
                                       { .body = webPage(),
                                         .headers = { "Content-Type: application/epub+zip" },
                                         .gap = 1 << 20,
                                         .stallAfter = webPage().size() }));
        connect(download.get(), &Download::firstVerdict, this,
                [&download](const Inspection &verdict) {
                    if (verdict.mediaType().isHtml())
                        download->cancel();
                });
        QCOMPARE(complete(*download), Download::Error::Cancelled);
        QCOMPARE(filesBelow(m_scratch->path()), QStringList());
        QCOMPARE(download->inspection().mediaType(), MediaType::html());
        QCOMPARE(download->errorString(), "The request was cancelled.");
    }

    void anEmptyBodyIsNoFile()
    {
        const auto download = prepare(m_server.serve("/e.epub", { QByteArray() }));
        QCOMPARE(complete(*download), Download::Error::Http);
        QCOMPARE(download->errorString(), "The server sent an empty file.");
        QCOMPARE(filesBelow(m_scratch->path()), QStringList());
    }

    void aFailureLeavesNoFile_data() { addFailureRows(); }

    void aFailureLeavesNoFile()
    {
        QFETCH(HttpResponse, response);
        QFETCH(int, status);
        const auto download = prepare(m_server.serve("/a", response));
        QCOMPARE(complete(*download),
                 status == 0 ? Download::Error::Network : Download::Error::Http);
        QVERIFY(!download->file().isValid() && !download->errorString().isEmpty());
        QCOMPARE(download->inspection().problem(), Problem::Unreadable);
        QCOMPARE(filesBelow(m_scratch->path()), QStringList());
    }

    void givesUpOnAStall()
    {
        const auto download =
                prepare(m_server.serve("/a", { .body = longEpub(), .stallAfter = 5000 }));
        download->setStallTimeout(200ms);
        QCOMPARE(complete(*download), Download::Error::Stalled);
        QCOMPARE(filesBelow(m_scratch->path()), QStringList());
    }

    void keepsToTheSizeLimit_data() { addDeliveryRows(); }

    void keepsToTheSizeLimit()
    {
        QFETCH(HttpResponse, response);
        const auto download = prepare(m_server.serve("/a", response));
        download->setSizeLimit(10'000);
        QCOMPARE(complete(*download), Download::Error::TooLarge);
        QCOMPARE(filesBelow(m_scratch->path()), QStringList());
    }

    void namesOtherCauses()
    {
        QCOMPARE(complete(*prepare(QUrl::fromLocalFile(m_scratch->write("a", pdf())))),
                 Download::Error::UnsupportedUrl);
        Download intoAFile(&m_manager, QNetworkRequest(m_server.serve("/a", { pdf() })),
                           m_scratch->path("a"));
        QCOMPARE(complete(intoAFile), Download::Error::Write);
    }

    void takesAGivenName_data()
    {
        QTest::addColumn<QString>("given");
        QTest::addColumn<QString>("saved");
        QTest::newRow("whole") << "Mine.epub"
                               << "Mine.epub";
        QTest::newRow("another extension") << "Mine.zip"
                                           << "Mine.zip";
        QTest::newRow("none") << "Volume 1.2"
                              << "Volume 1.2.epub";
        QTest::newRow("a path") << "../Mine.epub" << safeFileName(u"../Mine", u"epub");
    }

    void takesAGivenName()
    {
        QFETCH(QString, given);
        QFETCH(QString, saved);
        const auto download = prepare(m_server.serve("/theirs.epub", { epub() }));
        connect(download.get(), &Download::firstVerdict, [&] { download->setFileName(given); });
        QCOMPARE(complete(*download), Download::Error::None);
        QCOMPARE(filesBelow(m_scratch->path()), QStringList(saved));
    }

    void tellsOfItsSettingsAndOfAnError()
    {
        const auto download = prepare(m_server.serve("/a", { epub() }));
        QCOMPARE(download->stallTimeout().count(), 30'000);
        QCOMPARE(download->retryDelay().count(), 1);
        QCOMPARE(download->maximumTries(), Download::defaultMaximumTries);
        QVERIFY(download->setProperty("sizeLimit", 10) && download->setProperty("fileName", "A"));
        QCOMPARE(download->sizeLimit(), 10);
        QCOMPARE(download->fileName(), "A");
        const QSignalSpy errors(download.get(), &Download::errorOccurred);
        QCOMPARE(complete(*download), Download::Error::TooLarge);
        QCOMPARE(errors.size(), 1);
        QCOMPARE(errors[0][0], download->property("error"));
    }

    void tellsOfTheResponse()
    {
        const QUrl last = m_server.serve("/v2/book", { epub(), { "X-Edition: 2" } });
        const auto download = prepare(m_server.serve("/latest", redirectTo("/v2/book")));
        QCOMPARE(complete(*download), Download::Error::None);
        QCOMPARE(download->finalUrl(), last);
        QCOMPARE(download->httpStatus(), 200);
        QCOMPARE(download->rawHeader("x-edition"), "2");
        QVERIFY(std::ranges::any_of(download->rawHeaderPairs(), [](const auto &header) {
            return header.first.toLower() == "x-edition" && header.second == "2";
        }));
        QCOMPARE(download->errorBody(), QByteArray());
    }

    void keepsTheStartOfAnErrorsBody_data()
    {
        const QByteArray document = R"({"title": "Library", "authentication": []})";
        const QByteArray large = randomBody(3 << 20, 1);
        QTest::addColumn<HttpResponse>("response");
        QTest::addColumn<QByteArray>("body");
        QTest::newRow("401") << HttpResponse{ document, {}, 401 } << document;
        QTest::newRow("401 with a challenge")
                << HttpResponse{ document, { "WWW-Authenticate: Basic realm=\"a\"" }, 401 }
                << document;
        QTest::newRow("gzip") << HttpResponse{ gzip(document), { "Content-Encoding: gzip" }, 403 }
                              << document;
        QTest::newRow("large") << HttpResponse{ large, {}, 500 } << large.left(256 << 10);
    }

    void keepsTheStartOfAnErrorsBody()
    {
        QFETCH(HttpResponse, response);
        QFETCH(QByteArray, body);
        const auto download = prepare(m_server.serve("/a", response));
        QCOMPARE(complete(*download), Download::Error::Http);
        QCOMPARE(download->httpStatus(), response.status);
        QVERIFY(download->errorBody() == body);
    }

    void aFragmentIsNoFile()
    {
        QNetworkRequest request(m_server.serve("/a", { longEpub() }));
        request.setRawHeader("Range", "bytes=0-999");
        Download fragment(&m_manager, request, m_scratch->path());
        QCOMPARE(complete(fragment), Download::Error::Http);
        QCOMPARE(filesBelow(m_scratch->path()), QStringList());
        request.setRawHeader("Range", "bytes=0-");
        Download whole(&m_manager, request, m_scratch->path());
        QCOMPARE(complete(whole), Download::Error::None);
    }

    void aCutBetweenChunksIsSeenAtOnce()
    {
        const auto download = prepare(m_server.serve(
                "/a",
                { .body = randomBody(2'000'000, 1), .isChunked = true, .cutAfter = 1'400'000 }));
        QCOMPARE(complete(*download), Download::Error::Network);
    }

    void keepsAWholeBodyThatLooksCut()
    {
        const QByteArray half = longEpub().left(100'000);
        const auto download = prepare(m_server.serve("/a", { .body = half, .isChunked = true }));
        QCOMPARE(complete(*download), Download::Error::None);
        QCOMPARE(download->inspection().problem(), Problem::Truncated);
        QVERIFY(readFile(download->file().path()) == half);
    }

    void decodesWhatAServerInsistsOn_data()
    {
        const QByteArray wrapped = qCompress(pdf()).mid(4);
        QTest::addColumn<QByteArray>("encoding");
        QTest::addColumn<QByteArray>("body");
        QTest::newRow("two members")
                << QByteArray("gzip") << gzip(pdf().left(50)) + gzip(pdf().mid(50));
        QTest::newRow("padded") << QByteArray("x-gzip") << gzip(pdf()) + QByteArray(9, 0);
        QTest::newRow("deflate") << QByteArray("deflate") << wrapped;
        QTest::newRow("bare deflate") << QByteArray("deflate") << wrapped.mid(2).chopped(4);
        QTest::newRow("no coding at all") << QByteArray("UTF-8") << pdf();
    }

    void decodesWhatAServerInsistsOn()
    {
        QFETCH(QByteArray, encoding);
        QFETCH(QByteArray, body);
        const auto download =
                prepare(m_server.serve("/a", { body, { "Content-Encoding: " + encoding } }));
        QCOMPARE(complete(*download), Download::Error::None);
        QCOMPARE(readFile(download->file().path()), pdf());
    }

    void leavesBrotliToQt()
    {
        // One stored block of five bytes, and an empty last one: RFC 7932, 9.2.
        const QByteArray body = QByteArray::fromHex("400010") + "Hello\x03";
        const auto download = prepare(m_server.serve("/a", { body, { "Content-Encoding: br" } }));
        QCOMPARE(complete(*download), Download::Error::None);
        if (m_server.requests().last().headers["accept-encoding"].contains("gzip")
            && !m_server.requests().last().headers["accept-encoding"].contains("br"))
            QSKIP("This Qt has no Brotli.");
        QCOMPARE(readFile(download->file().path()), "Hello");
    }

    void refusesADamagedOrSwellingBody()
    {
        QByteArray damaged = gzip(longEpub());
        damaged[5000] = char(~damaged[5000]);
        for (const QByteArray &body : { damaged, gzip(QByteArray(12 << 20, 0)) }) {
            const auto download =
                    prepare(m_server.serve("/a", { body, { "Content-Encoding: gzip" } }));
            QCOMPARE(complete(*download), Download::Error::Network);
            QVERIFY(download->errorString().contains("compressed"));
        }
    }

    void survivesDeletionMidFlight()
    {
        const QUrl url = m_server.serve("/a", { .body = longEpub(), .stallAfter = 5000 });
        auto download = prepare(url);
        download->start();
        QTRY_COMPARE(filesBelow(m_scratch->path()).size(), 1);
        download.reset();
        QTRY_COMPARE(filesBelow(m_scratch->path()), QStringList());

        auto manager = std::make_unique<QNetworkAccessManager>();
        Download orphan(manager.get(), QNetworkRequest(url), m_scratch->path());
        connect(&orphan, &Download::firstVerdict, this, [&manager] { manager.reset(); });
        QCOMPARE(complete(orphan), Download::Error::Network);
        QCOMPARE(filesBelow(m_scratch->path()), QStringList());
    }
};

REGISTER_TEST(DownloadTest)
#include "tst_download.moc"

#include "network.h"

using namespace std::chrono_literals;

class DownloadTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Download> prepare(const QUrl &url)
    {
        return std::make_unique<Download>(&m_manager, QNetworkRequest(url), m_scratch->path());
    }

    static Download::Error complete(Download &download)
    {
        QSignalSpy finished(&download, &Download::finished);
        download.start();
        return finished.wait(200'000) ? download.error() : Download::Error(-1);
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
        QCOMPARE(download->file().sourceUrl(), m_server.url("/go"));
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

#include "driver.h"
#include "support/feeds.h"
#include "ui/catalogue/recentcatalogues.h"

#include <QtGui/QClipboard>
#include <QtGui/QDesktopServices>
#include <QtWidgets/QInputDialog>
#include <QtWidgets/QMessageBox>

namespace {

struct Visitor : Driver
{
    void paste(const QUrl &url) const
    {
        QGuiApplication::clipboard()->setText(url.toString(QUrl::FullyEncoded));
        find<QAction>("paste")->trigger();
    }

    [[nodiscard]] QString text(const char *label) const { return find<QLabel>(label)->text(); }

    [[nodiscard]] QModelIndex row(const QString &title) const
    {
        return review->match(review->index(0, 0), Qt::DisplayRole, title, 1, Qt::MatchRecursive)
                .value(0);
    }

    /// The titles of all rows, in order.
    [[nodiscard]] QString titles() const
    {
        static const QRegularExpression heading("(^| \\| )[^|]*: ");
        return outline().replace(heading, ", ").mid(2);
    }

    void tick(const QString &title) const
    {
        QVERIFY(review->setData(row(title), Qt::Checked, Qt::CheckStateRole));
    }

    void signIn(const QString &password) const
    {
        QTRY_VERIFY(window.findChild<QDialog *>("signIn"));
        const QPointer dialog = find<QDialog>("signIn");
        find<QLineEdit>("userName")->setText("reader");
        QTest::keyClicks(find("password"), password);
        QTest::keyClick(find("password"), Qt::Key_Return);
        QTRY_VERIFY(!dialog);
    }
};

qsizetype requestsFor(const HttpServer &server, const QByteArray &start)
{
    return std::ranges::count_if(server.requests(), [&start](const HttpRequest &request) {
        return request.path.startsWith(start);
    });
}

constexpr auto firstPage = "Dunes, Tide Tables, Dear Book, Poetry";

} // namespace

class TestCatalogues : public QObject
{
    Q_OBJECT

    QUrl m_browsed;

    static void addVersions()
    {
        QTest::addColumn<int>("version");
        QTest::newRow("OPDS 1") << 1;
        QTest::newRow("OPDS 2") << 2;
    }

public Q_SLOTS:
    void browse(const QUrl &url) { m_browsed = url; }

private Q_SLOTS:
    void aCatalogueIsBrowsedAndItsTickedBooksImported_data() { addVersions(); }
    void aCatalogueIsBrowsedAndItsTickedBooksImported()
    {
        QFETCH(int, version);
        HttpServer server;
        Visitor app;
        app.paste(serveLibrary(server, version));
        QTRY_COMPARE(app.titles(), firstPage);
        QVERIFY(app.outline().startsWith("EPUB: Dunes | Mobipocket: Tide Tables"));
        QCOMPARE(app.text("catalogueTitle"), "Harbour Library");
        QCOMPARE(app.review->tickedCount(), 0);
        QVERIFY(!app.find("catalogueBack")->isEnabled());

        app.click("catalogueMore");
        QTRY_COMPARE(app.titles(), "Dunes, Locked Tide, Tide Tables, Dear Book, Poetry");
        QVERIFY(!app.find("catalogueMore")->isVisible());
        app.tick("Locked Tide");
        app.tick("Tide Tables");

        app.select({ app.row("Poetry") });
        app.click("openCatalogue");
        QTRY_COMPARE(app.titles(), "Locked Tide, Odes, Tide Tables");
        app.tick("Odes");
        app.click("catalogueBack");
        QCOMPARE(app.titles(), "Locked Tide, Odes, Dunes, Tide Tables, Dear Book, Poetry");
        QCOMPARE(requestsFor(server, "/opds/1"), 1);
        QCOMPARE(requestsFor(server, "/get"), 0);

        app.importTicked();
        QMap<QString, Book> books;
        for (const Book &book : app.stored())
            books.insert(book.title(), book);
        QCOMPARE(books.keys(), QStringList({ "Locked Tide", "Odes", "Tide Tables" }));
        QCOMPARE(books["Locked Tide"].protection, "lcp");
        QVERIFY(!books["Tide Tables"].coverPath.isEmpty());
    }

    void aSearchAsksTheServer_data() { addVersions(); }
    void aSearchAsksTheServer()
    {
        QFETCH(int, version);
        HttpServer server;
        Visitor app;
        app.paste(serveLibrary(server, version));
        QTRY_COMPARE(app.titles(), firstPage);
        app.retype("catalogueSearch", "pepper");
        QTRY_COMPARE(app.text("catalogueStatus"), "Nothing was found.");
        app.retype("catalogueSearch", "salt & sea");
        QTRY_COMPARE(app.titles(), "Odes");
        app.click("catalogueBack");
        QCOMPARE(app.titles(), firstPage);
        QCOMPARE(app.find<QLineEdit>("catalogueSearch")->text(), "");
    }

    void anotherFormatCanBeChosenAndAPurchaseOpensTheBrowser()
    {
        HttpServer server;
        Visitor app;
        QDesktopServices::setUrlHandler("http", this, "browse");
        const auto restore = qScopeGuard([] { QDesktopServices::unsetUrlHandler("http"); });
        app.paste(serveLibrary(server, 2));
        QTRY_COMPARE(app.titles(), firstPage);
        app.select({ app.row("Dear Book") });
        app.click("openInBrowser");
        QTRY_COMPARE(m_browsed, server.url("/shop/1"));

        app.select({ app.row("Dunes") });
        app.tick("Dunes");
        QTRY_VERIFY(app.find("format")->isVisible());
        QTest::keyClick(app.find("format"), Qt::Key_Down);
        QVERIFY2(app.outline().contains("PDF: Dunes"), qPrintable(app.outline()));
        app.importTicked();
        QCOMPARE(app.stored().value(0).mediaType, ReadiumMime::MediaType::pdf());
        QCOMPARE(requestsFor(server, "/shop"), 0);
    }

    void coversLoadAsTheyComeIntoView()
    {
        HttpServer server;
        Feed feed;
        for (int number = 100; number < 200; ++number) {
            const QByteArray name = QByteArray::number(number);
            feed.books.append(
                    { name, { { name } }, server.serve("/c" + name, { png() }).toEncoded() });
        }
        Visitor app;
        app.paste(server.serve("/", { feed.bytes(1) }));
        QTRY_VERIFY(requestsFor(server, "/c101") > 0);
        QCOMPARE(requestsFor(server, "/c199"), 0);
        app.find<QTreeView>("review")->scrollToBottom();
        QTRY_VERIFY(requestsFor(server, "/c199") > 0);
        QCOMPARE(requestsFor(server, "/c150"), 0);
    }

    void aDialogAsksForThePasswordOnce_data() { addVersions(); }
    void aDialogAsksForThePasswordOnce()
    {
        QFETCH(int, version);
        HttpServer server;
        Visitor app;
        app.paste(serveLibrary(server, version, version == 1 ? demandDigest : demandBasic));
        app.signIn("wrong");
        QTRY_VERIFY(app.window.findChild<QDialog *>("signIn"));
        QVERIFY(app.text("signInRequest").contains("refused"));
        QCOMPARE(app.find<QLabel>("signInRequest")->textFormat(), Qt::PlainText);
        app.signIn("p@ss word");
        QTRY_COMPARE(app.titles(), firstPage);
        app.tick("Dunes");
        app.importTicked();
        QCOMPARE(app.stored().size(), 1);
    }

    void theWindowClosesWhileRequestsWait()
    {
        HttpServer server;
        const QUrl stalled = server.serve("/cover", { .body = png(), .stallAfter = 1 });
        const Feed feed = { .books = { { "A", { { "a" } }, stalled.toEncoded() } } };
        const QUrl guarded = serveLibrary(server, 1, demandBasic);
        {
            Visitor app;
            app.paste(server.serve("/", { feed.bytes(1) }));
            QTRY_COMPARE(requestsFor(server, "/cover"), 1);
            app.paste(guarded);
            QTRY_VERIFY(app.window.findChild<QDialog *>("signIn"));
        }
        // Had the window waited for the row's cover, the details would have asked for it again.
        QCOMPARE(requestsFor(server, "/cover"), 1);
    }

    void aPageThatFailsCanBeTriedAgain()
    {
        HttpServer server;
        Visitor app;
        app.paste(server.serve("/", { Feed{ .navigation = { { "Poetry", "p" } } }.bytes(1) }));
        QTRY_COMPARE(app.titles(), "Poetry");
        app.select({ app.row("Poetry") });
        app.click("openCatalogue");
        QTRY_VERIFY(app.text("catalogueStatus").contains("404"));
        server.serve("/p", { Feed{ .books = { { "Odes", { { "o" } } } } }.bytes(1) });
        app.click("catalogueMore");
        QTRY_COMPARE(app.titles(), "Odes");
    }

    void aCatalogueIsRememberedWithoutItsPassword()
    {
        HttpServer server;
        Visitor app;
        QStringList saved;
        connect(&app.window, &MainWindow::settingsChanged, this,
                [&saved](const Settings &settings) { saved = settings.recentCatalogues; });
        QUrl url = serveLibrary(server, 1, demandBasic);
        url.setUserInfo("reader:p%40ss%20word");
        app.paste(url);
        QTRY_COMPARE(saved, QStringList{ server.url("/library").toString() + " Harbour Library" });
        app.click("clear");
        QVERIFY(!app.find("catalogueBar")->isVisible());
        app.window.findChild<RecentCatalogues *>()->actions().first()->trigger();
        QTRY_COMPARE(app.titles(), firstPage);
        QCOMPARE(saved.size(), 1);
    }

    void anAddressWithAKeyIsRememberedOnlyIfThePersonAgrees()
    {
        HttpServer server;
        Visitor app;
        QStringList saved;
        connect(&app.window, &MainWindow::settingsChanged, this,
                [&saved](const Settings &settings) { saved = settings.recentCatalogues; });
        const HttpResponse feed = { Feed{ .navigation = { { "Poetry", "p" } } }.bytes(1) };
        QString asked;
        app.answerNextQuestion(false, asked);
        app.paste(server.serve("/api/opds/first-key", feed));
        QTRY_VERIFY(asked.contains("holds a key"));
        QCOMPARE(saved, QStringList());

        app.answerNextQuestion(true, asked);
        const QUrl kept = server.serve("/api/opds/second-key", feed);
        app.paste(kept);
        QTRY_COMPARE(saved, QStringList{ kept.toString() + " Harbour Library" });
    }

    void aBareAddressOffersHttpAndLeadsToTheCatalogue()
    {
        HttpServer server;
        serveLibrary(server, 1);
        server.serve("/",
                     { "<!doctype html><html><head><link rel=alternate href='/opds/1' "
                       "type='application/atom+xml;profile=opds-catalog'></head></html>" });
        Visitor app;
        QTimer::singleShot(0, &app.window, [&server, window = &app.window] {
            auto *dialog = window->findChild<QInputDialog *>();
            dialog->setTextValue(server.url("").authority());
            dialog->accept();
        });
        QString asked;
        app.answerNextQuestion(true, asked);
        app.find<QAction>("addLink")->trigger();
        QTRY_COMPARE(app.titles(), firstPage);
        QVERIFY2(asked.contains("does not answer over https"), qPrintable(asked));
    }

    void theWaitForABusyServerIsShownAndCanBeCancelled()
    {
        HttpServer server;
        Visitor app;
        app.paste(server.serve("/", { .headers = { "Retry-After: 100" }, .status = 429 }));
        QTRY_VERIFY(app.find("activity")->accessibleName().contains("is busy"));
        app.click("cancel");
        QTRY_VERIFY(!app.find("cancel")->isVisible());
        QCOMPARE(server.requests().size(), 1);
    }

    void droppedFilesMakeNoRequestUntilAsked()
    {
        HttpServer server;
        Visitor app;
        const QByteArray cover = server.serve("/cover", { png() }).toEncoded();
        const Feed feed = { .books = { { "Odes", { { server.url("/o").toEncoded() } }, cover } } };
        QVERIFY(app.drop({ app.write("loan.lcpl", licenceFor(server.serve("/b", { lockedEpub() }))),
                           app.write("feed.xml", feed.bytes(1)) }));
        app.select({ app.row("feed.xml") });
        app.select({ app.row("loan.lcpl") });
        QTRY_VERIFY(app.find("fetchBook")->isVisible());
        QVERIFY(server.requests().isEmpty());

        app.select({ app.row("feed.xml") });
        app.click("openCatalogue");
        QTRY_COMPARE(requestsFor(server, "/cover"), 1);
        app.select({ app.row("loan.lcpl") });
        app.click("fetchBook");
        QTRY_COMPARE(app.shelf->rowCount(), 1);
        QCOMPARE(app.stored().value(0).title(), "Locked Tide");
        QCOMPARE(app.stored().value(0).protection, "lcp");
    }
};

REGISTER_TEST(TestCatalogues)
#include "tst_catalogues.moc"

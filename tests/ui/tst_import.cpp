#include "driver.h"
#include "support/feeds.h"

class ImportTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void importsAndUndoes()
    {
        Driver app;
        app.importTwoBooks();
        QVERIFY(app.find<QLabel>("headline")->text().contains("2 book"));
        QTRY_VERIFY(app.spoken(0, 0).endsWith("Imported"));
        QCOMPARE(app.review->tickedCount(), 0);
        QString asked;
        app.answerNextQuestion(false, asked);
        app.click("undo");
        QVERIFY2(asked.contains("import of 2 book"), qPrintable(asked));
        QVERIFY(app.find("summary")->isVisible());
        app.answerNextQuestion(true, asked);
        app.click("undo");
        QTRY_COMPARE(app.shelf->rowCount(), 0);
        QCOMPARE(filesBelow(app.path("shelf")), QStringList("shelf.sqlite"));
        QTRY_COMPARE(app.review->tickedCount(), 2);
    }

    void leavesBooksInPlace()
    {
        Driver app;
        app.find<QComboBox>("mode")->setCurrentIndex(1);
        QVERIFY(app.drop({ app.write("a.epub", epub()) }));
        QVERIFY(app.find<QAbstractButton>("import")->text().endsWith("in place"));
        app.importTicked();
        QTRY_COMPARE(app.shelf->rowCount(), 1);
        QCOMPARE(app.shelf->urlAt(0), QUrl::fromLocalFile(app.path("a.epub")));
        QVERIFY(app.find<QLabel>("headline")->text().endsWith("listed in place"));
        QVERIFY(app.find<QLabel>("summaryPlace")->text().contains("keep the originals"));
        QVERIFY(!app.find("trashOriginals")->isEnabled());
    }

    void importsASkippedFileAnyway()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("cut.epub", epub().chopped(99)) }));
        QTRY_VERIFY(app.details().contains("Why it stays out"));
        app.click("importAnyway");
        QTRY_COMPARE(app.shelf->rowCount(), 1);
    }

    void closingMidImportAsksFirst()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", epub()) }));
        bool asked = false;
        app.agree(asked);
        app.find<QAbstractButton>("import")->click();
        QVERIFY(app.window.close());
        QVERIFY(asked);
    }

    void whatACalibreLibraryLosesIsNamedFirst()
    {
        Driver app;
        app.write("lib/Example Author/Weir (1)/a.epub", epub());
        app.write("lib/metadata.db", QByteArray("SQLite format 3").append(200, '\0'));
        QVERIFY(app.drop({ app.path("lib") }));
        QVERIFY(app.find("losses")->isVisible());
        const QString text = app.find("losses")->accessibleName();
        QVERIFY2(text.contains("Keep the calibre library"), qPrintable(text));
    }

    void aSecondDropShowsWhatIsNew()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("notes.txt", "Buy rope.\n") }));
        app.importTwoBooks();
        QVERIFY(app.drop({ app.writeTracks("tracks") }));
        QCOMPARE(app.outline(), "Readium Audiobook: Causeway | Offered: Documents: notes");
        QTRY_COMPARE(app.find<QTreeView>("review")->currentIndex(), app.entry(0, 0));
        QVERIFY(app.drop({ app.path("b.pdf") }));
        QVERIFY(app.spoken(0, 0).endsWith("Already on the shelf"));
        QTRY_COMPARE(app.find<QTreeView>("review")->currentIndex(), app.entry(0, 0));
    }

    void aSlowDownloadIsNamedAndCanBeSkipped()
    {
        HttpServer server;
        Driver app;
        server.serve("/slow", { .body = epub({ "Slow" }), .stallAfter = 99 });
        server.serve("/quick", { epub({ "Quick" }) });
        const Feed feed = { .books = { { "Slow", { { "/slow" } } },
                                       { "Quick", { { "/quick" } } } } };
        app.window.add({ server.serve("/feed", { feed.bytes(1) }).toString() });
        QTRY_COMPARE(app.outline(), "EPUB: Slow, Quick");
        app.review->setTicked({}, true);
        app.click("import");
        QTRY_VERIFY_WITH_TIMEOUT(app.spoken(0, 1).endsWith("Imported"), 20'000);
        QTRY_VERIFY(app.find("skip")->isVisible());
        QVERIFY(app.find("activity")->accessibleName().contains("Slow"));
        app.click("skip");
        QTRY_VERIFY(app.find("summary")->isVisible());
        QVERIFY(app.find("decision")->accessibleDescription().contains("skipped"));
        QCOMPARE(app.stored().size(), 1);
    }

    void choosesAnotherShelfAndRemembersIt()
    {
        Driver app;
        app.importTwoBooks();
        connect(&app.window, &MainWindow::settingsChanged, this,
                [](const Settings &settings) { settings.save(); });
        app.window.openShelf(app.path("other"));
        QTRY_COMPARE(app.shelf->rowCount(), 0);
        QCOMPARE(Settings::load().shelf, app.path("other"));
        QVERIFY(!Settings::load().geometry.isEmpty());
    }

    void importsWhatArrivesInTheWatchedFolder()
    {
        Driver app;
        app.write("watched/old.pdf", pdf());
        auto *watcher = app.window.findChild<FolderWatcher *>();
        watcher->setInterval(std::chrono::milliseconds(30));
        QSignalSpy started(watcher, &FolderWatcher::started);
        const QSignalSpy arrived(watcher, &FolderWatcher::arrived);
        app.window.watch(app.path("watched"));
        QVERIFY(started.wait(longestWaitMs));

        const QString partial = app.write("watched/a.epub.part", epub());
        app.write("watched/b.mobi", mobi({ "Dunes" }));
        QTRY_COMPARE(app.shelf->rowCount(), 1);
        QVERIFY(QFile::rename(partial, app.path("watched/a.epub")));
        QTRY_COMPARE(app.shelf->rowCount(), 2);
        app.write("watched/c.epub", webPage());
        QTRY_COMPARE(app.outline(), "Needs attention: c.epub");
        QCOMPARE(arrived.size(), 3);

        app.writeTracks("elsewhere");
        QVERIFY(QDir().rename(app.path("elsewhere"), app.path("watched/Causeway")));
        QTRY_COMPARE(app.shelf->rowCount(), 3);
        QCOMPARE(app.stored().size(), 3);
    }
};

REGISTER_TEST(ImportTest)
#include "tst_import.moc"

#include "driver.h"

class ImportTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void importsAndUndoes()
    {
        Driver app;
        app.importTwoBooks();
        QVERIFY(app.find<QLabel>("headline")->text().contains("2 book"));
        QTRY_VERIFY(app.spoken(0, 0).contains("Already on the shelf"));
        QCOMPARE(app.review->tickedCount(), 0);
        app.click("undo");
        QTRY_COMPARE(app.shelf->rowCount(), 0);
        QCOMPARE(filesBelow(app.path("shelf")), QStringList("shelf.sqlite"));
        QTRY_COMPARE(app.review->tickedCount(), 2);
    }

    void leavesBooksInPlace()
    {
        Driver app;
        app.find<QComboBox>("mode")->setCurrentIndex(1);
        app.importTwoBooks();
        QCOMPARE(app.shelf->urlAt(1), QUrl::fromLocalFile(app.path("a.epub")));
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
        QVERIFY(started.wait());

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

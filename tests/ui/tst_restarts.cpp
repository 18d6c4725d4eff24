// The window is left running, closed, and started again.

#include "driver.h"

#include <QtGui/QScreen>

class RestartsTest : public QObject
{
    Q_OBJECT

    /// Windows one after another, each with the settings that the last has saved.
    struct Runs : Scratch
    {
        Runs() { Settings{ .shelf = path("shelf") }.save(); }

        void start()
        {
            if (window)
                QVERIFY(window->close());
            window.reset();
            meanwhile();
            meanwhile = [] {};
            window = std::make_unique<MainWindow>(Settings::load());
            connect(window.get(), &MainWindow::settingsChanged,
                    [](const Settings &settings) { settings.save(); });
            watcher()->setInterval(std::chrono::milliseconds(30));
            window->show();
        }

        void watch(const QString &folder) const
        {
            QSignalSpy started(watcher(), &FolderWatcher::started);
            window->watch(path(folder));
            QVERIFY(started.wait(longestWaitMs));
        }

        [[nodiscard]] FolderWatcher *watcher() const
        {
            return window->findChild<FolderWatcher *>();
        }
        [[nodiscard]] int books() const { return window->findChild<ShelfModel *>()->rowCount(); }
        [[nodiscard]] QWidget *find(const char *name) const
        {
            return window->findChild<QWidget *>(name);
        }

        std::function<void()> meanwhile = [] {};
        std::unique_ptr<MainWindow> window;
    };

private Q_SLOTS:
    void theWatchLastsAndCatchesUp()
    {
        Runs app;
        app.write("watched/old.pdf", pdf({ "Old" }));
        app.start();
        app.watch("watched");
        app.start();
        app.meanwhile = [&app] { app.write("watched/a.epub", epub()); };
        app.start();
        QCOMPARE(Settings::load().watchedFolder, app.path("watched"));
        QTRY_COMPARE(app.books(), 1);

        app.start();
        const QSignalSpy arrived(app.watcher(), &FolderWatcher::arrived);
        app.write("watched/b.mobi", mobi({ "Dunes" }));
        QTRY_COMPARE(app.books(), 2);
        QCOMPARE(arrived.first().first().toStringList(), QStringList(app.path("watched/b.mobi")));
    }

    void aMissingWatchedFolderIsNamed()
    {
        Runs app;
        app.write("watched/old.pdf", pdf({ "Old" }));
        app.start();
        app.watch("watched");
        app.meanwhile = [&app] { QVERIFY(QDir().rename(app.path("watched"), app.path("moved"))); };
        app.start();
        QTRY_VERIFY(app.find("missingFolder")->isVisible());
        QVERIFY(app.find("missingFolder")->accessibleName().contains(app.path("watched")));

        app.write("moved/a.epub", epub());
        app.window->watch(app.path("moved"), FolderWatcher::Start::CatchingUp);
        QTRY_COMPARE(app.books(), 1);
        QVERIFY(!app.find("missingFolder")->isVisible());
    }

    void aMissingShelfIsNotStartedAnew()
    {
        Runs app;
        app.write("watched/old.pdf", pdf({ "Old" }));
        app.start();
        app.watch("watched");
        app.write("watched/a.epub", epub());
        QTRY_COMPARE(app.books(), 1);
        app.meanwhile = [&app] { QVERIFY(QDir().rename(app.path("shelf"), app.path("moved"))); };
        app.start();
        // Not even until the shelf has been looked for.
        QCOMPARE(app.find("activity")->accessibleName(), "");
        QTRY_VERIFY(app.find("locateShelf")->isVisible());
        app.window->add({ app.write("watched/b.mobi", mobi({ "Dunes" })) });
        QTRY_VERIFY(app.find("shelfPlace")->accessibleName().contains("missing"));
        QTRY_COMPARE(app.window->findChild<ReviewModel *>()->tickedCount(), 1);
        QVERIFY(!app.find("import")->isEnabled());

        app.window->openShelf(app.path("moved"));
        QTRY_COMPARE(app.books(), 2);
        QVERIFY(!QFile::exists(app.path("shelf")));
    }

    void aShelfThatGoesAwayTakesNoImport()
    {
        Driver app;
        app.importTwoBooks();
        QVERIFY(app.drop({ app.write("c.mobi", mobi({ "Cove" })) }));
        QVERIFY(QDir().rename(app.path("shelf"), app.path("moved")));
        app.importTicked();
        QVERIFY(app.find("decision")->accessibleDescription().contains("no longer in"));
        QVERIFY(!QFile::exists(app.path("shelf")));
    }

    void itStartsWhereItWasLeftAndFitsTheScreen()
    {
        Runs app;
        app.start();
        // With room for a title bar.
        QCOMPARE_LT(app.window->height() + 40, app.window->screen()->availableSize().height());
        app.window->findChild<QTabWidget *>()->setCurrentIndex(1);
        app.start();
        QVERIFY(app.window->findChild<ShelfTab *>()->isVisible());
    }
};

REGISTER_TEST(RestartsTest)
#include "tst_restarts.moc"

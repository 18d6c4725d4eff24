#include "driver.h"

#include <QtGui/QDesktopServices>
#include <QtWidgets/QListView>

class ImportTest : public QObject
{
    Q_OBJECT

    QUrl m_opened;

public Q_SLOTS:
    void noteOpened(const QUrl &url) { m_opened = url; }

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

    void theSummaryGivesEachFailuresReason()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", epub()), app.write("b.pdf", pdf()) }));
        QVERIFY(QFile::remove(app.path("b.pdf")));
        app.click("import");
        QTRY_VERIFY(app.find("reasons")->isVisible());
        const QString reasons = app.find<QTextEdit>("reasons")->toPlainText();
        QVERIFY(reasons.contains("b.pdf") && reasons.contains("No such file"));
    }

    void leavesBooksInPlace()
    {
        Driver app;
        app.find<QComboBox>("mode")->setCurrentIndex(1);
        app.importTwoBooks();
        QCOMPARE(app.shelf->urlAt(0), QUrl::fromLocalFile(app.path("a.epub")));
    }

    void importsASkippedFileAnyway()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("cut.epub", epub().chopped(99)) }));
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

    void browsesOpensAndRemoves()
    {
        Driver app;
        app.importTwoBooks();
        app.click("showShelf");
        app.find<QComboBox>("shelfFormat")->setCurrentIndex(1);
        QCOMPARE(app.shelf->rowCount(), 1);
        app.find<QComboBox>("shelfFormat")->setCurrentIndex(0);
        QTest::keyClicks(app.find("shelfSearch"), "dune");
        QTRY_COMPARE(app.shelf->rowCount(), 1);

        const QUrl file = QUrl::fromLocalFile(app.path("shelf/PDF/Example Author - Dunes.pdf"));
        auto *grid = app.find<QListView>("grid");
        grid->setFocus();
        QTest::keySequence(grid, QKeySequence::SelectAll);
        const std::unique_ptr<QMimeData> dragged(app.shelf->mimeData({ app.shelf->index(0, 0) }));
        QCOMPARE(dragged->urls(), QList{ file });
        QDesktopServices::setUrlHandler("file", this, "noteOpened");
        app.find<QAction>("openBook")->trigger();
        QTRY_COMPARE(m_opened, file);
        app.find<QAction>("showInFolder")->trigger();
        QTRY_COMPARE(m_opened, QUrl::fromLocalFile(app.path("shelf/PDF/")));
        QDesktopServices::unsetUrlHandler("file");

        bool asked = false;
        app.agree(asked);
        QTest::keyClick(grid, Qt::Key_Delete);
        QTRY_COMPARE(app.shelf->rowCount(), 0);
        QVERIFY(asked && !QFileInfo::exists(file.toLocalFile()));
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
        app.write("watched/b.mobi", mobi());
        QTRY_COMPARE(app.shelf->rowCount(), 1);
        QVERIFY(QFile::rename(partial, app.path("watched/a.epub")));
        QTRY_COMPARE(app.shelf->rowCount(), 2);
        app.write("watched/c.epub", webPage());
        QTRY_COMPARE(app.outline(), "Needs attention: c.epub");
        QCOMPARE(arrived.size(), 3);
    }
};

REGISTER_TEST(ImportTest)
#include "tst_import.moc"

#include "shelfdriver.h"

/// Putting books on an e-reader.
class ExportingTest : public QObject
{
    Q_OBJECT

    static QString textOf(const ShelfDriver &app, const char *label)
    {
        return app.find<QLabel>(label)->text();
    }

    static void chooseFolder(ShelfDriver &app)
    {
        QVERIFY(QDir().mkpath(app.path("reader")));
        app.click("chooseExportFolder");
        app.chooseFile(app.path("reader"));
    }

    /// Returns the headline of the summary.
    static QString finish(ShelfDriver &app)
    {
        QSignalSpy exported(app.service, &ShelfService::exported);
        app.click("export");
        return exported.wait(30'000) ? textOf(app, "exportHeadline") : QString();
    }

    static void close(ShelfDriver &app)
    {
        const QPointer dialog = app.find("export")->window();
        QTest::keyClick(dialog, Qt::Key_Escape);
        QTRY_VERIFY(!dialog);
        app.activate();
    }

    static QStringList booksBelow(const QString &folder)
    {
        return filesBelow(folder).filter(QRegularExpression("\\.(epub|pdf)$"));
    }

private Q_SLOTS:
    void exportsTheSelectionAndThenOnlyWhatIsNew()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.clickRow(app.grid, "Salt Marsh");
        app.retype("editTitle", "Brine");
        app.press(Qt::CTRL | Qt::Key_E);
        chooseFolder(app);
        QVERIFY(finish(app).startsWith("Exported: 1 book"));
        QCOMPARE(booksBelow(app.path("reader")), QStringList("Example Author/Brine.epub"));
        close(app);

        app.grid->selectAll();
        app.press(Qt::CTRL | Qt::Key_E);
        app.find<QComboBox>("exportFormat")->setCurrentText("All versions");
        QVERIFY(finish(app).startsWith("Exported: 2 book"));
        QVERIFY(textOf(app, "exportAdvice").startsWith("Already there: 1 book"));
        QCOMPARE(booksBelow(app.path("reader")).size(), 3);
        close(app);

        QVERIFY(QDir(app.path("reader")).removeRecursively());
        app.press(Qt::CTRL | Qt::Key_E);
        QCOMPARE(finish(app), "The export could not be finished");
        QVERIFY(!QFileInfo::exists(app.path("reader")));
    }

    void exportsASidebarRowToADeviceAndSaysWhatStayedBehind()
    {
        ShelfDriver app;
        const QString storage = "run/gvfs/mtp:host=Example_Reader/Storage/";
        app.write(storage + "documents/mine.txt", "mine");
        app.write(storage + "system/version.txt", "1");
        const QByteArray usual = qgetenv("XDG_RUNTIME_DIR");
        const auto reset = qScopeGuard([&usual] { qputenv("XDG_RUNTIME_DIR", usual); });
        qputenv("XDG_RUNTIME_DIR", app.path("run").toUtf8());
        app.stockTwoWorks();
        app.stock({ app.write("c.pdf", pdf({ "Wrack" })) });

        app.clickRow(app.sidebar, "Example Author");
        QTest::keyClick(app.sidebarMenu(), Qt::Key_E);
        auto *folder = app.find<QComboBox>("exportFolder");
        QTRY_VERIFY(folder->findText("Example Reader", Qt::MatchStartsWith) >= 0);
        QCOMPARE(folder->window()->focusWidget(), folder);
        QVERIFY(app.find("export")->property("default").toBool());
        folder->setCurrentIndex(folder->findText("Example Reader", Qt::MatchStartsWith));
        app.find<QComboBox>("exportFormat")->setCurrentText("Only EPUB");
        app.find<QComboBox>("exportPattern")->setCurrentText("Author - Title");
        QVERIFY(finish(app).startsWith("Exported: 1 book"));
        QVERIFY(app.find<QTextEdit>("exportSummary")
                        ->toPlainText()
                        .contains("“Wrack”: It has no file of that format."));
        QCOMPARE(booksBelow(app.path(storage + "documents")),
                 QStringList("Example Author - Salt Marsh.epub"));
    }

    void aCancelledExportSaysHowFarItGot()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.grid->selectAll();
        app.press(Qt::CTRL | Qt::Key_E);
        chooseFolder(app);
        // The worker waits for the shelf's lock, with the export queued behind that.
        Shelf other(app.path("shelf"));
        QVERIFY(other.open(Shelf::Mode::Existing));
        other.whileLocked([&app] {
            app.service->correct(
                    { { app.shelf->bookAt(0).id, correctionOf(Field::Title, "Ebb") } });
            app.click("export");
            QTest::keyClick(app.find("export")->window(), Qt::Key_Escape);
        });
        QTRY_COMPARE(textOf(app, "exportHeadline"), "The export was cancelled");
        QVERIFY(textOf(app, "exportAdvice").startsWith("2 file"));
        QCOMPARE(booksBelow(app.path("reader")), QStringList());
    }
};

REGISTER_TEST(ExportingTest)
#include "tst_exporting.moc"

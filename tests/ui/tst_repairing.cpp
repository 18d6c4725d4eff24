#include "shelfdriver.h"

/// Missing files, and Check and Repair.
class RepairingTest : public QObject
{
    Q_OBJECT

    static QString headlineOf(const ShelfDriver &app)
    {
        return app.find<QLabel>("repairHeadline")->text();
    }

private Q_SLOTS:
    void aMissingFileIsMarkedAndLocated()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        const QString copy = app.path("shelf/EPUB/Example Author - Salt Marsh.epub");
        QVERIFY(QFile::rename(copy, app.path("elsewhere")));
        app.service->refresh();
        QTRY_COMPARE(app.shelf->stateAt(1).text, "Missing");
        QVERIFY(app.shelf->urlAt(1).path().endsWith(".pdf"));
        app.clickRow(app.sidebar, "Missing files");
        QCOMPARE(app.titles(), "Salt Marsh");
        app.clickRow(app.grid, "Salt Marsh");
        QCOMPARE(app.find<QAbstractButton>("openFile")->text(), "Locate…");

        app.click("openFile");
        app.chooseFile(app.path("marsh.pdf"));
        QTRY_VERIFY(app.window.findChild<QMessageBox *>());
        QVERIFY(app.window.findChild<QMessageBox *>()->text().contains("not this book"));
        app.window.findChild<QMessageBox *>()->accept();

        app.find<QAction>("locateBook")->trigger();
        app.chooseFile(app.path("elsewhere"));
        QTRY_COMPARE(app.titles(), "Dunes, Salt Marsh");
        QCOMPARE(app.shelf->stateAt(1).text, "");
        QCOMPARE(readFile(copy), readFile(app.path("elsewhere")));
    }

    void locatingOneFileFindsThoseThatMovedWithIt()
    {
        ShelfDriver app;
        app.stock({ "--in-place", app.write("before/sea/a.epub", epub()),
                    app.write("before/sea/a.pdf", pdf()),
                    app.write("before/land/b.pdf", pdf({ "Dunes" })),
                    app.write("before/c.pdf", pdf({ "Wrack" })) });
        QVERIFY(QDir().rename(app.path("before"), app.path("after")));
        app.write("after/c.pdf", pdf({ "Another" }));
        app.service->refresh();
        QTRY_COMPARE(app.shelf->stateAt(0).text, "Missing");
        app.clickRow(app.sidebar, "Missing files");
        app.clickRow(app.grid, "Dunes");
        app.press(Qt::Key_Return);
        app.chooseFile(app.path("after/land/b.pdf"));
        QTRY_COMPARE(app.titles(), "Wrack");
        QVERIFY(!app.window.findChild<QMessageBox *>());
    }

    void aMovedShelfIsNamedAndLocated()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        QVERIFY(QDir().rename(app.path("shelf"), app.path("moved")));
        app.service->refresh();
        QTRY_VERIFY(app.find("locateShelf")->isVisible());
        QVERIFY(app.find<QLabel>("shelfMessage")->text().contains(app.path("shelf")));
        QTimer::singleShot(0, &app.window, [&app] {
            auto *name = app.window.findChild<QLineEdit *>("fileNameEdit");
            name->setText(app.path("moved"));
            QTest::keyClick(name, Qt::Key_Return);
        });
        app.click("locateShelf");
        QTRY_COMPARE(app.titles(), "Dunes, Salt Marsh");
    }

    void anUnpackedBookIsLocatedByItsMimetypeFile()
    {
        ShelfDriver app;
        app.stock({ "--in-place", app.unpack("before", epubParts()) });
        QVERIFY(QDir().rename(app.path("before"), app.path("after")));
        app.service->refresh();
        QTRY_COMPARE(app.shelf->stateAt(0).text, "Missing");
        app.clickRow(app.grid, "Salt Marsh");
        app.press(Qt::Key_Return);
        app.chooseFile(app.path("after/mimetype"));
        QTRY_COMPARE(app.shelf->urlAt(0), QUrl::fromLocalFile(app.path("after")));
        QTRY_COMPARE(app.shelf->stateAt(0).text, "");
    }

    void aSoundShelfNeedsNoRepair()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.find<QAction>("checkAndRepair")->trigger();
        QTRY_COMPARE(headlineOf(app), "The shelf is in order");
        QVERIFY(!app.find("repair")->isVisible());
    }

    void checksAndRepairsOnlyWhenAsked()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        QVERIFY(QFile::rename(app.path("shelf/PDF/Other Writer - Dunes.pdf"),
                              app.path("shelf/PDF/<b>mine.pdf")));
        QVERIFY(QFile::remove(app.path("shelf/PDF/Example Author - Salt Marsh.pdf")));
        app.write("shelf/EPUB/stray.epub", epub({ "Wrack" }));
        app.find<QAction>("checkAndRepair")->trigger();
        QTRY_VERIFY(headlineOf(app).startsWith("4 problem"));
        const auto *findings = app.find<QTextEdit>("findings");
        QVERIFY(findings->toPlainText().contains("PDF/<b>mine.pdf"));
        QCOMPARE(app.stored("title"), "Dunes, Salt Marsh, Salt Marsh");

        app.click("repair");
        QTRY_VERIFY(headlineOf(app).startsWith("1 problem"));
        QVERIFY(findings->toPlainText().startsWith("Left to you\nPDF/Example Author - Salt"));
        QCOMPARE(app.titles(), "Wrack, Dunes, Salt Marsh");
        QVERIFY(app.shelf->urlAt(1).path().endsWith("mine.pdf"));
        QTRY_COMPARE(app.shelf->stateAt(1).text + '|' + app.shelf->stateAt(2).text, "|Missing");
    }

    void offersARepairWhenTheDatabaseIsUnusable_data()
    {
        QTest::addColumn<bool>("isLost");
        QTest::newRow("lost") << true;
        QTest::newRow("damaged") << false;
    }

    void offersARepairWhenTheDatabaseIsUnusable()
    {
        QFETCH(bool, isLost);
        ShelfDriver app;
        app.stockTwoWorks();
        app.press(Qt::CTRL | Qt::Key_1);
        QVERIFY(QFile::remove(app.path("shelf/shelf.sqlite")));
        if (!isLost)
            app.write("shelf/shelf.sqlite", QByteArray(8192, 'x'));
        app.service->refresh();
        app.click("offerRepair");
        app.click("repair");
        QTRY_COMPARE(headlineOf(app), "The shelf is repaired");
        QCOMPARE(app.titles(), "Dunes, Salt Marsh");
        QVERIFY(app.grid->isVisible());
        QCOMPARE(app.tool({ "check" }).status, 0);
    }

    void escapeCancelsTheCheck()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        const QSignalSpy checked(app.service, &ShelfService::checked);
        app.find<QAction>("checkAndRepair")->trigger();
        const QPointer dialog = app.find("repairHeadline")->window();
        QTest::keyClick(dialog, Qt::Key_Escape);
        QTRY_VERIFY(!dialog);
        app.find<QAction>("checkAndRepair")->trigger();
        QTRY_COMPARE(headlineOf(app), "The shelf is in order");
        QCOMPARE(checked.size(), 1);
    }
};

REGISTER_TEST(RepairingTest)
#include "tst_repairing.moc"

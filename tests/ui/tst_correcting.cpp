#include "shelfdriver.h"

/// Corrections and removals on the shelf, and Ctrl+Z.
class CorrectingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aCorrectionGoesToEveryVersionAndIsTakenBack()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        const QStringList files = filesBelow(app.path("shelf"));
        app.clickRow(app.grid, "Salt Marsh");
        app.press(Qt::Key_F2);
        QTest::keyClicks(app.window.focusWidget(), "Brine");
        app.press(Qt::Key_Return);
        QTRY_COMPARE(app.titles(), "Dunes, Brine");
        QCOMPARE(app.selectedTitles(), "Brine");
        QVERIFY(app.find("editTitle")->hasFocus());
        QCOMPARE(app.find<QLabel>("titleSource")->text(), "Corrected by you");
        QCOMPARE(app.stored("title"), "Brine, Brine, Dunes");
        QVERIFY(QFileInfo::exists(app.path("shelf/PDF/Example Author - Brine.pdf")));

        QCOMPARE(app.find<QAction>("undo")->text(), "&Undo: Correction");
        app.press(QKeySequence::Undo);
        QTRY_COMPARE(app.titles(), "Dunes, Salt Marsh");
        QCOMPARE(app.find<QTextEdit>("editTitle")->toPlainText(), "Salt Marsh");
        QCOMPARE(filesBelow(app.path("shelf")), files);
        app.press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
        QTRY_COMPARE(app.titles(), "Dunes, Brine");
        QCOMPARE(app.stored("title"), "Brine, Brine, Dunes");
        app.press(Qt::Key_Escape);
        QVERIFY(app.grid->hasFocus());
    }

    void twentyBooksAreCorrectedByKeyboardAlone()
    {
        ShelfDriver app;
        QStringList files;
        for (int number = 1; number <= 20; ++number)
            files.append(
                    app.write(QString("%1.fb2").arg(number),
                              fb2({ "Scan " + QByteArray::number(number), "Nobody Yet", {} })));
        app.stock(files + QStringList(app.write("z.epub", epub({ "Wrack", "Ilse Varnow" }))));
        const QSignalSpy resets(app.shelf, &QAbstractItemModel::modelReset);
        app.press(QKeySequence::Find);
        app.press(Qt::Key_Down);
        app.press(Qt::Key_F2);
        // Each new title sorts ahead of the last, and the keys do not wait for the disk.
        QStringList titles;
        for (char letter = 't'; letter >= 'a'; --letter) {
            app.type(titles.emplace_back(QString("Book of ") + letter));
            app.press(Qt::Key_Down);
        }
        QCOMPARE(app.selectedTitles(), "Wrack");
        QTRY_COMPARE(app.titles(), titles.join(", ") + ", Wrack");

        app.press(Qt::Key_Escape);
        app.press(Qt::Key_Left);
        app.press(Qt::SHIFT | Qt::Key_Home);
        app.press(Qt::Key_F2);
        app.type("\tvarn");
        app.press(Qt::Key_Down);
        app.type("\tTides\t1\r");
        QTRY_COMPARE(app.shelf->bookAt(19).seriesIndex.value_or(0), 20);
        QCOMPARE(app.shelf->bookAt(0).seriesIndex, 1);
        QCOMPARE(app.shelf->bookAt(7).authors, QStringList("Ilse Varnow"));
        QCOMPARE(resets.size(), 0);
        app.press(Qt::Key_F5);
        QVERIFY(app.titles().startsWith("Book of a, Book of b"));
        QCOMPARE(app.tool({ "list", "--search", "varnow tides" }).json().size(), 20);
    }

    void oneTitleMergesNoBooksUnasked_data()
    {
        QTest::addColumn<bool>("joins");
        QTest::newRow("kept apart") << false;
        QTest::newRow("joined") << true;
    }

    void oneTitleMergesNoBooksUnasked()
    {
        QFETCH(const bool, joins);
        ShelfDriver app;
        app.stock({ app.write("a.epub", epub()), app.write("a.pdf", pdf()),
                    app.write("b.fb2", fb2({ "Dunes", "Example Author", {} })) });
        app.grid->selectAll();
        QString shown;
        app.answering(
                joins, [&] { app.retype("editTitle", "Coast"); }, [&] { shown = app.titles(); });
        QCOMPARE(shown, "Coast, Coast");
        QTRY_COMPARE(app.titles(), joins ? "Coast" : "Coast, Coast");

        app.grid->selectAll();
        app.find<QAction>("resetBooks")->trigger();
        QTRY_COMPARE(app.stored("title"), "Dunes, Salt Marsh, Salt Marsh");
        QCOMPARE(app.shelf->rowCount(), joins ? 1 : 2);
    }

    void aChangeByAnotherProgramIsNotMissedBehindACorrection()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.clickRow(app.grid, "Salt Marsh");
        QCOMPARE(app.tool({ "edit", QString::number(app.shelf->bookAt(0).id), "--title", "Ebb" })
                         .status,
                 0);
        app.retype("editTitle", "Wrack");
        QTRY_COMPARE(app.titles(), "Ebb, Wrack");
    }

    void correctsTheDescriptionAndTheEdition()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.clickRow(app.grid, "Salt Marsh");
        app.click("moreFields");
        app.retype("editPublisher", "Example Press");
        app.retype("editDescription", "Reeds.");
        app.retype("editLanguage", "es");
        app.click("moreFields");
        QTRY_VERIFY(app.detailsText().contains(QRegularExpression("(Spanish|español)\n")));
        QVERIFY(app.detailsText().contains("Reeds.\nEdition\nExample Press"));
        QVERIFY(app.detailsText().contains("Length\n1 page"));
        QCOMPARE(app.tool({ "list", "--search", "reeds press" }).json().size(), 2);
    }

    void correctsSeveralBooksAtOnce()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.clickRow(app.grid, "Dunes");
        app.clickRow(app.grid, "Salt Marsh", Qt::ControlModifier);
        app.retype("editAuthors", "First Example; Second Example");
        app.retype("editSeries", "Coasts");
        QTRY_COMPARE(app.shelf->bookAt(0).series, "Coasts");
        QCOMPARE(app.stored("series"), "Coasts, Coasts, Coasts");
        app.clickRow(app.sidebar, "Second Example");
        QCOMPARE(app.selectedTitles(), "Dunes, Salt Marsh");
        app.click("useFileName");
        QTRY_COMPARE(app.titles(), "sand hills, marsh");

        // Each is one step, however quickly the keys come.
        for (int step = 0; step < 3; ++step)
            app.press(QKeySequence::Undo);
        QTRY_COMPARE(app.shelf->bookAt(0).authors, QStringList("Other Writer"));
        QCOMPARE(app.titles(), "Dunes, Salt Marsh");
        QVERIFY(app.shelf->bookAt(1).series.isEmpty());
    }

    void whatIsTypedGoesToTheBookThatItWasTypedFor()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.clickRow(app.grid, "Dunes");
        app.press(Qt::Key_F2);
        QTest::keyClicks(app.window.focusWidget(), "Wrack");
        app.clickRow(app.grid, "Salt Marsh");
        QTRY_COMPARE(app.titles(), "Wrack, Salt Marsh");
        QCOMPARE(app.selectedTitles(), "Salt Marsh");

        app.press(Qt::Key_F2);
        QTest::keyClicks(app.window.focusWidget(), "Brine");
        QVERIFY(app.window.close());
        QTRY_COMPARE(app.titles(), "Wrack, Brine");
    }

    void aNumberKeepsTheVersionsOfAWorkTogether()
    {
        ShelfDriver app;
        const QByteArray series = "<meta name='calibre:series' content='Tides'/>";
        app.stock({ app.write("a.epub", app.epubWith({}, series)), app.write("a.pdf", pdf()) });
        app.clickRow(app.grid, "Salt Marsh");
        app.retype("editNumber", "3");
        QTRY_COMPARE(app.shelf->bookAt(0).seriesIndex.value_or(0), 3);
        QCOMPARE(app.titles(), "Salt Marsh");
        QCOMPARE(app.stored("series"), "Tides, Tides");
    }

    void aPictureDroppedOnTheCoverReplacesIt()
    {
        ShelfDriver app;
        app.stock({ app.write("a.epub", epub({ .cover = png(200, 300, 0x0000ff) })) });
        app.clickRow(app.grid, "Salt Marsh");
        const auto shown = [&app] {
            const QRect cell = app.grid->visualRect(app.shelf->index(0, 0));
            const QColor colour = app.grid->viewport()->grab(cell).toImage().pixelColor(
                    cell.width() / 2, cell.height() / 3);
            return colour.hsvSaturation() < 200 ? -1 : (colour.hsvHue() + 30) / 60 % 6 * 60;
        };
        QTRY_COMPARE(shown(), 240);
        // The third gets the name that the first had.
        for (const int hue : { 0, 120, 60 }) {
            QMimeData data;
            data.setUrls({ QUrl::fromLocalFile(
                    app.write("cover.png",
                              png(200, 300, QColor::fromHsv(hue, 255, 255).rgb() & 0xffffff))) });
            QDragEnterEvent enter(Testing::DragPoint(9, 9), Qt::CopyAction, &data, Qt::LeftButton,
                                  {});
            QDropEvent drop({ 9, 9 }, Qt::CopyAction, &data, Qt::LeftButton, {});
            QApplication::sendEvent(app.find("editCover"), &enter);
            QApplication::sendEvent(app.find("editCover"), &drop);
            QTRY_COMPARE(shown(), hue);
        }
        app.press(QKeySequence::Undo);
        QTRY_COMPARE(shown(), 120);
    }

    void aRemovalIsTakenBackThoughTheOriginalsAreGone()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        const QStringList files = filesBelow(app.path("shelf"));
        QVERIFY(QFile::remove(app.path("marsh.epub")));
        app.clickRow(app.grid, "Salt Marsh");
        QVERIFY(app.confirming([&] { app.press(Qt::Key_Delete); }).contains("2 file"));
        QTRY_COMPARE(app.titles(), "Dunes");
        QCOMPARE(app.selectedTitles(), "Dunes");

        app.press(QKeySequence::Undo);
        QTRY_COMPARE(app.selectedTitles(), "Salt Marsh");
        QCOMPARE(app.shelf->chipsAt(1).size(), 2);
        QCOMPARE(filesBelow(app.path("shelf")), files);
        QCOMPARE(app.tool({ "check" }).status, 0);
    }

    void removingWithinAFormatSparesTheOtherVersions()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.clickRow(app.sidebar, "EPUB");
        app.clickRow(app.grid, "Salt Marsh");
        QVERIFY(app.confirming([&] { app.press(Qt::Key_Delete); }).contains("other versions stay"));
        QTRY_COMPARE(app.titles(), "Dunes, Salt Marsh");
        QCOMPARE(app.stored("mediaType"), "application/pdf, application/pdf");
    }

    void removesOneFileOfAWork()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.clickRow(app.grid, "Salt Marsh");
        QTest::mouseClick(app.window.findChildren<QWidget *>("fileMenu").last(), Qt::LeftButton);
        QWidget *menu = QApplication::activePopupWidget();
        QVERIFY(menu);
        QVERIFY(app.confirming([menu] { QTest::keyClick(menu, Qt::Key_R); }).contains("Marsh.pdf"));
        QTRY_COMPARE(app.shelf->chipsAt(1).size(), 1);
        QCOMPARE(app.shelf->chipsAt(1).first().text, "EPUB");
    }

    void undoKeepsToTheTabThatIsShownAndSparesImports()
    {
        ShelfDriver app;
        app.stock({ app.write("a.epub", epub()) });
        app.clickRow(app.grid, "Salt Marsh");
        app.retype("editTitle", "Brine");
        QTRY_COMPARE(app.titles(), "Brine");
        app.stock({ app.write("b.pdf", pdf({ "Dunes" })), app.write("b.epub", epub({ "Dunes" })) });

        const QAction *undo = app.find<QAction>("undo");
        app.press(Qt::CTRL | Qt::Key_1);
        QVERIFY(!undo->isEnabled());
        app.press(Qt::CTRL | Qt::Key_2);
        app.press(QKeySequence::Undo);
        QTRY_COMPARE(app.titles(), "Dunes, Salt Marsh");
        QVERIFY(!undo->isEnabled());

        const QString question =
                app.confirming([&] { app.find<QAction>("undoLastImport")->trigger(); });
        QVERIFY2(question.contains(QRegularExpression("of 1 book.* in 2 file")),
                 qPrintable(question));
        QTRY_COMPARE(app.titles(), "Salt Marsh");
    }

    void theSidebarUndoesAnImportWithItsCorrections()
    {
        ShelfDriver app;
        app.stock({ app.write("a.epub", epub()) });
        app.stock({ app.write("b.pdf", pdf({ "Dunes" })) });
        app.clickRow(app.grid, "Salt Marsh");
        app.retype("editTitle", "Brine");
        QTRY_COMPARE(app.titles(), "Dunes, Brine");

        app.sidebar->setFocus();
        app.press(Qt::Key_End);
        QWidget *menu = app.sidebarMenu();
        QVERIFY(menu);
        QVERIFY(!app.confirming([menu] { QTest::keyClick(menu, Qt::Key_U); }).isEmpty());
        QTRY_COMPARE(app.titles(), "Dunes");
        QTRY_VERIFY(!app.find<QAction>("undo")->isEnabled());
    }

    void aFailedCorrectionSaysWhyAndShowsWhatIsStored()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.clickRow(app.grid, "Dunes");
        // A file where the shelf needs its folder for work in progress.
        QDir(app.path("shelf/.incoming")).removeRecursively();
        app.write("shelf/.incoming", "mine");
        app.retype("editTitle", "Wrack");
        QTRY_VERIFY(app.window.findChild<QMessageBox *>());
        QVERIFY(app.window.findChild<QMessageBox *>()->text().contains("Dunes"));
        QCOMPARE(app.find<QTextEdit>("editTitle")->toPlainText(), "Dunes");
        QVERIFY(!app.find<QAction>("undo")->isEnabled());
    }
};

REGISTER_TEST(CorrectingTest)
#include "tst_correcting.moc"

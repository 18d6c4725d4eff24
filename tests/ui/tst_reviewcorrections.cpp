#include "driver.h"

class ReviewCorrectionsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void anImportCarriesTheCorrections()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", epub()) }));
        QTRY_COMPARE(app.find<QLabel>("titleSource")->text(), "From the book");
        app.retype("editTitle", "Brine");
        app.retype("editAuthors", "Example One; Example Two");
        QCOMPARE(app.outline(), "EPUB: Brine");
        QCOMPARE(app.find<QLabel>("titleSource")->text(), "Corrected by you");

        app.importTicked();
        const Book book = app.stored().value(0);
        QCOMPARE(book.description().title, "Brine");
        QCOMPARE(book.description().authors, QStringList({ "Example One", "Example Two" }));
        QCOMPARE(readFile(app.path("shelf/" + book.path)), epub());
    }

    void whatIsBeingTypedGoesWithTheImport()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", epub()) }));
        QTRY_VERIFY(app.find("editTitle")->isVisible());
        QTest::keyClick(app.find("review"), Qt::Key_F2);
        QCOMPARE(QApplication::focusWidget(), app.find("editTitle"));
        QTest::keySequence(app.find("editTitle"), QKeySequence::SelectAll);
        QTest::keyClicks(app.find("editTitle"), "Brine");
        QTest::keyClick(app.find("editTitle"), Qt::Key_Return, Qt::ControlModifier);
        QTRY_VERIFY(app.find("summary")->isVisible());
        QCOMPARE(app.stored().value(0).description().title, "Brine");
    }

    void severalBooksAreCorrectedAtOnce()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("Ebb.epub", epub({ "Bay" })),
                           app.write("Flood.epub", epub({ "Cove" })),
                           app.write("Neap.epub", epub({ "Dunes" })) }));
        app.select({ app.entry(0, 0), app.entry(0, 1) });
        app.retype("editSeries", "Tides");
        app.click("useFileName");
        QCOMPARE(app.outline(), "EPUB: Ebb, Flood, Dunes");

        app.importTicked();
        QCOMPARE(app.stored().size(), 3);
        for (const Book &book : app.stored())
            QCOMPARE(book.description().series, book.description().title == "Dunes" ? "" : "Tides");
    }

    void aPictureDroppedOnTheCoverReplacesIt()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", epub()) }));
        QTRY_VERIFY(app.find("editCover")->isVisible());
        QMimeData data;
        data.setUrls({ QUrl::fromLocalFile(app.write("red.png", png(60, 90, 0xff0000))) });
        QDragEnterEvent enter(Testing::DragPoint(5, 5), Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({ 5, 5 }, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(app.find("editCover"), &enter);
        QApplication::sendEvent(app.find("editCover"), &drop);
        QTRY_COMPARE(app.review->store().at(0).correction.coverFile, app.path("red.png"));
        QCOMPARE(app.outline(), "EPUB: Salt Marsh");

        app.importTicked();
        const QColor colour =
                QImage(app.path("shelf/" + app.stored().value(0).coverPath)).pixel(9, 9);
        QVERIFY(colour.red() > 200 && colour.blue() < 50);
    }

    void aSeriesIsCorrectedByKeyboardWithoutLosingThePlace()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("1.epub", epub({ "Bay" })),
                           app.write("2.epub", epub({ "Cove" })),
                           app.write("3.epub", epub({ "Dunes" })) }));
        app.find<QComboBox>("reviewOrder")->setCurrentIndex(int(ReviewModel::Order::Title));
        QWindow *keys = app.window.windowHandle();
        app.select({ app.entry(0, 0) });
        QTest::keyClick(keys, Qt::Key_F2);
        QTest::keySequence(keys, QKeySequence::SelectAll);
        for (const char *title : { "Zulu", "Yawl", "Xebec" }) {
            QTest::keyClicks(QApplication::focusWidget(), title);
            QTest::keyClick(keys, Qt::Key_PageDown);
        }
        QCOMPARE(app.outline(), "EPUB: Zulu, Yawl, Xebec");

        app.select({ app.entry(0, 2), app.entry(0, 0), app.entry(0, 1) });
        app.retype("editSeries", "Tides");
        app.retype("editNumber", "4");
        app.importTicked();
        QMap<QString, double> numbers;
        for (const Book &book : app.stored())
            numbers.insert(book.description().title, book.description().seriesIndex.value_or(0));
        QCOMPARE(numbers.values(), QList<double>({ 6, 5, 4 }));
    }

    void undoAndRedoStayInTheTabThatIsShown()
    {
        Driver app;
        app.importTwoBooks();
        app.window.findChild<ShelfService *>()->correct(
                { { 1, correctionOf(Field::Title, "Kept") } });
        QVERIFY(app.drop({ app.write("c.epub", epub({ "Bay" })) }));
        QTRY_VERIFY(app.find("editTitle")->isVisible());
        app.retype("editTitle", "Brine");
        app.find("review")->setFocus();
        QTest::keySequence(app.window.windowHandle(), QKeySequence::Undo);
        QCOMPARE(app.outline(), "EPUB: Bay");
        QVERIFY(!app.find<QAction>("undo")->isEnabled());
        app.find<QAction>("redo")->trigger();
        QCOMPARE(app.outline(), "EPUB: Brine");
        QTRY_COMPARE(std::ranges::count(app.stored(), "Kept", &Book::title), 1);
    }

    void splitAndJoinKeepTheOrderAndTheCorrections()
    {
        Driver app;
        for (int number = 0; const char *name : { "Opening", "Middle", "Finale" }) {
            app.write(QString("in/%1.mp3").arg(name),
                      id3({ { "TALB", "Causeway" },
                            { "TIT2", name },
                            { "TRCK", QByteArray::number(++number) },
                            { "TCON", "Audiobook" } })
                              + mp3Frames().repeated(10));
        }
        QVERIFY(app.drop({ app.path("in") }));
        const auto tracks = [&app] {
            QStringList titles(app.entry(0, 0).data().toString());
            for (int row = 0; row < app.review->rowCount(app.entry(0, 0)); ++row)
                titles.append(app.review->index(row, 0, app.entry(0, 0)).data().toString());
            return titles.join(' ');
        };
        QTRY_VERIFY(app.find("editTitle")->isVisible());
        app.retype("editTitle", "Glass");
        app.retype("editSeries", "Roads");
        app.click("split");
        QVERIFY(app.waitForReview());
        app.click("join");
        QCOMPARE(tracks(), "Glass Opening Middle Finale");

        app.find<QAction>("undo")->trigger();
        QCOMPARE(app.review->tickedCount(), 3);
        app.find<QAction>("undo")->trigger();
        QCOMPARE(app.review->tickedCount(), 1);
        for (int steps = 0; steps < 2; ++steps)
            app.find<QAction>("redo")->trigger();

        app.select({ app.review->index(2, 0, app.entry(0, 0)) });
        for (int presses = 0; presses < 3; ++presses)
            QTest::keyClick(app.window.windowHandle(), Qt::Key_Up, Qt::AltModifier);
        QCOMPARE(tracks(), "Glass Finale Opening Middle");
        app.find<QAction>("undo")->trigger();
        QCOMPARE(tracks(), "Glass Opening Finale Middle");

        app.importTicked();
        const Book book = app.stored().value(0);
        QCOMPARE(book.description().series, "Roads");
        const QByteArray packed = readFile(app.path("shelf/" + book.path));
        QVERIFY(packed.contains("Finale") && packed.indexOf("Finale") < packed.indexOf("Middle"));
    }

    void aCorrectionReachesEveryVersion()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", epub()), app.write("b.pdf", pdf()) }));
        app.select({ app.entry(0, 0) });
        app.retype("editTitle", "Brine");
        QCOMPARE(app.outline(), "EPUB: Brine | PDF: Brine");
        app.importTicked();
        QTRY_COMPARE(app.shelf->rowCount(), 1);
    }

    void nothingMergesOrVanishesWithoutAQuestion()
    {
        Driver app;
        QVERIFY(app.drop(
                { app.write("a.epub", epub({ "Bay" })), app.write("b.epub", epub({ "Cove" })) }));
        app.select({ app.entry(0, 0), app.entry(0, 1) });
        QString asked;
        app.answerNextQuestion(false, asked);
        app.retype("editTitle", "Coast");
        QTRY_VERIFY(asked.contains("versions of one"));
        QCOMPARE(app.outline(), "EPUB: Bay, Cove");

        app.retype("editSeries", "Tides");
        app.answerNextQuestion(false, asked);
        app.click("clear");
        QVERIFY(asked.startsWith("Clear the list?") && !app.review->isEmpty());
        app.answerNextQuestion(false, asked);
        QVERIFY(!app.window.close());
        QVERIFY(asked.contains("would be lost"));
    }

    void aTitleFromTheNameSaysSo()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("Tide Tables.pdf", pdf({ "" })) }));
        QCOMPARE(app.outline(), "PDF: Tide Tables");
        QTRY_COMPARE(app.find<QLabel>("titleSource")->text(), "From the file name");
    }
};

REGISTER_TEST(ReviewCorrectionsTest)
#include "tst_reviewcorrections.moc"

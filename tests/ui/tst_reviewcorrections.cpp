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

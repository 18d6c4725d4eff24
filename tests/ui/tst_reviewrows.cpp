#include "driver.h"

using ReadiumMime::MediaType;

class ReviewRowsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void offersOfOneProjectFoldIntoOneRow()
    {
        Driver app;
        app.write("drop/oars/main.py", "print(1)\n");
        for (const char *name : { "oars/sfx/jump.wav", "oars/menu/click.wav", "beep.wav" })
            app.write("drop/" + QString(name), wav());
        app.write("drop/a.epub", epub());
        app.drop({ app.path("drop") });
        const QModelIndex loose = app.review->index(1, 0);
        const QModelIndex game = app.review->index(2, 0);
        QCOMPARE(loose.data().toString(), "Offered: Sounds");
        QCOMPARE(game.data().toString(), "Offered: Sounds in “oars”");
        QCOMPARE(app.review->rowCount(game), 2);
        const auto *view = qobject_cast<QTreeView *>(app.find("review"));
        QVERIFY(view->isExpanded(loose) && !view->isExpanded(game));
        app.review->setData(game, Qt::Checked, Qt::CheckStateRole);
        QCOMPARE(app.review->tickedCount(), 3);
    }

    void anAudiobookIsOneRowThatUnfolds()
    {
        Driver app;
        QVERIFY(app.drop({ app.writeTracks("in") }));
        QCOMPARE(app.review->tickedCount(), 1);
        QVERIFY2(app.spoken(0, 0).contains(QRegularExpression("^Causeway, 3 track.*, 5 s")),
                 qPrintable(app.spoken(0, 0)));

        auto *view = app.find<QTreeView>("review");
        const QModelIndex last = app.review->index(2, 0, app.entry(0, 0));
        QVERIFY(view->visualRect(last).isEmpty());
        app.select({ app.entry(0, 0) });
        QTest::keyClick(view, Qt::Key_Right);
        QVERIFY(!view->visualRect(last).isEmpty());
        QCOMPARE(last.data(Qt::AccessibleTextRole).toString(), "Tide 3, 2 s");
    }

    void aGroupIsSplitAndJoined()
    {
        Driver app;
        QVERIFY(app.drop({ app.writeTracks("in") }));
        app.click("split");
        QCOMPARE(app.review->tickedCount(), 3);
        QVERIFY(app.waitForReview());

        app.select({ app.entry(0, 0), app.entry(0, 1) });
        QTest::keyClick(app.find("review"), Qt::Key_J, Qt::ControlModifier);
        QCOMPARE(app.review->tickedCount(), 2);
        app.importTicked();
        const QList<Book> books = app.stored();
        QCOMPARE(books.size(), 2);
        QCOMPARE(std::ranges::count(books, MediaType::readiumAudiobook(), &Book::mediaType), 1);
    }

    void picturesAreJoinedButBooksAreNot()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", epub()), app.write("b.epub", epub({ "Bay" })),
                           app.write("front.png", png()), app.write("rear.png", png(7)) }));
        app.select({ app.entry(0, 0), app.entry(0, 1) });
        QVERIFY(!app.find("join")->isVisible());
        app.select({ app.entry(1, 0), app.entry(1, 1) });
        app.click("join");
        app.importTicked();
        QCOMPARE(std::ranges::count(app.stored(), MediaType::cbz(), &Book::mediaType), 1);
    }

    void aBookInAnArchiveSaysWhereItIsFrom()
    {
        Driver app;
        const Parts books = { { "new/a.epub", epub() }, { "new/b.epub", epub({ "Bay" }) } };
        QVERIFY(app.drop({ app.write("bundle.zip", zip(books)) }));
        QCOMPARE(app.outline(), "EPUB: Salt Marsh, Bay");
        QVERIFY(app.spoken(0, 1).contains("From bundle.zip"));
        QTRY_VERIFY(app.details().contains("new/a.epub"));
        app.importTicked();
        QCOMPARE(app.stored().size(), 2);
    }

    void aCopyInTheDropIsUnticked()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a (1).epub", epub()), app.write("a.epub", epub()) }));
        QCOMPARE(app.review->tickedCount(), 1);
        const int id = app.review->tickedIds().first();
        QCOMPARE(app.review->store().at(id).fileName, "a.epub");
        const int copy = 1 - app.review->indexOf(id).row();
        QVERIFY(app.spoken(0, copy).endsWith("Duplicate"));
        app.select({ app.entry(0, copy) });
        QVERIFY(app.details().contains("exact copy of " + app.path("a.epub")));
    }

    void aCopyWithoutATitleIsNamedAfterItsOwnFile()
    {
        Driver app;
        const QByteArray comic = zip(pages());
        QVERIFY(app.drop({ app.write("Ebb.cbz", comic), app.write("Flood Tide.cbz", comic) }));
        QCOMPARE(app.review->tickedCount(), 1);
        QCOMPARE(app.outline(), "Comic Book Archive: Ebb, Flood Tide");
    }

    void ofTwoCopiesTheCataloguedOneStaysTicked()
    {
        Driver app;
        app.unpack("in",
                   { { "a.epub", epub() },
                     { "Deed/a longer name.epub", epub() },
                     { "Deed/metadata.opf", opf("<dc:title>Deed</dc:title>") } });
        QVERIFY(app.drop({ app.path("in") }));
        QCOMPARE(app.review->tickedCount(), 1);
        QCOMPARE(app.review->store().at(app.review->tickedIds().first()).description.title, "Deed");
    }

    void otherVersionsAreShownBeforeTheImport()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", epub()), app.write("b.mobi", mobi()) }));
        QVERIFY(app.spoken(0, 0).endsWith("Several versions"));
        app.importTicked();
        QTRY_COMPARE(app.shelf->rowCount(), 1);

        app.click("back");
        app.click("clear");
        QVERIFY(app.drop({ app.write("c.fb2", fb2()) }));
        QVERIFY(app.spoken(0, 0).endsWith("Another version on the shelf"));
        QCOMPARE(app.review->tickedCount(), 1);
    }

    void onlyBytesThatAreThereAreAlreadyOnTheShelf()
    {
        Driver app;
        app.importTwoBooks();
        app.click("back");
        app.click("clear");
        app.write("shelf/PDF/Example Author - Dunes.pdf", "emptied");
        QVERIFY(app.drop({ app.path("a.epub"), app.path("b.pdf") }));
        QVERIFY(app.spoken(0, 0).endsWith("Already on the shelf"));
        QVERIFY(!app.spoken(1, 0).contains("on the shelf"));
        QCOMPARE(app.review->tickedCount(), 1);
    }
};

REGISTER_TEST(ReviewRowsTest)
#include "tst_reviewrows.moc"

#include "shelfdriver.h"

/// Finding a book by any field, and tidying names and versions.
class FindingTest : public QObject
{
    Q_OBJECT

    static void rename(ShelfDriver &app, const QString &row, const QString &name)
    {
        app.clickRow(app.sidebar, row);
        app.press(Qt::Key_F2);
        QVERIFY(qobject_cast<QLineEdit *>(app.window.focusWidget()));
        app.type(name + '\r');
    }

private Q_SLOTS:
    void findsByAnyFieldTagOrRating()
    {
        ShelfDriver app;
        const QByteArray more = "<dc:description>Among the reeds.</dc:description>"
                                "<dc:publisher>Example Press</dc:publisher><dc:date>1987</dc:date>"
                                "<dc:identifier>urn:isbn:9780306406157</dc:identifier>"
                                "<dc:subject>Birds</dc:subject>";
        app.stock({ app.write("loan-0042.epub", app.epubWith({}, more)),
                    app.write("b.epub", ShelfDriver::volume("Ebb", "1")) });
        auto *search = app.find<QLineEdit>("shelfSearch");
        for (const char *words :
             { "reeds", "press", "1987", "978-0-306-40615-7", "birds", "loan-0042" }) {
            search->setText(words);
            QCOMPARE(app.titles(), "Salt Marsh");
        }

        app.clickRow(app.sidebar, "Tides");
        app.click("searchAll");
        QCOMPARE(app.selectedTitles(), "Salt Marsh");
        search->clear();
        QTest::keyClick(app.find("editRating"), Qt::Key_4);
        QTRY_COMPARE(app.shelf->workAt(1).rating, 4);
        for (const char *row : { "Birds", "★★★★" }) {
            app.clickRow(app.sidebar, "All books");
            app.clickRow(app.sidebar, row);
            QCOMPARE(app.titles(), "Salt Marsh");
        }

        app.clickRow(app.sidebar, "All books");
        app.clickRow(app.grid, "Ebb");
        QTest::keyClick(app.find("editRating"), Qt::Key_2);
        QTRY_COMPARE(app.shelf->workAt(0).rating, 2);
        app.find<QComboBox>("shelfOrder")->setCurrentText("By rating");
        QCOMPARE(app.titles(), "Salt Marsh, Ebb");
    }

    void renamesAndMergesAnAuthor()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        rename(app, "Example Author", "Ilse Varnow");
        QTRY_COMPARE(app.sidebar->currentIndex().data(), "Ilse Varnow");
        QCOMPARE(app.titles(), "Salt Marsh");
        QVERIFY(QFileInfo::exists(app.path("shelf/PDF/Ilse Varnow - Salt Marsh.pdf")));

        const auto merge = [&] { rename(app, "Other Writer", "ilse varnow"); };
        QVERIFY(app.answering(false, merge).startsWith("Merge “Other Writer” into “Ilse Varnow”?"));
        QCOMPARE(app.service->undoStack()->count(), 1);
        app.confirming(merge);
        QTRY_COMPARE(app.titles(), "Dunes, Salt Marsh");
        QCOMPARE(app.shelf->bookAt(0).authors, QStringList("Ilse Varnow"));
        app.find<QAction>("undo")->trigger();
        QTRY_COMPARE(app.shelf->bookAt(0).authors, QStringList("Other Writer"));
    }

    void renamesASeriesAndRemovesATag()
    {
        ShelfDriver app;
        app.stock({ app.write("a.epub", ShelfDriver::volume("Ebb", "2")) });
        rename(app, "Tides", "Waters");
        QTRY_COMPARE(app.shelf->bookAt(0).series, "Waters");
        QCOMPARE(app.shelf->bookAt(0).seriesIndex, 2);

        app.clickRow(app.grid, "Ebb");
        app.retype("editTags", "Sea; Unread");
        QTRY_COMPARE(app.shelf->bookAt(0).tags.size(), 2);
        app.clickRow(app.sidebar, "Unread");
        QVERIFY(app.confirming([&] {
                       QTest::keyClick(app.sidebarMenu(), Qt::Key_M);
                   }).contains("“Unread” off 1"));
        QTRY_COMPARE(app.shelf->bookAt(0).tags, QStringList("Sea"));
    }

    void partsAndJoinsVersions()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.clickRow(app.grid, "Salt Marsh");
        app.press(Qt::CTRL | Qt::SHIFT | Qt::Key_J);
        QTRY_COMPARE(app.titles(), "Dunes, Salt Marsh, Salt Marsh");

        app.grid->selectAll();
        QVERIFY(app.confirming([&] { app.press(Qt::CTRL | Qt::Key_J); }).startsWith("Join 3 book"));
        QTRY_COMPARE(app.shelf->rowCount(), 1);
        QCOMPARE(app.shelf->workAt(0).files.size(), 3);

        QTest::mouseClick(app.window.findChildren<QWidget *>("fileMenu").first(), Qt::LeftButton);
        app.press(Qt::Key_M);
        QTRY_COMPARE(app.shelf->rowCount(), 2);
        for (const int works : { 1, 3, 2 }) {
            app.press(QKeySequence::Undo);
            QTRY_COMPARE(app.shelf->rowCount(), works);
        }
        QTRY_COMPARE(app.selectedTitles(), "Salt Marsh");
    }
};

REGISTER_TEST(FindingTest)
#include "tst_finding.moc"

#include "shelfdriver.h"
#include "ui/browse/filerow.h"

#include <QtGui/QAccessible>
#include <QtGui/QDesktopServices>
#include <QtWidgets/QFocusFrame>
#include <QtWidgets/QHeaderView>
#include <QtWidgets/QScrollBar>

class BrowsingTest : public QObject
{
    Q_OBJECT

    QUrl m_opened;

    static QString outlineOf(const QAbstractItemModel *model, const QModelIndex &parent = {})
    {
        QStringList rows;
        for (int row = 0; row < model->rowCount(parent); ++row) {
            const QModelIndex index = model->index(row, 0, parent);
            rows.append(index.data().toString() + ' '
                        + (model->hasChildren(index)
                                   ? '(' + outlineOf(model, index) + ')'
                                   : index.data(Qt::AccessibleDescriptionRole).toString().left(1)));
        }
        return rows.join(", ");
    }

public Q_SLOTS:
    void noteOpened(const QUrl &url) { m_opened = url; }

private Q_SLOTS:
    void showsAWorkOnceWithAChipForEachFormat()
    {
        ShelfDriver app;
        QTRY_VERIFY(app.find<QLabel>("shelfMessage")->text().contains("empty"));
        app.stockTwoWorks();
        const QList<Badge> chips = app.shelf->chipsAt(1);
        QCOMPARE(chips.size(), 2);
        QCOMPARE(chips[0].text + chips[1].text, "EPUBPDF");
        QCOMPARE(app.shelf->index(1, 0).data(Qt::AccessibleDescriptionRole).toString().simplified(),
                 "Example Author · EPUB, PDF");
    }

    void theSidebarFiltersByFormatAuthorAndImport()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.stock({ app.write("a.epub", ShelfDriver::volume("Ebb", "1")) });
        const QAbstractItemModel *parts = app.sidebar->model();
        QVERIFY2(outlineOf(parts).startsWith(
                         "All books 3, Formats (EPUB 2, PDF 2), Authors (Example Author 2, Other "
                         "Writer 1), Book series (Tides 1), Imports ("),
                 qPrintable(outlineOf(parts)));

        app.clickRow(app.sidebar, "PDF");
        QCOMPARE(app.titles(), "Dunes, Salt Marsh");
        QVERIFY(app.shelf->urlAt(1).path().endsWith(".pdf"));
        app.clickRow(app.sidebar, "Other Writer");
        QCOMPARE(app.titles(), "Dunes");
        app.clickRow(app.sidebar, "Book series");
        QCOMPARE(app.titles(), "Dunes");
        QVERIFY(!app.sidebar->isExpanded(app.sidebar->currentIndex()));
        app.press(Qt::Key_Down);
        app.press(Qt::Key_Down);
        QCOMPARE(app.titles(), "Ebb");
        app.press(Qt::Key_Home);
        QCOMPARE(app.titles(), "Ebb, Dunes, Salt Marsh");
    }

    void aWholeVersionComesAheadOfADamagedOne()
    {
        ShelfDriver app;
        const QByteArray whole = zip(with(epubParts(), { "book/long.txt", QByteArray(9000, 'a') }));
        app.stock({ "--force", app.write("cut.epub", whole.chopped(3000)) });
        QCOMPARE(app.shelf->stateAt(0).text, "Damaged");
        app.stock({ app.write("whole.epub", whole) });
        QCOMPARE(app.titles(), "Salt Marsh");
        QCOMPARE(readFile(app.shelf->urlAt(0).toLocalFile()), whole);
    }

    void aSeriesIsInOrder()
    {
        ShelfDriver app;
        app.stock({ app.write("a.epub", ShelfDriver::volume("Anchor", "10")),
                    app.write("b.epub", ShelfDriver::volume("Breakers", "2.5")),
                    app.write("c.epub", ShelfDriver::volume("Current", "2")) });
        app.clickRow(app.sidebar, "Tides");
        QCOMPARE(app.titles(), "Current, Breakers, Anchor");
        app.clickRow(app.sidebar, "All books");
        QCOMPARE(app.titles(), "Anchor, Breakers, Current");
    }

    void sortsInBothViewsAndKeepsTheSelection()
    {
        ShelfDriver app;
        app.stock({ app.write("a.epub", epub({ "Tide 10", "Abel Example" })),
                    app.write("b.epub", epub({ "Tide 9", "" })) });
        app.stock({ app.write("c.epub", epub({ "Wrack", "Émile Example" })) });
        QCOMPARE(app.titles(), "Wrack, Tide 9, Tide 10");
        app.clickRow(app.grid, "Tide 9");
        auto *order = app.find<QComboBox>("shelfOrder");
        order->setCurrentText("By author");
        QCOMPARE(app.titles(), "Tide 10, Wrack, Tide 9");
        app.click("shelfReverse");
        QCOMPARE(app.titles(), "Tide 9, Wrack, Tide 10");

        app.find<QComboBox>("shelfView")->setCurrentText("List");
        QHeaderView *header = app.find<QTreeView>("list")->header();
        QVERIFY(header->isVisible());
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, { 30, 5 });
        QCOMPARE(app.titles(), "Tide 9, Tide 10, Wrack");
        QCOMPARE(order->currentText(), "By title");
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, { 60, 5 });
        QCOMPARE(app.titles(), "Wrack, Tide 10, Tide 9");
        QCOMPARE(header->sortIndicatorOrder(), Qt::DescendingOrder);
        QCOMPARE(app.selectedTitles(), "Tide 9");

        Settings settings;
        connect(&app.window, &MainWindow::settingsChanged, this,
                [&settings](const Settings &changed) { settings = changed; });
        QVERIFY(app.window.close());
        const MainWindow again(settings);
        QTRY_COMPARE(again.findChild<ShelfModel *>()->index(1, 0).data(), "Tide 10");
        QVERIFY(again.findChild<ShelfModel *>()->query().isReversed);
    }

    void sortsAsALibraryDoes()
    {
        ShelfDriver app;
        app.stock({ app.write("a.epub", epub({ "The Crossing", "Ilse Varnow" })),
                    app.write("b.epub", epub({ "Shore Birds", "Odo Pellam" })) });
        QCOMPARE(app.titles(), "The Crossing, Shore Birds");
        app.find<QComboBox>("shelfOrder")->setCurrentText("By author");
        QCOMPARE(app.titles(), "Shore Birds, The Crossing");
        QVERIFY(outlineOf(app.sidebar->model()).contains("Authors (Odo Pellam 1, Ilse Varnow 1)"));
    }

    void anImportIsNamedAfterItsFolder()
    {
        ShelfDriver app;
        app.stock({ app.write("Downloads/sea/a.epub", epub()),
                    app.write("Downloads/seals/b.pdf", pdf({ "Dunes" })) });
        QVERIFY(outlineOf(app.sidebar->model()).contains("Imports (Downloads, "));
    }

    void theListCutsNoDateAndKeepsADraggedWidth()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.window.resize(1180, 680);
        app.find<QComboBox>("shelfView")->setCurrentText("List");
        auto *list = app.find<QTreeView>("list");
        const int added = int(ShelfOrder::Added);
        QTRY_COMPARE_GT(
                list->columnWidth(added),
                list->fontMetrics().horizontalAdvance(app.shelf->index(0, added).data().toString())
                        + 8);
        QVERIFY(list->isColumnHidden(int(ShelfOrder::Series)));

        const int width = list->columnWidth(0);
        QWindow *handle = app.window.windowHandle();
        const QPoint edge = list->header()->viewport()->mapTo(&app.window, QPoint(width - 1, 5));
        QTest::mousePress(handle, Qt::LeftButton, {}, edge);
        QTest::mouseMove(handle, edge + QPoint(40, 0));
        QTest::mouseRelease(handle, Qt::LeftButton, {}, edge + QPoint(40, 0));
        app.clickRow(app.sidebar, "PDF");
        QCOMPARE(list->columnWidth(0), width + 40);
    }

    void aSeriesCanBeOneStackAndCoversHaveASize()
    {
        ShelfDriver app;
        app.stock({ app.write("a.epub", ShelfDriver::volume("Anchor", "2")),
                    app.write("b.epub", ShelfDriver::volume("Wrack", "1")),
                    app.write("c.pdf", pdf({ "Dunes" })) });
        const auto tileHeight = [&app] {
            return app.grid->visualRect(app.shelf->index(0, 0)).height();
        };
        const int height = tileHeight();
        app.press(Qt::CTRL | Qt::Key_Minus);
        QCOMPARE_LT(tileHeight(), height);

        app.find<QAction>("stackSeries")->trigger();
        QCOMPARE(app.titles(), "Tides, Dunes");
        app.clickRow(app.grid, "Tides");
        app.retype("editTags", "Read");
        QTRY_COMPARE(app.tool({ "list", "--tag", "Read" }).json().size(), 2);
        app.grid->setFocus();
        app.press(Qt::Key_Return);
        QCOMPARE(app.titles(), "Wrack, Anchor");
    }

    void theFocusHasARing()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.press(QKeySequence::Find);
        app.press(Qt::SHIFT | Qt::Key_Tab);
        const auto *ring = app.window.findChild<QFocusFrame *>();
        QVERIFY(ring && ring->isVisible());
        QCOMPARE(ring->widget(), app.sidebar);
    }

    void helpHasTheManualAndTheKeys()
    {
        ShelfDriver app;
        app.press(Qt::Key_F1);
        QVERIFY(app.find<QTextEdit>("helpPage")->toPlainText().startsWith("The shelf tab"));
        delete app.find("helpPage")->window();
        app.find<QAction>("keys")->trigger();
        QVERIFY(app.find<QTextEdit>("helpPage")->toPlainText().contains("F2\nCorrect"));
    }

    void searchFoldsQuotesDashesAndAccents()
    {
        ShelfDriver app;
        app.stock({ app.write("a.epub", epub({ "L’Été 1914–1918" })), app.write("b.pdf", pdf()) });
        app.press(QKeySequence::Find);
        QTest::keyClicks(app.window.focusWidget(), "1914-1918 l'ete");
        QCOMPARE(app.titles(), "L’Été 1914–1918");
        app.press(Qt::Key_Return);
        QVERIFY(app.grid->hasFocus());
        QCOMPARE(app.selectedTitles(), app.titles());
        QTest::keyClicks(app.find("shelfSearch"), "x");
        QVERIFY(app.find("noMatch")->isVisible());
    }

    void theDetailsGiveTheDescriptionTheFilesAndTheTitlesSource()
    {
        ShelfDriver app;
        const QByteArray more = "<dc:description>A year among the reeds.</dc:description>"
                                "<dc:publisher>Example Press</dc:publisher>";
        app.stock({ app.write("a.pdf", pdf()), app.write("a.epub", app.epubWith({}, more)) });
        QVERIFY(app.detailsText().contains(app.path("shelf")));
        app.clickRow(app.grid, "Salt Marsh");
        QTRY_VERIFY(app.detailsText().contains("A year among the reeds."));
        QVERIFY(app.detailsText().contains(app.path("a.pdf")));
        QVERIFY(app.detailsText().contains("Example Press"));
        QCOMPARE(app.find<QLabel>("titleSource")->text(), "From the book");
        const QList<FileRow *> files = app.window.findChildren<FileRow *>();
        QCOMPARE(files.size(), 2);
        QVERIFY(files[1]->accessibleName().endsWith("a.pdf"));
    }

    void opensShowsAndDragsTheChosenFile()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        const auto fileOf = [&app](const char *name) {
            return QUrl::fromLocalFile(app.path("shelf/") + name);
        };
        const QUrl book = fileOf("EPUB/Example Author - Salt Marsh.epub");
        const std::unique_ptr<QMimeData> dragged(app.shelf->mimeData({ app.shelf->index(1, 0) }));
        QCOMPARE(dragged->urls(), QList{ book });

        QDesktopServices::setUrlHandler("file", this, "noteOpened");
        const auto reset = qScopeGuard([] { QDesktopServices::unsetUrlHandler("file"); });
        app.clickRow(app.grid, "Salt Marsh");
        app.press(Qt::Key_Return);
        QTRY_COMPARE(m_opened, book);
        app.find<QAction>("showBookInFolder")->trigger();
        QTRY_COMPARE(m_opened, fileOf("EPUB/"));
        QTest::mouseClick(app.window.findChildren<QWidget *>("openFile").last(), Qt::LeftButton);
        QTRY_COMPARE(m_opened, fileOf("PDF/Example Author - Salt Marsh.pdf"));
    }

    void aChangeByAnotherProgramKeepsThePlace()
    {
        ShelfDriver app;
        QStringList files;
        for (int number = 1; number <= 24; ++number)
            files.append(
                    app.write(QString("%1.fb2").arg(number),
                              fb2({ "Tide " + QByteArray::number(number), "Example Author", {} })));
        app.stock(files);
        app.find<QComboBox>("shelfOrder")->setCurrentText("By title");
        app.clickRow(app.sidebar, "Example Author");
        app.clickRow(app.grid, "Tide 20");
        const int scrolled = app.grid->verticalScrollBar()->value();
        QVERIFY(scrolled > 0);
        app.stock({ app.write("w.epub", epub({ "Wrack" })),
                    app.write("d.pdf", pdf({ "Dunes", "A" })) });
        QCOMPARE(app.shelf->rowCount(), 25);
        QCOMPARE(app.selectedTitles(), "Tide 20");
        QCOMPARE(app.grid->verticalScrollBar()->value(), scrolled);
    }

    void tabReachesEveryControlAndEachHasAName()
    {
        ShelfDriver app;
        app.stockTwoWorks();
        app.clickRow(app.grid, "Salt Marsh");
        app.sidebar->setFocus();
        QStringList stops;
        for (int step = 0; step < 19; ++step) {
            QWidget *stop = app.window.focusWidget();
            stops.append(stop->objectName());
            QVERIFY2(
                    !QAccessible::queryAccessibleInterface(stop)->text(QAccessible::Name).isEmpty(),
                    qPrintable(stops.last()));
            app.press(Qt::Key_Tab);
        }
        QCOMPARE(
                stops,
                QString("shelfSidebar shelfSearch shelfOrder shelfReverse shelfView grid editCover "
                        "editTitle editAuthors editSeries editTags editRating moreFields useFileName openFile fileMenu openFile fileMenu "
                        "workText")
                        .split(' '));
    }

    void fitsASmallScreenInBothDirections()
    {
        const auto reset = qScopeGuard([] { QApplication::setLayoutDirection(Qt::LeftToRight); });
        for (const auto direction : { Qt::LeftToRight, Qt::RightToLeft }) {
            QApplication::setLayoutDirection(direction);
            ShelfDriver app;
            app.stockTwoWorks();
            app.clickRow(app.grid, "Salt Marsh");
            app.window.resize(1024, 540);
            QTRY_COMPARE(app.window.size(), QSize(1024, 540));
            QVERIFY(app.window.minimumSizeHint().height() <= 540);
            const auto left = [&app](const char *name) {
                return app.find(name)->mapTo(&app.window, QPoint()).x();
            };
            QCOMPARE(left("shelfSidebar") < left("workDetails"), direction == Qt::LeftToRight);
            const QRect first = app.grid->visualRect(app.shelf->index(0, 0));
            const QRect second = app.grid->visualRect(app.shelf->index(1, 0));
            QCOMPARE(first.top(), second.top());
            QCOMPARE(first.left() < second.left(), direction == Qt::LeftToRight);
        }
    }
};

REGISTER_TEST(BrowsingTest)
#include "tst_browsing.moc"

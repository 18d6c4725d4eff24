#include "driver.h"
#include "ui/common/sidebardelegate.h"

#include <QtWidgets/QTreeWidgetItemIterator>

class ReviewSidebarTest : public QObject
{
    Q_OBJECT

    struct Mixed : Driver
    {
        QTreeWidget *sidebar = find<QTreeWidget>("reviewSidebar");

        Mixed()
        {
            QVERIFY(drop({ write("a.epub", epub({ "Bay" })), write("b.epub", epub({ "Cove" })),
                           write("c.pdf", pdf({ "Dunes" })), write("d.txt", "Some notes.\n"),
                           write("e.epub", webPage()), write("f.png", png()),
                           write("g.jpg", jpeg()) }));
        }

        [[nodiscard]] QList<QTreeWidgetItem *> rows() const
        {
            QList<QTreeWidgetItem *> all;
            for (QTreeWidgetItemIterator row(sidebar); *row; ++row)
                all.append(*row);
            return all;
        }

        /// As "EPUB 2 [x]".
        [[nodiscard]] QString line(int row) const
        {
            const QTreeWidgetItem *item = rows().at(row);
            const QVariant tick = item->data(0, Qt::CheckStateRole);
            return item->text(0) + ' ' + item->data(0, SidebarDelegate::CountRole).toString()
                    + (tick.isValid() ? QStringList{ " [ ]", " [-]", " [x]" }.at(tick.toInt())
                                      : "");
        }

        void choose(int row) const
        {
            QTest::mouseClick(sidebar->viewport(), Qt::LeftButton, {},
                              sidebar->visualItemRect(rows().at(row)).center());
        }

        void clickTick(int row) const
        {
            const QRect rect = sidebar->visualItemRect(rows().at(row));
            QTest::mouseClick(sidebar->viewport(), Qt::LeftButton, {},
                              { rect.left() + 9, rect.center().y() });
        }
    };

private Q_SLOTS:
    void listsEveryFormatThenTheRest()
    {
        const Mixed app;
        QCOMPARE(app.rows().size(), 8);
        QCOMPARE(app.line(0), "Everything 7 [x]");
        QCOMPARE(app.line(1), "EPUB 2 [x]");
        QCOMPARE(app.line(2), "PDF 1 [x]");
        QCOMPARE(app.line(3), "Offered 1 [ ]");
        QCOMPARE(app.line(4), "Needs attention 1");
        QCOMPARE(app.line(5), "Other files 2");
        QVERIFY(app.line(6).startsWith("JPEG") && app.line(7).startsWith("PNG"));
    }

    void choosingARowFiltersTheListButNotTheImport()
    {
        const Mixed app;
        app.choose(2);
        QCOMPARE(app.outline(), "PDF: Dunes");
        QCOMPARE(app.find<QTextEdit>("editTitle")->toPlainText(), "Dunes");
        QTest::keyClick(app.sidebar, Qt::Key_Down);
        QTest::keyClick(app.sidebar, Qt::Key_Down);
        QCOMPARE(app.outline(), "Needs attention: e.epub");
        app.choose(5);
        QCOMPARE(app.review->rowCount(), 2);
        app.importTicked();
        QCOMPARE(app.stored().size(), 3);
    }

    void theSectionsStayInViewBelowManyFormats()
    {
        const Mixed app;
        const auto *pinned = app.find<QTreeView>("pinnedSections");
        QVERIFY(!pinned->isVisible());
        app.sidebar->setMaximumHeight(5 * app.sidebar->sizeHintForRow(0));
        QTRY_VERIFY(pinned->isVisible());
        QTest::mouseClick(pinned->viewport(), Qt::LeftButton, {},
                          pinned->viewport()->rect().center());
        QCOMPARE(app.outline(), "Needs attention: e.epub");
    }

    void aRowTicksItsBooks()
    {
        const Mixed app;
        app.clickTick(1);
        QCOMPARE(app.line(0), "Everything 7 [-]");
        QCOMPARE(app.review->tickedCount(), 1);
        app.select({ app.entry(0, 0) });
        QTest::keyClick(app.find("review"), Qt::Key_Space);
        QCOMPARE(app.line(1), "EPUB 2 [-]");
    }

    void tickingEverythingLeavesOutWhatIsOnlyOffered()
    {
        const Mixed app;
        app.clickTick(0);
        QCOMPARE(app.review->tickedCount(), 0);
        app.clickTick(0);
        QCOMPARE(app.review->tickedCount(), 3);
        QCOMPARE(app.line(3), "Offered 1 [ ]");
    }

    void whatIsOfferedIsImportedOnceTicked()
    {
        const Mixed app;
        app.choose(3);
        QVERIFY(app.details().contains("Why it is only offered"));
        QTest::keyClick(app.sidebar, Qt::Key_Space);
        app.importTicked();
        QCOMPARE(app.stored().size(), 4);
    }
};

REGISTER_TEST(ReviewSidebarTest)
#include "tst_reviewsidebar.moc"

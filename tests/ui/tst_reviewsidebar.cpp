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
    void nestsTheFormatsUnderTheirKinds()
    {
        Mixed app;
        QVERIFY(app.drop({ app.write("h.cbz", zip(comicParts())), app.writeTracks("tracks") }));
        QStringList lines;
        for (int row = 0; row < app.rows().size(); ++row)
            lines.append((app.rows().at(row)->parent() ? "-" : "") + app.line(row));
        QCOMPARE(lines.first(12).join(", "),
                 "Everything 9 [x], Books 3 [x], -EPUB 2 [x], -PDF 1 [x], Comics 1 [x], "
                 "-Comic Book Archive 1 [x], Audio 1 [x], -Readium Audiobook 1 [x], Offered 1 [ ], "
                 "-Documents 1 [ ], Needs attention 1, Other files 2");
        QVERIFY(lines.contains("Just added 2"));
    }

    void choosingARowFiltersTheListButNotTheImport()
    {
        const Mixed app;
        app.choose(3);
        QCOMPARE(app.outline(), "PDF: Dunes");
        QCOMPARE(app.find<QTextEdit>("editTitle")->toPlainText(), "Dunes");
        for (int presses = 0; presses < 3; ++presses)
            QTest::keyClick(app.sidebar, Qt::Key_Down);
        QCOMPARE(app.outline(), "Needs attention: e.epub");
        app.choose(7);
        QCOMPARE(app.review->rowCount(), 2);
        app.importTicked();
        QCOMPARE(app.stored().size(), 3);
    }

    void showsOnlyABadgeOrAMissingField()
    {
        Mixed app;
        QVERIFY(app.drop({ app.write("locked.mobi", mobi({ "Locked" }, 6, 2)),
                           app.write("a (1).epub", epub({ "Bay" })),
                           app.write("nobody.pdf", pdf({ "Wrack", "" })) }));
        const auto only = [&app](const QString &title) {
            app.sidebar->setCurrentItem(app.sidebar->findItems(title, {}).value(0));
            return app.outline();
        };
        QCOMPARE(only("Protected"), "Mobipocket: Locked");
        QCOMPARE(only("Duplicate"), "EPUB: Bay");
        QCOMPARE(only("No author"), "PDF: Wrack");
        app.retype("editAuthors", "Example One");
        QCOMPARE(app.outline(), "PDF: Wrack");
        QCOMPARE(app.review->tickedCount(), 5);

        only("Everything");
        QTest::keyClicks(app.find("reviewSearch"), "protected");
        QCOMPARE(app.outline(), "Mobipocket: Locked");
    }

    void aRowTicksItsBooks()
    {
        const Mixed app;
        app.clickTick(2);
        QCOMPARE(app.line(0), "Everything 7 [-]");
        QCOMPARE(app.review->tickedCount(), 1);
        app.select({ app.entry(0, 0) });
        QTest::keyClick(app.find("review"), Qt::Key_Space);
        QCOMPARE(app.line(2), "EPUB 2 [-]");
    }

    void tickingEverythingLeavesOutWhatIsOnlyOffered()
    {
        const Mixed app;
        app.clickTick(0);
        QCOMPARE(app.review->tickedCount(), 0);
        app.clickTick(0);
        QCOMPARE(app.review->tickedCount(), 3);
        QCOMPARE(app.line(4), "Offered 1 [ ]");
    }

    void whatIsOfferedIsImportedOnceTicked()
    {
        const Mixed app;
        app.choose(4);
        QVERIFY(app.details().contains("Why it is only offered"));
        QTest::keyClick(app.sidebar, Qt::Key_Space);
        app.importTicked();
        QCOMPARE(app.stored().size(), 4);
    }
};

REGISTER_TEST(ReviewSidebarTest)
#include "tst_reviewsidebar.moc"

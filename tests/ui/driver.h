#pragma once

#include "support/samples.h"
#include "support/testing.h"
#include "ui/mainwindow.h"

#include <QtCore/QMimeData>
#include <QtGui/QAction>
#include <QtGui/QDropEvent>
#include <QtTest/QAbstractItemModelTester>
#include <QtWidgets/QAbstractButton>
#include <QtWidgets/QApplication>
#include <QtWidgets/QComboBox>
#include <QtWidgets/QLabel>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QTextEdit>

using namespace Importer;
using namespace Samples;
using namespace Testing;

/// The real window on a scratch shelf, with a tester on each model. It fails the test if the window
/// sniffs on its own thread.
struct Driver : Scratch
{
    MainWindow window{ Settings{ .shelf = path("shelf") } };
    ReviewModel *review = window.findChild<ReviewModel *>();
    ShelfModel *shelf = window.findChild<ShelfModel *>();
    QAbstractItemModelTester reviewTester{ review };
    QAbstractItemModelTester shelfTester{ shelf };

    Driver()
    {
        QTest::failOnWarning(QRegularExpression("GUI thread"));
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    template<typename Widget = QWidget>
    [[nodiscard]] Widget *find(const char *name) const
    {
        auto *found = window.findChild<Widget *>(name);
        if (!found)
            qFatal("The window has no %s.", name);
        return found;
    }

    void click(const char *name) const
    {
        QTRY_VERIFY(find(name)->isVisible() && find(name)->isEnabled());
        QTest::mouseClick(find(name), Qt::LeftButton);
    }

    /// Returns whether the window took them, as a copy.
    bool drop(const QStringList &inputs)
    {
        QList<QUrl> urls;
        for (const QString &input : inputs)
            urls.append(input.startsWith('/') ? QUrl::fromLocalFile(input) : QUrl(input));
        QMimeData data;
        data.setUrls(urls);
        const Qt::DropActions actions = Qt::CopyAction | Qt::MoveAction;
        QDragEnterEvent enter({ 50, 50 }, actions, &data, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(&window, &enter);
        if (!enter.isAccepted() || !window.findChild<DropOverlay *>()->isVisible())
            return false;
        QDropEvent drop({ 50, 50 }, actions, &data, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(&window, &drop);
        return drop.dropAction() == Qt::CopyAction && waitForReview();
    }

    [[nodiscard]] bool waitForReview() const
    {
        return QTest::qWaitFor(
                [this] { return !window.findChild<Intake *>()->isBusy() && review->isDescribed(); },
                30'000);
    }

    /// Drops and imports an EPUB and a PDF, and waits for the summary.
    void importTwoBooks()
    {
        QVERIFY(drop({ write("a.epub", epub()), write("b.pdf", pdf({ "Dunes" })) }));
        click("import");
        QTRY_VERIFY(find("undo")->isVisible());
        QTRY_COMPARE(shelf->rowCount(), 2);
    }

    /// As "EPUB: One, Two | PDF: Three".
    [[nodiscard]] QString outline() const
    {
        QStringList groups;
        for (int row = 0; row < review->rowCount(); ++row) {
            const QModelIndex group = review->index(row, 0);
            QStringList titles;
            for (int child = 0; child < review->rowCount(group); ++child)
                titles.append(entry(row, child).data().toString());
            groups.append(group.data().toString() + ": " + titles.join(", "));
        }
        return groups.join(" | ");
    }

    [[nodiscard]] QModelIndex entry(int group, int row) const
    {
        return review->index(row, 0, review->index(group, 0));
    }
    [[nodiscard]] QString spoken(int group, int row) const
    {
        return entry(group, row).data(Qt::AccessibleTextRole).toString();
    }

    /// Agrees to the next question, and notes that it was \a asked.
    void agree(bool &asked)
    {
        auto *timer = new QTimer(&window);
        timer->callOnTimeout([this, timer, &asked] {
            if (auto *button = window.findChild<QAbstractButton *>("confirm")) {
                timer->stop();
                asked = true;
                button->click();
            }
        });
        timer->start(0);
    }
};

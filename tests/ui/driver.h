#pragma once

#include "shelf/shelf.h"
#include "support/dragging.h"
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
#include <QtWidgets/QMessageBox>
#include <QtWidgets/QTextEdit>
#include <QtWidgets/QTreeWidget>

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

    /// Of several with that name, the one that is shown.
    template<typename Widget = QWidget>
    [[nodiscard]] Widget *find(const char *name) const
    {
        const QList<Widget *> found = window.findChildren<Widget *>(name);
        if (found.isEmpty())
            qFatal("The window has no %s.", name);
        const auto shown = std::ranges::find_if(
                found, [](const QObject *object) { return object->property("visible").toBool(); });
        return shown == found.end() ? found.first() : *shown;
    }

    void click(const char *name) const
    {
        QTRY_VERIFY2(find(name)->isVisible() && find(name)->isEnabled(), name);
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
        QDragEnterEvent enter(Testing::DragPoint(50, 50), actions, &data, Qt::LeftButton,
                              Qt::ShiftModifier);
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
        importTicked();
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

    [[nodiscard]] QString details() const { return find<QTextEdit>("details")->toPlainText(); }

    /// Clicks the review's \a rows, with Ctrl after the first.
    void select(const QModelIndexList &rows) const
    {
        auto *view = find<QTreeView>("review");
        for (const QModelIndex &row : rows) {
            view->scrollTo(row);
            QTest::mouseClick(view->viewport(), Qt::LeftButton,
                              row == rows.first() ? Qt::NoModifier : Qt::ControlModifier,
                              view->visualRect(row).center());
        }
    }

    /// Replaces the text of a field of the details, and presses Return.
    void retype(const char *name, const QString &text) const
    {
        QWidget *field = find(name);
        QVERIFY2(field->isVisible(), name);
        field->setFocus();
        QTest::keySequence(field, QKeySequence::SelectAll);
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    /// Writes an audiobook in \a count tracks, and returns its \a folder.
    QString writeTracks(const QString &folder, int count = 3) const
    {
        for (int track = 1; track <= count; ++track) {
            const QByteArray number = QByteArray::number(track);
            write(folder + '/' + number + ".mp3",
                  id3({ { "TALB", "Causeway" },
                        { "TIT2", "Tide " + number },
                        { "TRCK", number },
                        { "TCON", "Audiobook" } })
                          + mp3Frames().repeated(10));
        }
        return path(folder);
    }

    /// The books as the shelf's database has them.
    [[nodiscard]] QList<Book> stored() const
    {
        Shelf onDisk(path("shelf"));
        return onDisk.open(Shelf::Mode::Existing) ? onDisk.books() : QList<Book>();
    }

    /// Imports what is ticked, and waits for the summary.
    void importTicked() const
    {
        click("import");
        QTRY_VERIFY(find("summary")->isVisible());
    }

    /// Leaves the text of the question in \a asked.
    void answerNextQuestion(bool agrees, QString &asked)
    {
        auto *watch = new QTimer(&window);
        watch->callOnTimeout([this, watch, agrees, &asked] {
            if (auto *box = window.findChild<QMessageBox *>()) {
                asked = box->text();
                watch->stop();
                agrees ? box->findChild<QAbstractButton *>("confirm")->click() : box->reject();
            }
        });
        watch->start(10);
    }

    /// The rows of the summary's list of \a tile, as "title | file | note".
    [[nodiscard]] QStringList outcomes(const char *tile) const
    {
        find<QAbstractButton>(tile)->click();
        const QAbstractItemModel *model = find<QTreeView>("outcomes")->model();
        QStringList rows;
        for (int row = 0; row < model->rowCount(); ++row) {
            QStringList cells;
            for (int column = 0; column < model->columnCount(); ++column)
                cells.append(model->index(row, column).data().toString());
            rows.append(cells.join(" | "));
        }
        return rows;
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

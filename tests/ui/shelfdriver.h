#pragma once

#include "driver.h"
#include "ui/browse/shelfsidebar.h"

#include <QtCore/QPointer>
#include <QtWidgets/QFileDialog>
#include <QtWidgets/QListView>
#include <QtWidgets/QMenu>
#include <QtWidgets/QMessageBox>

/// The window, on its shelf tab.
struct ShelfDriver : Driver
{
    ShelfService *service = window.findChild<ShelfService *>();
    ShelfSidebar *sidebar = window.findChild<ShelfSidebar *>();
    QListView *grid = find<QListView>("grid");
    QAbstractItemModelTester sidebarTester{ sidebar->model() };

    ShelfDriver() { QTest::keyClick(&window, Qt::Key_2, Qt::ControlModifier); }

    /// An EPUB with more \a metadata in its package document.
    static QByteArray epubWith(const Facts &facts, const QByteArray &metadata)
    {
        Parts parts = epubParts(facts);
        for (auto &part : parts) {
            if (part.name.endsWith(".opf"))
                part.data.replace("</metadata>", metadata + "</metadata>");
        }
        return zip(parts);
    }

    static QByteArray volume(const QByteArray &title, const QByteArray &number)
    {
        return epubWith({ title },
                        "<meta name='calibre:series' content='Tides'/>"
                        "<meta name='calibre:series_index' content='"
                                + number + "'/>");
    }

    /// Runs readium-shelf on the window's shelf.
    [[nodiscard]] Run tool(const QStringList &arguments) const
    {
        return run("readium-shelf", arguments + QStringList{ "--json", "--shelf", path("shelf") });
    }

    /// Imports with the tool, as one import, and waits until the window has noticed.
    void stock(const QStringList &arguments) const
    {
        QCOMPARE(tool(QStringList("add") + arguments).status, 0);
        const qsizetype count = tool({ "list" }).json().size();
        service->refresh();
        QTRY_COMPARE(shelf->shelf().books.size(), count);
    }

    /// "Salt Marsh" as EPUB and PDF, and "Dunes" by another author as PDF.
    void stockTwoWorks() const
    {
        stock({ write("marsh.epub", epub()), write("marsh.pdf", pdf()),
                write("sand hills.pdf", pdf({ "Dunes", "Other Writer" })) });
        QCOMPARE(titles(), "Dunes, Salt Marsh");
    }

    [[nodiscard]] QString titles() const
    {
        QStringList all;
        for (int row = 0; row < shelf->rowCount(); ++row)
            all.append(shelf->index(row, 0).data().toString());
        return all.join(", ");
    }

    [[nodiscard]] QString selectedTitles() const
    {
        QStringList all;
        for (const QModelIndex &index : grid->selectionModel()->selectedRows())
            all.append(index.data().toString());
        all.sort();
        return all.join(", ");
    }

    /// What the tool lists under \a key, sorted.
    [[nodiscard]] QString stored(const QString &key) const
    {
        QStringList values = tool({ "list" }).column(key);
        values.sort();
        return values.join(", ");
    }

    static void clickRow(QAbstractItemView *view, const QString &text,
                         Qt::KeyboardModifiers modifiers = {})
    {
        const QModelIndex found = view->model()
                                          ->match(view->model()->index(0, 0), Qt::DisplayRole, text,
                                                  1, Qt::MatchExactly | Qt::MatchRecursive)
                                          .value(0);
        QVERIFY2(found.isValid(), qPrintable(text));
        view->scrollTo(found);
        view->setFocus();
        QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers,
                          view->visualRect(found).center());
    }

    /// Sends a key to whatever has the focus.
    void press(const QKeySequence &keys)
    {
        if (!QApplication::activePopupWidget()) {
            QCoreApplication::processEvents();
            activate();
        }
        QTest::keySequence(keyboardTarget(), keys);
    }

    [[nodiscard]] QWidget *keyboardTarget()
    {
        if (QWidget *popup = QApplication::activePopupWidget())
            return popup;
        return window.focusWidget() ? window.focusWidget() : &window;
    }

    /// A tab in \a text may move the focus.
    void type(const QString &text)
    {
        for (const char key : text.toLatin1())
            QTest::keyClick(keyboardTarget(), key);
    }

    /// Opens the menu of the sidebar's current row.
    [[nodiscard]] QWidget *sidebarMenu() const
    {
        QContextMenuEvent menuKey(QContextMenuEvent::Keyboard, {}, {});
        QApplication::sendEvent(sidebar, &menuKey);
        return QApplication::activePopupWidget();
    }

    /// Waits for the question that \a ask leads to, lets \a look see the window, and answers.
    QString answering(
            bool agrees, const std::function<void()> &ask,
            const std::function<void()> &look = [] {})
    {
        QString question;
        QTimer answer;
        answer.callOnTimeout([&] {
            if (auto *button = window.findChild<QAbstractButton *>("confirm")) {
                answer.stop();
                auto *box = qobject_cast<QMessageBox *>(button->window());
                question = box->text();
                look();
                (agrees ? button : box->button(QMessageBox::Cancel))->click();
            }
        });
        answer.start(0);
        ask();
        if (QTest::qWaitFor([&] { return !answer.isActive(); }, longestWaitMs))
            activate();
        return question;
    }

    /// Answers the file dialog that is open.
    void chooseFile(const QString &path)
    {
        const QPointer dialog = window.findChild<QFileDialog *>();
        QVERIFY(dialog);
        auto *name = dialog->findChild<QLineEdit *>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
        QTRY_VERIFY(!dialog);
    }

    void retype(const char *field, const QString &text)
    {
        find(field)->setFocus();
        press(QKeySequence::SelectAll);
        QTest::keyClicks(find(field), text);
        press(Qt::Key_Return);
    }

    /// Answers the question that \a ask leads to with yes, and returns its text.
    QString confirming(const std::function<void()> &ask) { return answering(true, ask); }

    /// With no window manager, nothing gives the focus back after a dialog or a popup.
    void activate()
    {
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    [[nodiscard]] QString detailsText() const { return find<QTextEdit>("workText")->toPlainText(); }
};

// MainWindow's menus, and the dialogs that they open.

#include "catalogue/recentcatalogues.h"
#include "common/dialogs.h"
#include "common/inputs.h"
#include "help.h"
#include "mainwindow.h"

#include <QtCore/QMimeData>
#include <QtGui/QActionGroup>
#include <QtGui/QClipboard>
#include <QtGui/QUndoGroup>
#include <QtWidgets/QApplication>
#include <QtWidgets/QFileDialog>
#include <QtWidgets/QInputDialog>
#include <QtWidgets/QMenuBar>
#include <QtWidgets/QMessageBox>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QAction *addCommand(QMenu *menu, const char *name, const QString &text,
                    const QKeySequence &shortcut, const std::function<void()> &run)
{
    QAction *action = menu->addAction(text, shortcut, menu, run);
    action->setObjectName(name);
    return action;
}

} // namespace

QList<QAction *> MainWindow::makeFileMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&File"));
    addCommand(menu, "addFiles", tr("&Add files…"), QKeySequence::Open, [this] { askForFiles(); });
    addCommand(menu, "addFolder", tr("Add a &folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, [this] {
        if (const QString folder = askForFolder(tr("Add a folder"), m_settings.lastFolder);
            !folder.isEmpty()) {
            m_settings.lastFolder = folder;
            add({ folder });
        }
    });
    addCommand(menu, "addLink", tr("Add a &link…"), Qt::CTRL | Qt::Key_L, [this] { askForLink(); });
    QList<QAction *> addActions = menu->actions();
    m_recent = new RecentCatalogues(m_settings.recentCatalogues, this);
    menu->addMenu(m_recent);

    menu->addSeparator();
    QAction *choose = addCommand(menu, "chooseShelf", tr("Choose another &shelf…"), {}, [this] {
        if (const QString folder = askForFolder(tr("Choose a shelf"), m_settings.shelf);
            !folder.isEmpty())
            openShelf(folder);
    });
    connect(m_shelf, &ShelfService::importingChanged, choose,
            [this, choose] { choose->setEnabled(!m_shelf->isImporting()); });
    connect(m_shelfTab, &ShelfTab::otherShelfRequested, choose, &QAction::trigger);
    menu->addAction(m_shelfTab->repairAction());
    addCommand(menu, "watch", tr("&Watch a folder…"), {}, [this] {
        if (const QString folder = askForFolder(tr("Watch a folder"), m_settings.watchedFolder);
            !folder.isEmpty())
            watch(folder);
    });
    m_stopWatching =
            addCommand(menu, "stopWatching", tr("S&top watching"), {}, [this] { watch({}); });
    menu->addSeparator();
    addCommand(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] {
        close();
    })->setMenuRole(QAction::QuitRole);
    return addActions;
}

void MainWindow::makeEditMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Edit"));
    auto *stacks = new QUndoGroup(this);
    stacks->addStack(m_shelfTab->undoStack());
    stacks->addStack(m_importTab->undoStack());
    const auto follow = [this, stacks] {
        stacks->setActiveStack(m_tabs->currentWidget() == m_shelfTab ? m_shelfTab->undoStack()
                                                                     : m_importTab->undoStack());
    };
    connect(m_tabs, &QTabWidget::currentChanged, stacks, follow);
    follow();
    QAction *undo = addCommand(menu, "undo", {}, QKeySequence::Undo, [stacks] { stacks->undo(); });
    QAction *redo = addCommand(menu, "redo", {}, {}, [stacks] { stacks->redo(); });
    redo->setShortcuts({ Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y });
    // The group's own actions would have no mnemonic.
    const auto describe = [stacks, undo, redo] {
        undo->setEnabled(stacks->canUndo());
        redo->setEnabled(stacks->canRedo());
        //: %1 is the name of a step, such as "Correction".
        undo->setText(stacks->canUndo() ? tr("&Undo: %1").arg(stacks->undoText()) : tr("&Undo"));
        //: %1 is the name of a step, such as "Correction".
        redo->setText(stacks->canRedo() ? tr("&Redo: %1").arg(stacks->redoText()) : tr("&Redo"));
    };
    connect(stacks, &QUndoGroup::indexChanged, undo, describe);
    describe();
    menu->addAction(m_shelfTab->undoImportAction());

    menu->addSeparator();
    addCommand(menu, "paste", tr("&Paste files or links"), QKeySequence::Paste, [this] {
        const QMimeData *data = QGuiApplication::clipboard()->mimeData();
        const QStringList inputs = data ? inputsIn(*data) : QStringList();
        if (inputs.isEmpty())
            m_activity->showMessage(tr("The clipboard holds no file and no link."));
        add(inputs);
    });
    addCommand(menu, "find", tr("&Find"), QKeySequence::Find, [this] {
        if (m_tabs->currentWidget() == m_shelfTab)
            m_shelfTab->focusSearch();
        else if (m_importTab->review()->isVisible())
            m_importTab->review()->focusSearch();
    });
    menu->addSeparator();
    ReviewModel *review = m_importTab->model();
    ReviewActions *inReview = m_importTab->review()->entryActions();
    inReview->showOnlyInReview(addCommand(menu, "tickAll", tr("Tick &all"), Qt::CTRL | Qt::Key_T,
                                          [review] { review->setTicked(review->filter(), true); }));
    inReview->showOnlyInReview(
            addCommand(menu, "tickNone", tr("Tick &none"), Qt::CTRL | Qt::SHIFT | Qt::Key_T,
                       [review] { review->setTicked(review->filter(), false); }));
}

/// It holds the actions of the tab that is shown.
void MainWindow::makeBookMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Book"));
    const auto fill = [this, menu] {
        for (QAction *action : menu->actions())
            menu->removeAction(action);
        menu->addActions(m_tabs->currentWidget() == m_shelfTab
                                 ? m_shelfTab->bookActions()
                                 : m_importTab->review()->entryActions()->all());
    };
    connect(m_tabs, &QTabWidget::currentChanged, menu, fill);
    fill();
}

void MainWindow::makeViewMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&View"));
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        addCommand(menu, "showTab", m_tabs->tabText(tab), Qt::CTRL | Qt::Key(Qt::Key_1 + tab),
                   [this, tab] {
                       m_tabs->setCurrentIndex(tab);
                       (tab == 0 ? m_importTab->currentWidget() : m_shelfTab)->setFocus();
                   });
    }
    menu->addSeparator();
    ReviewView *view = m_importTab->review()->view();
    ReviewActions *inReview = m_importTab->review()->entryActions();
    inReview->showOnlyInReview(addCommand(menu, "collapse", tr("&Collapse all groups"),
                                          Qt::CTRL | Qt::Key_Minus,
                                          [view] { view->setAllOpen(false); }));
    inReview->showOnlyInReview(addCommand(menu, "expand", tr("&Expand all groups"),
                                          Qt::CTRL | Qt::Key_Plus,
                                          [view] { view->setAllOpen(true); }));
    menu->addActions(m_shelfTab->viewActions());
    menu->addSeparator();
    auto *themes = new QActionGroup(this);
    for (const auto &[theme, text] :
         { std::pair(Theme::System, tr("S&ystem colours")), std::pair(Theme::Light, tr("&Light")),
           std::pair(Theme::Dark, tr("&Dark")) }) {
        QAction *action =
                themes->addAction(addCommand(menu, "theme", text, {}, [this, chosen = theme] {
                    m_settings.theme = chosen;
                    applyTheme(chosen);
                    storeSettings();
                }));
        action->setCheckable(true);
        action->setChecked(theme == m_settings.theme);
    }
}

void MainWindow::makeHelpMenu()
{
    QMenu *menu = menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "manual", tr("&Manual"), Qt::Key_F1, [this] {
        showManual(this,
                   m_tabs->currentWidget() == m_shelfTab ? u"shelf-tab.md"_s : u"importer.md"_s);
    });
    addCommand(menu, "keys", tr("&Keys"), Qt::CTRL | Qt::Key_Question, [this] { showKeys(this); });
    menu->addSeparator();
    addCommand(menu, "about", tr("&About"), {}, [this] {
        QMessageBox::about(
                this, {},
                QGuiApplication::applicationDisplayName() + u' '
                        + QCoreApplication::applicationVersion() + "\n\n"_L1
                        + tr("Tells what your files really are, and puts the books on a shelf."));
    })->setMenuRole(QAction::AboutRole);
}

QString MainWindow::askForFolder(const QString &title, const QString &start)
{
    return QFileDialog::getExistingDirectory(this, title, start);
}

void MainWindow::askForFiles()
{
    // No filter: names are what this program does not trust.
    const QStringList paths =
            QFileDialog::getOpenFileNames(this, tr("Add files"), m_settings.lastFolder);
    if (!paths.isEmpty())
        m_settings.lastFolder = paths.last().section(u'/', 0, -2);
    add(paths);
}

void MainWindow::askForLink()
{
    QInputDialog dialog(this);
    dialog.setWindowTitle(tr("Add a link"));
    dialog.setLabelText(tr("The address of a book or a catalogue on the web:"));
    dialog.resize(36 * unitOf(font()), 0);
    const QString text =
            dialog.exec() == QDialog::Accepted ? dialog.textValue().trimmed() : QString();
    if (text.isEmpty())
        return;
    const QString link = text.contains("://"_L1) ? text : "https://"_L1 + text;
    if (!isLink(link) || QUrl(link).host().isEmpty()) {
        showWarning(this, tr("%1 is not an http or https address.").arg(text));
        return;
    }
    if (link != text)
        m_importTab->intake()->noteGuess(QUrl(link));
    add({ link });
}

void MainWindow::offerHttp(QUrl url)
{
    url.setScheme(u"http"_s);
    if (confirm(this,
                tr("%1 does not answer over https. Try http?").arg(withoutSecrets(url).authority()),
                tr("Others on the network can then read all that is sent, passwords too."),
                tr("&Try http")))
        add({ url.toString(QUrl::FullyEncoded) });
}

} // namespace Importer

#include "mainwindow.h"

#include "catalogue/cataloguebrowser.h"
#include "catalogue/recentcatalogues.h"
#include "catalogue/signin.h"
#include "common/artwork.h"
#include "common/dialogs.h"
#include "common/inputs.h"
#include "review/autoimport.h"

#include <QtCore/QMimeData>
#include <QtGui/QDropEvent>
#include <QtGui/QGuiApplication>
#include <QtGui/QScreen>
#include <QtWidgets/QSplitter>
#include <QtWidgets/QTabBar>

namespace Importer {
namespace {

/// Never as a move, after which a file manager would delete the originals.
void acceptAsCopy(QDropEvent *event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(event->dropAction() != Qt::MoveAction);
}

} // namespace

MainWindow::MainWindow(Settings settings, QWidget *parent)
    : QMainWindow(parent),
      m_settings(std::move(settings)),
      m_shelf(new ShelfService(this)),
      m_watcher(new FolderWatcher(this)),
      m_tabs(new QTabWidget)
{
    applyTheme(m_settings.theme);
    setWindowTitle(QGuiApplication::applicationDisplayName());
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);

    m_shelfTab = new ShelfTab(m_shelf);
    m_importTab = new ImportTab(m_shelf, makeFileMenu());
    m_tabs->setDocumentMode(true);
    m_tabs->setAccessibleName(tr("Tabs"));
    m_tabs->tabBar()->setAccessibleName(m_tabs->accessibleName());
    m_tabs->addTab(m_importTab, tr("Import"));
    m_tabs->addTab(m_shelfTab, tr("Shelf"));
    setCentralWidget(m_tabs);
    m_activity = new ActivityBar(m_importTab->intake(), m_shelf, m_tabs);
    m_overlay = new DropOverlay(this);
    makeEditMenu();
    makeBookMenu();
    makeViewMenu();
    makeHelpMenu();
    connectCatalogues();

    connect(m_importTab, &ImportTab::shelfRequested, this,
            [this] { m_tabs->setCurrentWidget(m_shelfTab); });
    connect(m_shelfTab, &ShelfTab::wantsToBeSeen, this,
            [this] { m_tabs->setCurrentWidget(m_shelfTab); });
    connect(m_shelfTab, &ShelfTab::news, m_activity, &ActivityBar::tell);
    auto *arrivals = new AutoImport(m_shelf, this);
    connect(m_watcher, &FolderWatcher::arrived, arrivals, &AutoImport::add);
    connect(arrivals, &AutoImport::leftOver, m_importTab, &ImportTab::list);
    connect(arrivals, &AutoImport::news, m_activity, &ActivityBar::tell);
    connect(m_shelf, &ShelfService::failed, this,
            [this](const QString &cause) { showWarning(this, cause); });

    if (!restoreGeometry(m_settings.geometry))
        resize(QSize(1180, 740).boundedTo(screen()->availableSize()));
    m_importTab->review()->splitter()->restoreState(m_settings.splitter);
    m_importTab->review()->setInPlace(m_settings.inPlace);
    m_shelfTab->setShowsList(m_settings.showsList);
    m_shelfTab->restoreState(m_settings.shelfView);
    m_importTab->currentWidget()->setFocus();
    m_shelf->open(m_settings.shelf);
    watch(m_settings.watchedFolder);
}

void MainWindow::add(const QStringList &inputs)
{
    if (inputs.isEmpty())
        return;
    m_tabs->setCurrentWidget(m_importTab);
    m_importTab->add(inputs);
}

void MainWindow::openShelf(const QString &root)
{
    m_shelfTab->commit();
    m_settings.shelf = root;
    m_shelf->open(root);
    m_importTab->showList();
    remember();
}

void MainWindow::watch(const QString &folder)
{
    m_watcher->watch(folder);
    m_activity->setWatchedFolder(folder);
    m_stopWatching->setEnabled(!folder.isEmpty());
    if (std::exchange(m_settings.watchedFolder, folder) != folder)
        remember();
}

void MainWindow::connectCatalogues()
{
    Session *session = m_importTab->session().get();
    new SignIn(*session, this);
    connect(session, &Session::waiting, m_activity, &ActivityBar::tell);
    connect(m_importTab->intake(), &Intake::guessFailed, this, &MainWindow::offerHttp,
            Qt::QueuedConnection);
    auto *browser = new CatalogueBrowser(m_importTab);
    connect(browser, &CatalogueBrowser::opened, m_recent, &RecentCatalogues::remember,
            Qt::QueuedConnection);
    connect(m_recent, &RecentCatalogues::chosen, this, [this, browser](const QUrl &url) {
        m_tabs->setCurrentWidget(m_importTab);
        browser->open(url);
    });
    connect(m_recent, &RecentCatalogues::linesChanged, this, [this](const QStringList &lines) {
        m_settings.recentCatalogues = lines;
        remember();
    });
}

void MainWindow::remember()
{
    m_settings.geometry = saveGeometry();
    m_settings.splitter = m_importTab->review()->splitter()->saveState();
    m_settings.inPlace = m_importTab->review()->isInPlace();
    m_settings.showsList = m_shelfTab->showsList();
    m_settings.shelfView = m_shelfTab->saveState();
    Q_EMIT settingsChanged(m_settings);
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    // A book on its way out of the shelf has a source in this program.
    if (event->source() || inputsIn(*event->mimeData()).isEmpty())
        return;
    acceptAsCopy(event);
    m_overlay->cover();
}

void MainWindow::dragMoveEvent(QDragMoveEvent *event)
{
    acceptAsCopy(event);
}

void MainWindow::dragLeaveEvent(QDragLeaveEvent *)
{
    m_overlay->hide();
}

void MainWindow::dropEvent(QDropEvent *event)
{
    m_overlay->hide();
    acceptAsCopy(event);
    add(inputsIn(*event->mimeData()));
}

void MainWindow::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        m_shelf->refresh();
    QMainWindow::changeEvent(event);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (m_shelf->isImporting()
        && !confirm(this, tr("Stop the import and quit?"),
                    tr("The books that are already on the shelf stay there."),
                    tr("&Stop and quit"))) {
        event->ignore();
        return;
    }
    m_shelf->cancelImports();
    m_shelfTab->commit();
    remember();
}

} // namespace Importer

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
#include <QtWidgets/QVBoxLayout>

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
      m_watcher(new FolderWatcher(m_settings.watchRecord, this)),
      m_tabs(new QTabWidget),
      m_isShelfMissing(m_settings.wasShelfUsed)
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
    m_notice = new NoticeBar;
    setCentralWidget(new QWidget);
    auto *column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->addWidget(m_notice);
    column->addWidget(m_tabs, 1);
    m_activity = new ActivityBar(m_importTab->intake(), m_shelf, m_tabs);
    m_overlay = new DropOverlay(this);
    makeEditMenu();
    makeBookMenu();
    makeViewMenu();
    makeHelpMenu();
    connectCatalogues();
    connectWatcher();

    const auto showShelf = [this] { m_tabs->setCurrentWidget(m_shelfTab); };
    connect(m_importTab, &ImportTab::shelfRequested, this, showShelf);
    connect(m_shelfTab, &ShelfTab::wantsToBeSeen, this, showShelf);
    connect(m_shelfTab, &ShelfTab::news, m_activity, &ActivityBar::showMessage);
    connect(m_shelf, &ShelfService::changed, this, &MainWindow::followShelf);
    connect(m_shelf, &ShelfService::failed, this,
            [this](const QString &cause) { showWarning(this, cause); });

    // The frame is not known before the window is shown.
    const QSize frame(2 * unitOf(font()), 4 * unitOf(font()));
    if (!restoreGeometry(m_settings.geometry))
        resize(QSize(1180, 740).boundedTo(screen()->availableSize() - frame));
    m_importTab->review()->splitter()->restoreState(m_settings.splitter);
    m_importTab->review()->setInPlace(m_settings.inPlace);
    m_shelfTab->setShowsList(m_settings.showsList);
    m_shelfTab->restoreState(m_settings.shelfView);
    m_tabs->setCurrentIndex(m_settings.showsShelf ? 1 : 0);
    (m_settings.showsShelf ? m_shelfTab : m_importTab->currentWidget())->setFocus();
    m_importTab->setShelf(m_settings.shelf, false);
    m_shelf->open(m_settings.shelf);
    watch(m_settings.watchedFolder, FolderWatcher::Start::CatchingUp);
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
    m_settings.wasShelfUsed = false;
    m_shelf->open(root);
    m_importTab->showList();
    storeSettings();
}

void MainWindow::followShelf(const SnapshotPtr &snapshot)
{
    if (snapshot->layout.root() != Layout(m_settings.shelf).root())
        return;
    const bool isMissing =
            m_settings.wasShelfUsed && !snapshot->exists && snapshot->error.isEmpty();
    m_importTab->setShelf(snapshot->layout.root(), isMissing);
    m_shelfTab->setMissing(isMissing);
    // The review says so by itself, but the empty page would not.
    if (isMissing && m_importTab->model()->isEmpty() && !m_importTab->intake()->isBusy())
        m_tabs->setCurrentWidget(m_shelfTab);
    if (std::exchange(m_isShelfMissing, isMissing) != isMissing)
        watch(m_settings.watchedFolder, FolderWatcher::Start::CatchingUp);
    if (snapshot->exists && !std::exchange(m_settings.wasShelfUsed, true))
        storeSettings();
}

void MainWindow::watch(const QString &folder, FolderWatcher::Start start)
{
    // What arrives while the shelf is away is caught up with later.
    m_watcher->watch(m_isShelfMissing ? QString() : folder, start);
    m_activity->setWatchedFolder(m_isShelfMissing ? QString() : folder);
    m_stopWatching->setEnabled(!folder.isEmpty());
    if (m_settings.watchedFolder != folder) {
        m_settings.watchedFolder = folder;
        storeSettings();
    }
}

void MainWindow::connectWatcher()
{
    auto *arrivals = new AutoImport(m_shelf, this);
    connect(m_watcher, &FolderWatcher::arrived, arrivals, &AutoImport::add);
    connect(arrivals, &AutoImport::finished, m_watcher, &FolderWatcher::resume);
    connect(arrivals, &AutoImport::leftOver, &m_importTab->model()->store(), &EntryStore::add);
    connect(arrivals, &AutoImport::news, m_activity, &ActivityBar::showMessage);

    m_notice->setObjectName("missingFolder");
    connect(m_watcher, &FolderWatcher::missingChanged, this, [this](bool isMissing) {
        const QString &folder = m_settings.watchedFolder;
        m_notice->setText(isMissing ? tr("The watched folder %1 is missing.").arg(shownPath(folder))
                                    : QString());
        m_activity->setWatchedFolder(isMissing ? QString() : folder);
    });
    m_notice->addButton(tr("Locate…"), "locateFolder", [this] {
        if (const QString folder = askForFolder(tr("Watch a folder"), {}); !folder.isEmpty())
            watch(folder, FolderWatcher::Start::CatchingUp);
    });
    m_notice->addButton(tr("Stop watching"), "dropFolder", [this] { watch({}); });
}

void MainWindow::connectCatalogues()
{
    Session *session = m_importTab->session().get();
    new SignIn(*session, this);
    connect(session, &Session::waiting, m_activity, &ActivityBar::showMessage);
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
        storeSettings();
    });
}

void MainWindow::storeSettings()
{
    m_settings.geometry = saveGeometry();
    m_settings.splitter = m_importTab->review()->splitter()->saveState();
    m_settings.inPlace = m_importTab->review()->isInPlace();
    m_settings.showsShelf = m_tabs->currentWidget() == m_shelfTab;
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
    if ((m_shelf->isImporting()
         && !confirm(this, tr("Stop the import and quit?"),
                     tr("The books that are already on the shelf stay there."),
                     tr("&Stop and quit")))
        || !m_importTab->mayDiscard(tr("Quit?"), tr("&Quit"))) {
        event->ignore();
        return;
    }
    m_watcher->watch({}, FolderWatcher::Start::CatchingUp);
    m_shelf->cancelImports();
    m_shelfTab->commit();
    storeSettings();
}

} // namespace Importer

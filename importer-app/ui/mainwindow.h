#pragma once

#include "activitybar.h"
#include "browse/shelftab.h"
#include "common/dropoverlay.h"
#include "review/importtab.h"
#include "services/folderwatcher.h"
#include "services/settings.h"

#include <QtWidgets/QMainWindow>

namespace Importer {

class RecentCatalogues;

/// The importer's window: it takes drops, and joins the tabs to the shelf and the settings.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Settings settings, QWidget *parent = nullptr);

    /// Shows the paths and links \a inputs in the review.
    void add(const QStringList &inputs);
    void openShelf(const QString &root);
    /// Watches \a folder, or nothing if it is empty.
    void watch(const QString &folder, FolderWatcher::Start start = FolderWatcher::Start::Afresh);

Q_SIGNALS:
    void settingsChanged(const Importer::Settings &settings);

protected:
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dragMoveEvent(QDragMoveEvent *event) override;
    void dragLeaveEvent(QDragLeaveEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void changeEvent(QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;

private:
    // In menus.cpp.
    QList<QAction *> makeFileMenu();
    void makeEditMenu();
    void makeBookMenu();
    void makeViewMenu();
    void makeHelpMenu();
    QString askForFolder(const QString &title, const QString &start);
    void askForFiles();
    void askForLink();
    void offerHttp(QUrl url);

    void connectCatalogues();
    void connectWatcher();
    void followShelf(const SnapshotPtr &snapshot);
    void storeSettings();

    Settings m_settings;
    ShelfService *m_shelf;
    FolderWatcher *m_watcher;
    QTabWidget *m_tabs;
    ImportTab *m_importTab = nullptr;
    ShelfTab *m_shelfTab = nullptr;
    ActivityBar *m_activity = nullptr;
    DropOverlay *m_overlay = nullptr;
    RecentCatalogues *m_recent = nullptr;
    NoticeBar *m_notice = nullptr;
    QAction *m_stopWatching = nullptr;
    bool m_isShelfMissing; ///< A shelf that was used counts as missing until it has been read.
};

} // namespace Importer

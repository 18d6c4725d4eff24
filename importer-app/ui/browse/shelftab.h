#pragma once

#include "bookactions.h"
#include "shelfheader.h"

#include <QtGui/QActionGroup>

QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QPushButton)
QT_FORWARD_DECLARE_CLASS(QSplitter)

namespace Importer {

class ShelfSidebar;
class WorkDetails;

/// The shelf: a sidebar, its works as covers or as a list, and the details of the selected ones.
class ShelfTab : public QStackedWidget
{
    Q_OBJECT

public:
    explicit ShelfTab(ShelfService *shelf, QWidget *parent = nullptr);
    ~ShelfTab() override;

    /// What can be done with the selected books.
    [[nodiscard]] QList<QAction *> bookActions() const { return m_actions->all(); }
    [[nodiscard]] QUndoStack *undoStack() const { return m_shelf->undoStack(); }
    /// Asks first, since it cannot be redone.
    [[nodiscard]] QAction *undoImportAction() const { return m_undoImport; }
    [[nodiscard]] QAction *repairAction() const { return m_repair; }
    /// How the books are shown. They are there only while the tab is.
    [[nodiscard]] QList<QAction *> viewActions() const { return m_viewActions->actions(); }
    /// Whether the shelf that is not there has gone missing, and is not just new.
    void setMissing(bool isMissing);

    [[nodiscard]] bool showsList() const { return m_views->showsList(); }
    void setShowsList(bool showsList) { m_header->setShowsList(showsList); }
    /// The order, the size of the covers, and the widths of the panes and columns.
    [[nodiscard]] QByteArray saveState() const;
    void restoreState(const QByteArray &state);
    void focusSearch();
    /// Stores what is being typed into the details.
    void commit();

Q_SIGNALS:
    void news(const QString &text);
    /// It offers to repair a damaged shelf.
    void wantsToBeSeen();
    /// The person wants to say where the missing shelf is.
    void otherShelfRequested();

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    QWidget *makeBrowser();
    QWidget *makeNotice();
    void makeViewActions();
    void showShelf(const SnapshotPtr &snapshot, const std::optional<QList<qint64>> &touched);
    void showNotice();
    /// Without \a touched, the books are sorted anew.
    void refresh(const std::optional<QList<qint64>> &touched);
    void applyQuery();
    void rename(const ShelfFilter &part, QString name);
    void exportWorks(const QList<const Work *> &works, const ShelfQuery &query);
    void showRevisited(const QList<qint64> &ids, const QString &text);
    void undoImport(qint64 id);

    ShelfService *m_shelf;
    SnapshotPtr m_snapshot = std::make_shared<ShelfSnapshot>();
    QSet<qint64> m_missing;
    ShelfModel *m_model;
    CoverCache *m_covers;
    ShelfSidebar *m_sidebar;
    ShelfHeader *m_header;
    ShelfViews *m_views;
    BookActions *m_actions;
    WorkDetails *m_details;
    QSplitter *m_splitter;
    QLabel *m_message;
    QPushButton *m_repairButton;
    QPushButton *m_locateButton;
    QActionGroup *m_viewActions;
    QAction *m_stack = nullptr;
    bool m_isMissing = false;
    ExportOptions m_export; ///< Of the last export.
    QAction *m_undoImport;
    QAction *m_repair;
    /// The person's order, while a series is shown in its own.
    std::optional<ShelfHeader::Sorting> m_usualSorting;
};

} // namespace Importer

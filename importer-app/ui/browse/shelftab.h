#pragma once

#include "shelfmodel.h"

#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QComboBox)
QT_FORWARD_DECLARE_CLASS(QItemSelectionModel)
QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QLineEdit)
QT_FORWARD_DECLARE_CLASS(QListView)
QT_FORWARD_DECLARE_CLASS(QStackedWidget)
QT_FORWARD_DECLARE_CLASS(QTreeView)

namespace Importer {

/// The books on the shelf, as a grid of covers or as a list.
class ShelfTab : public QWidget
{
    Q_OBJECT

public:
    explicit ShelfTab(ShelfService *shelf, QWidget *parent = nullptr);

    /// What can be done with the selected books.
    [[nodiscard]] QList<QAction *> bookActions() const { return m_bookActions; }
    [[nodiscard]] bool showsList() const;
    void setShowsList(bool showsList);
    void focusSearch();

private:
    QLayout *makeHeader();
    void makeViews();
    void showShelf(const SnapshotPtr &shelf);
    void applyFilter();
    void updatePage();

    ShelfModel *m_model;
    QLineEdit *m_search;
    QComboBox *m_format;
    QComboBox *m_viewMode;
    QLabel *m_count;
    QLabel *m_message;
    QListView *m_grid;
    QTreeView *m_list;
    QStackedWidget *m_pages;
    QList<QAction *> m_bookActions;
};

} // namespace Importer

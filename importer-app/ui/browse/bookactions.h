#pragma once

#include "shelfmodel.h"

#include <QtCore/QItemSelectionModel>
#include <QtGui/QAction>

namespace Importer {

/// Open, show in folder and remove, for the selected books.
class BookActions : public QObject
{
    Q_OBJECT

public:
    /// The actions are enabled only while \a tab is shown.
    BookActions(ShelfService *shelf, ShelfModel *model, QItemSelectionModel *selection,
                QWidget *tab);

    [[nodiscard]] QList<QAction *> all() const { return { m_open, m_showInFolder, m_remove }; }
    void open(const QModelIndex &index);
    /// Asks whether \a count books are to go.
    [[nodiscard]] static bool confirmRemoval(QWidget *parent, int count);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    [[nodiscard]] QList<int> selectedRows() const;
    void launch(const QUrl &url);
    void remove();
    void updateEnabled();

    ShelfService *m_shelf;
    ShelfModel *m_model;
    QItemSelectionModel *m_selection;
    QWidget *m_tab;
    QAction *m_open;
    QAction *m_showInFolder;
    QAction *m_remove;
};

} // namespace Importer

#pragma once

#include "shelfmodel.h"

#include <QtWidgets/QStackedWidget>

QT_FORWARD_DECLARE_CLASS(QAbstractItemView)
QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QListView)
QT_FORWARD_DECLARE_CLASS(QTreeView)

namespace Importer {

class CoverCache;

/// The works as a grid of covers or as a list, with one selection that outlasts a reset.
class ShelfViews : public QStackedWidget
{
    Q_OBJECT

public:
    ShelfViews(ShelfModel *model, CoverCache *covers, QWidget *parent = nullptr);

    [[nodiscard]] bool showsList() const { return m_showsList; }
    void setShowsList(bool showsList);
    void setBookActions(const QList<QAction *> &actions);
    /// In the order of the rows.
    [[nodiscard]] QList<int> selectedRows() const;
    /// Selects the works of these books, and scrolls to the first.
    void select(const QList<qint64> &ids);
    /// Takes the focus, with a work selected if there is any.
    void enter();

Q_SIGNALS:
    /// Also after a reset, when the same works may have other rows or text.
    void selectionChanged();
    void activated(int row);
    void headerClicked(Importer::ShelfOrder column);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    /// Where the person was before a reset.
    struct Place
    {
        QList<qint64> selected;
        QList<qint64> current; ///< All versions, as the one that is shown may be removed.
        int currentRow = -1;
        bool isCurrentInView = false;
        int scrolled = 0;
        ShelfQuery query;
    };

    void makeGrid(CoverCache *covers);
    void makeList();
    [[nodiscard]] QAbstractItemView *view() const;
    void remember();
    void restore();
    void selectRows(QList<int> rows, int current);
    void showPage();
    void fitColumns();

    ShelfModel *m_model;
    QListView *m_grid;
    QTreeView *m_list;
    QLabel *m_noMatch;
    Place m_place;
    bool m_showsList = false;
};

} // namespace Importer

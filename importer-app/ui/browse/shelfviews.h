#pragma once

#include "shelfmodel.h"

#include <QtWidgets/QStackedWidget>

QT_FORWARD_DECLARE_CLASS(QAbstractItemView)
QT_FORWARD_DECLARE_CLASS(QListView)
QT_FORWARD_DECLARE_CLASS(QPushButton)
QT_FORWARD_DECLARE_CLASS(QTreeView)

namespace Importer {

class CoverCache;
class CoverDelegate;

/// The works as a grid of covers or as a list, with one selection that outlasts any change.
class ShelfViews : public QStackedWidget
{
    Q_OBJECT

public:
    ShelfViews(ShelfModel *model, CoverCache *covers, QWidget *parent = nullptr);

    [[nodiscard]] bool showsList() const { return m_showsList; }
    void setShowsList(bool showsList);
    [[nodiscard]] int coverStep() const;
    void setCoverStep(int step);
    /// The widths to which the person has dragged columns.
    [[nodiscard]] QMap<int, int> columnWidths() const { return m_widths; }
    void setColumnWidths(const QMap<int, int> &widths) { m_widths = widths; }
    void setBookActions(const QList<QAction *> &actions);
    /// In the order of the rows.
    [[nodiscard]] QList<int> selectedRows() const;
    [[nodiscard]] QList<const Work *> selectedWorks() const
    {
        return m_model->worksAt(selectedRows());
    }
    /// Selects the work after the selection for 1, and the one before it for -1, if there is one.
    void step(int step);
    /// Selects the works of these books, and scrolls to the first.
    void select(const QList<qint64> &ids);
    /// Takes the focus, with a work selected if there is any.
    void enter();

Q_SIGNALS:
    /// Also after a change, when the same works may have other rows or text.
    void selectionChanged();
    void activated(int row);
    void headerClicked(Importer::ShelfOrder column);
    void wholeShelfRequested();

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    /// Where the person was before the rows changed.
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
    void makeNoMatch();
    [[nodiscard]] int widthOfContent(ShelfOrder column) const;
    [[nodiscard]] QAbstractItemView *view() const;
    void remember();
    void restore();
    void selectRows(QList<int> rows, int current);
    void showPage();
    void fitColumns();

    ShelfModel *m_model;
    QListView *m_grid;
    QTreeView *m_list;
    CoverDelegate *m_tiles;
    QFrame *m_noMatch;
    QPushButton *m_searchAll;
    QMap<int, int> m_widths;
    bool m_isFitting = false;
    Place m_place;
    bool m_showsList = false;
};

} // namespace Importer

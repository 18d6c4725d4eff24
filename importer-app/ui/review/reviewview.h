#pragma once

#include "reviewmodel.h"
#include "ui/common/covercache.h"

#include <QtWidgets/QTreeView>

namespace Importer {

/// The groups and their entries. A group is open until the person closes it.
class ReviewView : public QTreeView
{
    Q_OBJECT

public:
    ReviewView(ReviewModel *model, CoverCache *covers, QWidget *parent = nullptr);

    /// The entries that are selected, themselves or by one of their parts, from the top.
    [[nodiscard]] QList<int> selectedIds() const;
    void selectIds(const QList<int> &ids);
    /// Selects the entry at the top of the view, unless something is selected.
    void selectFirst();
    /// Selects the next book that can be corrected, or with a negative \a step the one before.
    void stepToBook(int step);
    /// The rows of the selected tracks or pages, if they are all of one book and nothing else is.
    [[nodiscard]] QList<int> selectedParts() const;
    /// Moves those up or down by \a step, which is 1 or -1.
    void moveParts(int step);
    void setAllOpen(bool isOpen);
    void dataChanged(const QModelIndex &topLeft, const QModelIndex &bottomRight,
                     const QList<int> &roles) override;

protected:
    void drawRow(QPainter *painter, const QStyleOptionViewItem &option,
                 const QModelIndex &index) const override;
    void paintEvent(QPaintEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    [[nodiscard]] QItemSelection selectionOf(const QList<int> &ids) const;
    void setSelectionAside();
    void restoreAfterLayout();

    ReviewModel *m_model;
    QSet<int> m_closed; ///< The numbers of groups.
    QList<int> m_setAside; ///< The ids of a large selection, while the rows move.
};

} // namespace Importer

#include "reviewview.h"

#include "reviewdelegate.h"
#include "ui/common/theme.h"

#include <QtGui/QPainter>

namespace Importer {

ReviewView::ReviewView(ReviewModel *model, CoverCache *covers, QWidget *parent)
    : QTreeView(parent), m_model(model)
{
    setObjectName("review");
    setAccessibleName(tr("Files, by format"));
    setHeaderHidden(true);
    setModel(model);
    setItemDelegate(new ReviewDelegate(model, covers, this));
    // Scrolling by pixel would measure every row.
    setVerticalScrollMode(ScrollPerItem);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(covers, &CoverCache::coverLoaded, viewport(), qOverload<>(&QWidget::update));
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex &index) { m_closed.insert(m_model->groupAt(index)); });
    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex &index) { m_closed.remove(m_model->groupAt(index)); });
    connect(model, &ReviewModel::modelReset, this, [this] { m_closed.clear(); });
    connect(model, &ReviewModel::layoutChanged, this, &ReviewView::openGroups);
}

void ReviewView::openGroups()
{
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const QModelIndex group = m_model->index(row, 0);
        if (!isExpanded(group) && !m_closed.contains(m_model->groupAt(group)))
            expand(group);
    }
}

void ReviewView::goTo(ReviewModel::Section section)
{
    const QModelIndex group = m_model->firstGroupOf(section);
    expand(group);
    setCurrentIndex(m_model->index(0, 0, group));
    scrollTo(group, PositionAtTop);
    setFocus();
}

void ReviewView::selectFirst()
{
    if (m_model->entryAt(currentIndex()))
        return;
    const QModelIndex top = indexAt({ viewport()->width() / 2, 1 });
    const QModelIndex first = top.isValid() ? top : m_model->index(0, 0);
    if (!selectionModel()->hasSelection())
        setCurrentIndex(isExpanded(first) ? m_model->index(0, 0, first) : first);
}

void ReviewView::setAllOpen(bool isOpen)
{
    scheduleDelayedItemsLayout(); // One layout for all groups.
    for (int row = 0; row < m_model->rowCount(); ++row)
        setExpanded(m_model->index(row, 0), isOpen);
}

/// No row ever changes its height, which QTreeView would check for each one in the range.
void ReviewView::dataChanged(const QModelIndex &topLeft, const QModelIndex &bottomRight,
                             const QList<int> &roles)
{
    if (topLeft == bottomRight) {
        // NOLINTNEXTLINE(bugprone-parent-virtual-call)
        QAbstractItemView::dataChanged(topLeft, bottomRight, roles);
    } else {
        viewport()->update();
    }
}

void ReviewView::drawRow(QPainter *painter, const QStyleOptionViewItem &option,
                         const QModelIndex &index) const
{
    if (m_model->groupAt(index))
        painter->fillRect(
                QRect(0, option.rect.y(), viewport()->width(), option.rect.height()),
                mixed(palette().color(QPalette::Base), palette().color(QPalette::Text), 0.06F));
    QTreeView::drawRow(painter, option, index);
}

} // namespace Importer

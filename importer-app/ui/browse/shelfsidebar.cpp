#include "shelfsidebar.h"

#include "ui/common/sidebardelegate.h"

#include <QtCore/QScopedValueRollback>
#include <QtGui/QContextMenuEvent>
#include <QtWidgets/QMenu>
#include <QtWidgets/QScrollBar>

namespace Importer {

ShelfSidebar::ShelfSidebar(QWidget *parent)
    : QTreeView(parent), m_model(new ShelfSidebarModel(this))
{
    setObjectName("shelfSidebar");
    setAccessibleName(tr("Parts of the shelf"));
    setModel(m_model);
    setItemDelegate(new SidebarDelegate(this));
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setExpandsOnDoubleClick(false);
    setIndentation(fontMetrics().height());
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(8 * fontMetrics().height());

    const auto note = [this](const QModelIndex &heading) {
        if (!m_isFilling)
            m_isOpen.insert(m_model->filterAt(heading).kind, isExpanded(heading));
    };
    connect(this, &QTreeView::expanded, this, note);
    connect(this, &QTreeView::collapsed, this, note);
    connect(this, &QTreeView::clicked, this, &ShelfSidebar::toggleHeading);
}

void ShelfSidebar::toggleHeading(const QModelIndex &index)
{
    if (m_model->hasChildren(index))
        setExpanded(index, !isExpanded(index));
}

void ShelfSidebar::showShelf(const SnapshotPtr &shelf, const QSet<qint64> &missing)
{
    // A longer list starts closed, or it would push the headings below it out of sight.
    constexpr int mostOpenRows = 8;
    const QScopedValueRollback filling(m_isFilling, true);
    const int scrolled = verticalScrollBar()->value();
    m_model->show(shelf, missing);
    if (!m_model->indexOf(m_filter).isValid())
        m_filter = {};
    setCurrentIndex(m_model->indexOf(m_filter));
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const QModelIndex heading = m_model->index(row, 0);
        const ShelfFilter::Kind kind = m_model->filterAt(heading).kind;
        const bool isShort = m_model->rowCount(heading) <= mostOpenRows;
        setExpanded(heading, m_isOpen.value(kind, isShort || kind == m_filter.kind));
    }
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void ShelfSidebar::choose(const ShelfFilter &filter)
{
    setCurrentIndex(m_model->indexOf(filter));
}

void ShelfSidebar::selectionChanged(const QItemSelection &selected, const QItemSelection &gone)
{
    QTreeView::selectionChanged(selected, gone);
    if (m_isFilling || selected.isEmpty())
        return;
    m_filter = m_model->filterAt(selected.first().topLeft());
    Q_EMIT chosen();
}

/// One part is always chosen: a heading, the empty room and Ctrl+click leave it so.
QItemSelectionModel::SelectionFlags ShelfSidebar::selectionCommand(const QModelIndex &index,
                                                                   const QEvent *) const
{
    return index.flags().testFlag(Qt::ItemIsSelectable) ? QItemSelectionModel::ClearAndSelect
                                                        : QItemSelectionModel::NoUpdate;
}

void ShelfSidebar::contextMenuEvent(QContextMenuEvent *event)
{
    const bool isByMouse = event->reason() == QContextMenuEvent::Mouse;
    const ShelfFilter part = m_model->filterAt(isByMouse ? indexAt(event->pos()) : currentIndex());
    if (part.kind != ShelfFilter::Kind::Import || part.key.isEmpty())
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(menu->addAction(tr("&Undo this import…")), &QAction::triggered, this,
            [this, id = part.key.toLongLong()] { Q_EMIT undoRequested(id); });
    menu->popup(event->globalPos());
}

} // namespace Importer

#include "reviewsidebar.h"

#include "entrywords.h"
#include "ui/common/sidebardelegate.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>

#include <QtCore/QScopedValueRollback>

using namespace Qt::StringLiterals;

namespace Importer {

ReviewSidebar::ReviewSidebar(ReviewModel *model, QWidget *parent)
    : QTreeWidget(parent), m_model(model), m_pinned(new QTreeView(this))
{
    setObjectName("reviewSidebar");
    for (QTreeView *view : { static_cast<QTreeView *>(this), m_pinned }) {
        view->setAccessibleName(tr("Formats"));
        view->setHeaderHidden(true);
        view->setRootIsDecorated(false);
        view->setItemsExpandable(false);
        view->setUniformRowHeights(true);
        view->setItemDelegate(new SidebarDelegate(view));
        view->setIndentation(style()->pixelMetric(QStyle::PM_IndicatorWidth) + 6);
        view->setIconSize(QSize(1, 1) * style()->pixelMetric(QStyle::PM_IndicatorWidth));
        view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        // The names of related formats differ at their ends.
        view->setTextElideMode(Qt::ElideMiddle);
    }
    m_pinned->setObjectName("pinnedSections");
    m_pinned->setModel(QTreeWidget::model());
    m_pinned->setSelectionModel(selectionModel());
    m_pinned->setFocusPolicy(Qt::NoFocus);
    m_pinned->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_pinned->hide();
    setMinimumWidth(9 * fontMetrics().height());

    connect(model, &ReviewModel::contentChanged, this, &ReviewSidebar::refresh);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem *item) {
        if (m_isRefreshing)
            return;
        m_model->setFilter(filterOf(item));
        Q_EMIT filtered();
    });
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem *item) {
        if (!m_isRefreshing)
            m_model->setTicked(filterOf(item), item->checkState(0) != Qt::Unchecked);
    });
    refresh();
}

ReviewSidebar::Filter ReviewSidebar::filterOf(QTreeWidgetItem *item) const
{
    return m_filters.value(m_items.indexOf(item));
}

QList<ReviewSidebar::Filter> ReviewSidebar::wantedRows() const
{
    QList<Filter> filters(1);
    for (const ReviewModel::Group *group : m_model->groups()) {
        if (group->section != Section::Books && filters.last().section != group->section)
            filters.append({ group->section });
        if (group->section == Section::Books || group->section == Section::Other)
            filters.append({ group->section, group->type });
    }
    return filters;
}

void ReviewSidebar::makeRows(const QList<Filter> &filters)
{
    clear();
    m_items.clear();
    m_filters = filters;
    for (const Filter &filter : filters) {
        auto *item = m_items.emplace_back(new QTreeWidgetItem);
        item->setText(0,
                      filter.type              ? ReadiumMime::FormatGroup::titleOf(*filter.type)
                              : filter.section ? EntryWords::titleOf(*filter.section)
                                               : tr("Everything"));
        item->setToolTip(0, plainToolTip(item->text(0)));
        item->setFont(0, scaledFont(font(), 1, !filter.type));
        if (filter.section == Section::Other && filter.type)
            topLevelItem(topLevelItemCount() - 1)->addChild(item);
        else
            addTopLevelItem(item);
    }
    expandAll();
    for (int row = 0; row < topLevelItemCount(); ++row) {
        const Filter filter = filterOf(topLevelItem(row));
        m_pinned->setRowHidden(row, {}, filter.section.value_or(Section::Books) == Section::Books);
    }
    placePinned();
}

void ReviewSidebar::placePinned()
{
    const auto sections = int(std::ranges::count_if(
            m_filters, [](const Filter &filter) { return filter.section && !filter.type; }));
    const QRect last = visualItemRect(topLevelItem(topLevelItemCount() - 1));
    const int edge = m_pinned->frameWidth();
    QRect place = viewport()->geometry().adjusted(-edge, 0, edge, edge);
    place.setTop(place.bottom() + 1 - sections * last.height() - 2 * edge);
    m_pinned->setGeometry(place);
    m_pinned->setVisible(sections > 0 && last.bottom() >= viewport()->height());
}

void ReviewSidebar::updateGeometries()
{
    QTreeWidget::updateGeometries();
    placePinned();
}

void ReviewSidebar::scrollContentsBy(int dx, int dy)
{
    QTreeWidget::scrollContentsBy(dx, dy);
    placePinned();
}

void ReviewSidebar::scrollTo(const QModelIndex &index, ScrollHint hint)
{
    const bool isCovered = m_pinned->isVisible() && visualRect(index).bottom() >= m_pinned->y();
    QTreeWidget::scrollTo(index, isCovered ? PositionAtCenter : hint);
}

void ReviewSidebar::refresh()
{
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    if (const QList<Filter> filters = wantedRows(); filters != m_filters)
        makeRows(filters);

    for (qsizetype row = 0; row < m_items.size(); ++row) {
        const Filter &filter = m_filters.at(row);
        QTreeWidgetItem *item = m_items.at(row);
        ReviewModel::Tally tally = m_model->tally(filter);
        // What is only offered does not keep the first row from being ticked.
        if (!filter.section)
            tally.books -= m_model->tally({ Section::Offered }).books
                    - m_model->tally({ Section::Offered }).ticked;
        const QVariant state = tally.checkState();
        item->setData(0, Qt::CheckStateRole, state);
        item->setData(0, SidebarDelegate::CountRole, tally.entries);
        item->setData(0, Qt::AccessibleTextRole,
                      QString(item->text(0) + ", "_L1 + locale().toString(tally.entries)));
        // An icon stands where a row has no tick, which keeps the names in line.
        if (!item->parent() && state.isValid() != item->icon(0).isNull()) {
            const auto icon = filter.section == Section::Attention ? QStyle::SP_MessageBoxWarning
                                                                   : QStyle::SP_FileIcon;
            item->setData(0, Qt::DecorationRole,
                          state.isValid() ? QVariant() : QVariant(style()->standardIcon(icon)));
        }
        if (filter == m_model->filter() && item != currentItem())
            setCurrentItem(item);
    }
}

} // namespace Importer

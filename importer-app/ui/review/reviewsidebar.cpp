#include "reviewsidebar.h"

#include "entrywords.h"
#include "ui/common/icons.h"
#include "ui/common/sidebardelegate.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>

#include <QtCore/QScopedValueRollback>
#include <QtWidgets/QScrollBar>

using namespace Qt::StringLiterals;

namespace Importer {

ReviewSidebar::ReviewSidebar(ReviewModel *model, QWidget *parent)
    : QTreeWidget(parent), m_model(model)
{
    setObjectName("reviewSidebar");
    setAccessibleName(tr("Formats"));
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setItemDelegate(new SidebarDelegate(this));
    setIndentation(style()->pixelMetric(QStyle::PM_IndicatorWidth) + 2);
    setIconSize(QSize(1, 1) * style()->pixelMetric(QStyle::PM_IndicatorWidth));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // The names of related formats differ at their ends.
    setTextElideMode(Qt::ElideMiddle);
    setMinimumWidth(9 * fontMetrics().height());

    for (const auto signal : { &QTreeWidget::itemExpanded, &QTreeWidget::itemCollapsed }) {
        connect(this, signal, this, [this](QTreeWidgetItem *item) {
            if (!m_isRefreshing)
                m_isOpened.insert(item->text(0), item->isExpanded());
        });
    }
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

QString ReviewSidebar::titleOf(const Filter &filter)
{
    if (filter.trait)
        return EntryWords::titleOf(*filter.trait);
    if (filter.type)
        return filter.heading.value_or(QString()).isEmpty()
                ? ReadiumMime::FormatGroup::titleOf(*filter.type)
                : *filter.heading;
    if (filter.section == Section::Books && filter.family)
        return QStringList{ tr("Books"), tr("Comics"), tr("Audio") }.at(int(*filter.family));
    return filter.section ? EntryWords::titleOf(*filter.section) : tr("Everything");
}

QList<ReviewSidebar::Filter> ReviewSidebar::wantedRows() const
{
    QList<Filter> filters(1);
    for (const ReviewModel::Group *group : m_model->groups()) {
        const Filter parent = { group->section, group->family };
        const Filter child = { group->section, group->family, group->type, group->heading };
        if (!filters.contains(parent))
            filters.append(parent);
        if (group->section != Section::Attention && !filters.contains(child))
            filters.append(child);
    }
    for (int trait = 0; trait < traitCount; ++trait) {
        const Filter filter = { .trait = Trait(trait) };
        if (m_model->tally(filter).entries > 0 || filter == m_model->filter())
            filters.append(filter);
    }
    return filters;
}

void ReviewSidebar::makeRows(const QList<Filter> &filters)
{
    const int scrolled = verticalScrollBar()->value();
    clear();
    m_items.clear();
    m_filters = filters;
    QTreeWidgetItem *traits = nullptr;
    for (const Filter &filter : filters) {
        if (filter.trait && !traits) {
            traits = new QTreeWidgetItem(this, { tr("Show only") });
            traits->setFlags(Qt::NoItemFlags);
        }
        auto *item = m_items.emplace_back(new QTreeWidgetItem({ titleOf(filter) }));
        item->setToolTip(0, plainToolTip(item->text(0)));
        item->setFont(0, scaledFont(font(), 1, !filter.type && !filter.trait));
        if (filter.type)
            topLevelItem(topLevelItemCount() - 1)->addChild(item);
        else
            addTopLevelItem(item);
    }
    // Formats unfold only if every row then stays in view on a small screen.
    const auto isUsuallyOpen = [](const Filter &filter) {
        return filter.section != Section::Other;
    };
    const bool fits = std::ranges::count_if(filters, isUsuallyOpen) < 19;
    for (int row = 0; row < topLevelItemCount(); ++row) {
        QTreeWidgetItem *item = topLevelItem(row);
        item->setExpanded(m_isOpened.value(item->text(0), fits && isUsuallyOpen(filterOf(item))));
    }
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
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
        if (filter == Filter())
            tally.books -= m_model->tally({ Section::Offered }).books
                    - m_model->tally({ Section::Offered }).ticked;
        const QVariant state = filter.trait ? QVariant() : tally.checkState();
        item->setData(0, Qt::CheckStateRole, state);
        item->setData(0, SidebarDelegate::CountRole, tally.entries);
        item->setData(0, Qt::AccessibleTextRole,
                      QString(item->text(0) + ", "_L1 + locale().toString(tally.entries)));
        if (item->parent())
            item->setHidden(tally.entries == 0 && filter != m_model->filter());
        // An icon or a gap stands where a section has no tick, which keeps the names in line.
        if (!item->parent() && !filter.trait && state.isValid() != item->icon(0).isNull()) {
            QPixmap gap(iconSize());
            gap.fill(Qt::transparent);
            const QIcon icon = filter.section == Section::Attention ? iconOf(Icon::Warning) : gap;
            item->setData(0, Qt::DecorationRole, state.isValid() ? QVariant() : QVariant(icon));
        }
        if (filter == m_model->filter() && item != currentItem())
            setCurrentItem(item);
    }
}

} // namespace Importer

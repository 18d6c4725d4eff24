#include "shelfviews.h"

#include "shelfdelegates.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <QtWidgets/QHeaderView>
#include <QtWidgets/QLabel>
#include <QtWidgets/QListView>
#include <QtWidgets/QScrollBar>
#include <QtWidgets/QTreeView>

namespace Importer {

ShelfViews::ShelfViews(ShelfModel *model, CoverCache *covers, QWidget *parent)
    : QStackedWidget(parent),
      m_model(model),
      m_grid(new QListView),
      m_list(new QTreeView),
      m_noMatch(plainLabel(tr("No book matches.")))
{
    makeGrid(covers);
    makeList();
    for (QAbstractItemView *one : std::array<QAbstractItemView *, 2>{ m_grid, m_list }) {
        one->setAccessibleName(tr("Books on the shelf"));
        one->setSelectionMode(QAbstractItemView::ExtendedSelection);
        one->setSelectionBehavior(QAbstractItemView::SelectRows);
        one->setEditTriggers(QAbstractItemView::NoEditTriggers);
        one->setDragDropMode(QAbstractItemView::DragOnly);
        one->setContextMenuPolicy(Qt::ActionsContextMenu);
        connect(one, &QAbstractItemView::activated, this,
                [this](const QModelIndex &index) { Q_EMIT activated(index.row()); });
        addWidget(one);
    }
    m_noMatch->setObjectName("noMatch");
    m_noMatch->setAlignment(Qt::AlignCenter);
    m_noMatch->setFrameShape(QFrame::StyledPanel);
    m_noMatch->setBackgroundRole(QPalette::Base);
    m_noMatch->setForegroundRole(QPalette::PlaceholderText);
    m_noMatch->setAutoFillBackground(true);
    addWidget(m_noMatch);

    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ShelfViews::selectionChanged);
    // After the views and their selection have heard of it.
    connect(model, &ShelfModel::modelAboutToBeReset, this, &ShelfViews::remember);
    connect(model, &ShelfModel::modelReset, this, &ShelfViews::restore);
    showPage();
}

void ShelfViews::makeGrid(CoverCache *covers)
{
    connect(covers, &CoverCache::coverLoaded, m_grid->viewport(), qOverload<>(&QWidget::update));
    m_grid->setObjectName("grid");
    m_grid->setModel(m_model);
    m_grid->setItemDelegate(new CoverDelegate(m_model, covers, this));
    // A wrapping list, since the icon mode keeps a rectangle for every book.
    m_grid->setFlow(QListView::LeftToRight);
    m_grid->setWrapping(true);
    m_grid->setResizeMode(QListView::Adjust);
    m_grid->setUniformItemSizes(true);
    m_grid->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_grid->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_grid->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_grid->verticalScrollBar()->setSingleStep(2 * fontMetrics().height());
}

void ShelfViews::makeList()
{
    m_list->setObjectName("list");
    m_list->setModel(m_model);
    m_list->setSelectionModel(m_grid->selectionModel());
    m_list->setItemDelegate(new ShelfRowDelegate(m_model, this));
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAlternatingRowColors(true);
    m_list->setAllColumnsShowFocus(true);
    QHeaderView *header = m_list->header();
    header->setAccessibleName(tr("Columns"));
    // A header asks of every row whether its column is selected.
    header->setSelectionModel(new QItemSelectionModel(m_model, header));
    header->setStretchLastSection(false);
    header->setSectionsMovable(false);
    header->setSectionsClickable(true);
    header->setSortIndicatorShown(true);
    connect(header, &QHeaderView::sectionClicked, this,
            [this](int column) { Q_EMIT headerClicked(ShelfOrder(column)); });
}

void ShelfViews::fitColumns()
{
    struct Column
    {
        ShelfOrder order;
        int width; ///< In units.
    };
    const int unit = unitOf(font());
    const ShelfQuery &query = m_model->query();
    const bool hasSeries = !m_model->shelf().groups.value(ShelfFilter::Kind::Series).isEmpty();
    // The title gets what is left. The column that is sorted by is the last to give way.
    std::array columns = std::to_array<Column>(
            { { ShelfOrder::Format, 8 },
              { ShelfOrder::Author, std::clamp(width() / unit / 4, 6, 14) },
              { ShelfOrder::Added, 6 },
              { ShelfOrder::Series, query.has(ShelfFilter::Kind::Series) ? 5 : 10 },
              { ShelfOrder::Size, 5 } });
    if (query.order != ShelfOrder::Added)
        std::stable_partition(columns.begin(), columns.end(), [&query](const Column &column) {
            return column.order == query.order;
        });
    int room = width() / unit - 12;
    QHeaderView *header = m_list->header();
    header->setSectionResizeMode(int(ShelfOrder::Title), QHeaderView::Stretch);
    for (const auto &[order, units] : columns) {
        const bool isWanted = order != ShelfOrder::Series || hasSeries;
        room -= isWanted ? units : 0;
        header->setSectionHidden(int(order), !isWanted || room < 0);
        header->resizeSection(int(order), units * unit);
    }
    const bool isDescending = (query.order >= ShelfOrder::Size) != query.isReversed;
    header->setSortIndicator(int(query.order),
                             isDescending ? Qt::DescendingOrder : Qt::AscendingOrder);
}

void ShelfViews::resizeEvent(QResizeEvent *event)
{
    QStackedWidget::resizeEvent(event);
    fitColumns();
}

QAbstractItemView *ShelfViews::view() const
{
    return m_showsList ? static_cast<QAbstractItemView *>(m_list) : m_grid;
}

void ShelfViews::setShowsList(bool showsList)
{
    m_showsList = showsList;
    showPage();
    view()->scrollTo(view()->currentIndex());
}

void ShelfViews::showPage()
{
    setCurrentWidget(m_model->rowCount() == 0 ? static_cast<QWidget *>(m_noMatch) : view());
    setFocusProxy(view());
}

void ShelfViews::setBookActions(const QList<QAction *> &actions)
{
    m_grid->addActions(actions);
    m_list->addActions(actions);
}

QList<int> ShelfViews::selectedRows() const
{
    QList<int> rows;
    for (const QItemSelectionRange &range : m_grid->selectionModel()->selection()) {
        for (int row = range.top(); range.left() == 0 && row <= range.bottom(); ++row)
            rows.append(row);
    }
    if (!std::ranges::is_sorted(std::as_const(rows)))
        std::ranges::sort(rows);
    return rows;
}

void ShelfViews::remember()
{
    const QModelIndex current = view()->currentIndex();
    m_place = { .selected = {},
                .current = {},
                .currentRow = current.row(),
                .isCurrentInView =
                        view()->viewport()->rect().intersects(view()->visualRect(current)),
                .scrolled = view()->verticalScrollBar()->value(),
                .query = m_model->query() };
    for (const int row : selectedRows())
        m_place.selected.append(m_model->bookAt(row).id);
    for (const int file : current.isValid() ? m_model->workAt(current.row()).files : QList<int>())
        m_place.current.append(m_model->shelf().books[file].id);
}

void ShelfViews::restore()
{
    showPage();
    fitColumns();
    const bool isSameQuery = m_place.query == m_model->query();
    QList<int> rows;
    for (const qint64 id : std::as_const(m_place.selected))
        rows.append(m_model->rowOf(id));
    rows.removeAll(-1);
    int current = -1;
    for (const qint64 id : std::as_const(m_place.current))
        current = std::max(current, m_model->rowOf(id));
    // What follows a removed work takes its place.
    if (current < 0 && isSameQuery)
        current = std::min(m_place.currentRow, m_model->rowCount() - 1);
    if (rows.isEmpty() && !m_place.selected.isEmpty() && current >= 0 && isSameQuery)
        rows.append(current);
    selectRows(rows, current);

    view()->doItemsLayout();
    view()->verticalScrollBar()->setValue(isSameQuery ? m_place.scrolled : 0);
    const bool isResorted = m_place.query.filters == m_model->query().filters && !isSameQuery
            && m_place.query.search == m_model->query().search;
    if (m_place.isCurrentInView && !rows.isEmpty() && !isResorted)
        view()->scrollTo(view()->currentIndex());
}

void ShelfViews::selectRows(QList<int> rows, int current)
{
    // Qt searches the ranges for each cell that it paints.
    constexpr qsizetype mostRanges = 1000;
    std::ranges::sort(rows);
    QItemSelection selection;
    for (qsizetype first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows.at(last + 1) <= rows.at(last) + 1)
            ++last;
        selection.select(m_model->index(rows.at(first), 0),
                         m_model->index(rows.at(last), shelfOrderCount - 1));
        if (selection.size() > mostRanges) {
            selection.clear();
            break;
        }
    }
    {
        const QSignalBlocker once(this);
        QItemSelectionModel *model = m_grid->selectionModel();
        m_grid->setAutoScroll(false);
        m_list->setAutoScroll(false);
        model->setCurrentIndex(m_model->index(current < 0 ? rows.value(0, -1) : current, 0),
                               QItemSelectionModel::NoUpdate);
        m_grid->setAutoScroll(true);
        m_list->setAutoScroll(true);
        model->select(selection, QItemSelectionModel::ClearAndSelect);
    }
    Q_EMIT selectionChanged();
}

void ShelfViews::select(const QList<qint64> &ids)
{
    QList<int> rows;
    for (const qint64 id : ids)
        rows.append(m_model->rowOf(id));
    rows.removeAll(-1);
    selectRows(rows, -1);
    view()->scrollTo(view()->currentIndex());
}

void ShelfViews::enter()
{
    if (m_model->rowCount() == 0)
        return;
    if (selectedRows().isEmpty())
        selectRows({ 0 }, 0);
    view()->setFocus();
}

} // namespace Importer

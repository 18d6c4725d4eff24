#include "shelfviews.h"

#include "shelfdelegates.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <QtCore/QScopedValueRollback>
#include <QtGui/QGuiApplication>
#include <QtWidgets/QHeaderView>
#include <QtWidgets/QLabel>
#include <QtWidgets/QListView>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QScrollBar>
#include <QtWidgets/QTreeView>
#include <QtWidgets/QVBoxLayout>

namespace Importer {
namespace {

class CoverGrid : public QListView
{
protected:
    /// QListView would measure every selected tile, also those out of view.
    [[nodiscard]] QRegion visualRegionForSelection(const QItemSelection &) const override
    {
        return viewport()->rect();
    }
};

} // namespace

ShelfViews::ShelfViews(ShelfModel *model, CoverCache *covers, QWidget *parent)
    : QStackedWidget(parent),
      m_model(model),
      m_grid(new CoverGrid),
      m_list(new QTreeView),
      m_tiles(new CoverDelegate(model, covers, this)),
      m_noMatch(new QFrame),
      m_searchAll(new QPushButton(tr("Search all books")))
{
    // Ahead of the selection, which would follow each of its cells through the change.
    connect(model, &ShelfModel::layoutAboutToBeChanged, this, [this] {
        remember();
        const QSignalBlocker quiet(this);
        m_grid->clearSelection();
    });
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
    makeNoMatch();

    connect(m_grid->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ShelfViews::selectionChanged);
    // After the views and their selection have heard of it.
    connect(model, &ShelfModel::modelAboutToBeReset, this, &ShelfViews::remember);
    connect(model, &ShelfModel::modelReset, this, &ShelfViews::restore);
    connect(model, &ShelfModel::layoutChanged, this, &ShelfViews::restore);
    connect(model, &ShelfModel::rowsCorrected, this, &ShelfViews::selectionChanged);
    showPage();
}

void ShelfViews::makeNoMatch()
{
    m_noMatch->setObjectName("noMatch");
    m_noMatch->setFrameShape(QFrame::StyledPanel);
    m_noMatch->setBackgroundRole(QPalette::Base);
    m_noMatch->setAutoFillBackground(true);
    QLabel *label = plainLabel(tr("No book matches."));
    label->setForegroundRole(QPalette::PlaceholderText);
    m_searchAll->setObjectName("searchAll");
    connect(m_searchAll, &QPushButton::clicked, this, &ShelfViews::wholeShelfRequested);
    auto *layout = new QVBoxLayout(m_noMatch);
    layout->addStretch();
    layout->addWidget(label, 0, Qt::AlignHCenter);
    layout->addWidget(m_searchAll, 0, Qt::AlignHCenter);
    layout->addStretch();
    addWidget(m_noMatch);
}

void ShelfViews::makeGrid(CoverCache *covers)
{
    connect(covers, &CoverCache::coverLoaded, m_grid->viewport(), qOverload<>(&QWidget::update));
    m_grid->setObjectName("grid");
    m_grid->setModel(m_model);
    m_grid->setItemDelegate(m_tiles);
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
    m_list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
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
    connect(header, &QHeaderView::sectionResized, this, [this](int column, int, int width) {
        if (!m_isFitting && QGuiApplication::mouseButtons() != Qt::NoButton)
            m_widths.insert(column, width);
    });
    connect(header, &QHeaderView::sectionHandleDoubleClicked, this, [this] {
        m_widths.clear();
        fitColumns();
    });
}

/// Of the first rows, and 0 if they have nothing in it.
int ShelfViews::widthOfContent(ShelfOrder column) const
{
    constexpr int mostRows = 100;
    QStyleOptionViewItem option;
    option.initFrom(m_list);
    option.font = m_list->font();
    int width = 0;
    for (int row = 0; row < std::min(m_model->rowCount(), mostRows); ++row) {
        if (const QModelIndex cell = m_model->index(row, int(column));
            !cell.data().toString().isEmpty())
            width = std::max(width, m_list->itemDelegate()->sizeHint(option, cell).width());
    }
    return width;
}

void ShelfViews::fitColumns()
{
    if (!m_showsList)
        return;
    const QScopedValueRollback fitting(m_isFitting, true);
    const ShelfQuery &query = m_model->query();
    const int unit = unitOf(font());
    const int whole =
            width() - 2 * m_list->frameWidth() - m_list->verticalScrollBar()->sizeHint().width();
    // The title gets what is left. The column that is sorted by is the last to give way.
    std::array columns = { ShelfOrder::Format, ShelfOrder::Author, ShelfOrder::Added,
                           ShelfOrder::Series, ShelfOrder::Rating, ShelfOrder::Size };
    if (query.order != ShelfOrder::Added)
        std::stable_partition(columns.begin(), columns.end(),
                              [&query](ShelfOrder column) { return column == query.order; });
    const int ofTitles = widthOfContent(ShelfOrder::Title);
    const int leastForTitle = std::clamp(ofTitles, 8 * unit, std::max(8 * unit, whole / 3));
    int room = whole;
    QHeaderView *header = m_list->header();
    for (const ShelfOrder order : columns) {
        const int column = int(order);
        const int content = widthOfContent(order);
        const int most = order >= ShelfOrder::Size ? content : std::max(6 * unit, whole / 6);
        const int heading =
                fontMetrics().horizontalAdvance(
                        m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString())
                + 2 * unit;
        const int wanted = m_widths.value(column, std::max(heading, std::min(content, most)));
        const bool isShown = m_widths.contains(column)
                || ((content > 0 || order == query.order) && room - wanted >= leastForTitle);
        header->setSectionHidden(column, !isShown);
        header->resizeSection(column, wanted);
        room -= isShown ? wanted : 0;
    }
    for (const ShelfOrder order : { ShelfOrder::Author, ShelfOrder::Series }) {
        const int size = header->sectionSize(int(order));
        const int more =
                std::min(widthOfContent(order) - size, room - std::max(ofTitles, leastForTitle));
        if (more > 0 && size > 0 && !m_widths.contains(int(order))) {
            header->resizeSection(int(order), size + more);
            room -= more;
        }
    }
    const int title = int(ShelfOrder::Title);
    header->resizeSection(title, m_widths.value(title, std::max(room, leastForTitle)));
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
    fitColumns();
    view()->scrollTo(view()->currentIndex());
}

int ShelfViews::coverStep() const
{
    return m_tiles->coverStep();
}

void ShelfViews::setCoverStep(int step)
{
    m_tiles->setCoverStep(step);
    // With uniform sizes, the view asks again only when it is laid out anew.
    m_grid->doItemsLayout();
    m_grid->scrollTo(m_grid->currentIndex());
}

void ShelfViews::showPage()
{
    setCurrentWidget(m_model->rowCount() == 0 ? static_cast<QWidget *>(m_noMatch) : view());
    m_searchAll->setVisible(!m_model->query().has(ShelfFilter::Kind::All));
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
        m_place.current.append(m_model->shelf().bookAt(file).id);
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

void ShelfViews::step(int step)
{
    const QList<int> rows = selectedRows();
    const int row = rows.isEmpty() ? 0 : (step > 0 ? rows.last() : rows.first()) + step;
    if (row < 0 || row >= m_model->rowCount())
        return;
    selectRows({ row }, row);
    view()->scrollTo(view()->currentIndex());
}

void ShelfViews::enter()
{
    if (m_model->rowCount() == 0) {
        if (m_searchAll->isVisible())
            m_searchAll->setFocus();
        return;
    }
    if (selectedRows().isEmpty())
        selectRows({ 0 }, 0);
    view()->setFocus();
}

} // namespace Importer

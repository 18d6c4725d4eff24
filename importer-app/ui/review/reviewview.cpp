#include "reviewview.h"

#include "reviewdelegate.h"
#include "ui/common/theme.h"

#include <QtGui/QKeyEvent>
#include <QtGui/QPainter>

namespace Importer {
namespace {

/// A selection costs a persistent index for each row that moves, and a look at each of its ranges
/// for each row that is painted.
constexpr int mostRanges = 500;

} // namespace

ReviewView::ReviewView(ReviewModel *model, CoverCache *covers, QWidget *parent)
    : QTreeView(parent), m_model(model)
{
    setObjectName("review");
    setAccessibleName(tr("Files, by format"));
    setHeaderHidden(true);
    // Ahead of the selection model, which setModel() makes.
    connect(model, &ReviewModel::layoutAboutToBeChanged, this, &ReviewView::setSelectionAside);
    setModel(model);
    setItemDelegate(new ReviewDelegate(model, covers, this));
    setSelectionMode(ExtendedSelection);
    setIndentation(fontMetrics().height() + 2);
    // Scrolling by pixel would measure every row.
    setVerticalScrollMode(ScrollPerItem);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    connect(covers, &CoverCache::coverLoaded, viewport(), qOverload<>(&QWidget::update));
    connect(this, &QTreeView::collapsed, this, [this](const QModelIndex &index) {
        if (const ReviewModel::Group *group = m_model->groupAt(index))
            m_closed.insert(group->number);
    });
    connect(this, &QTreeView::expanded, this, [this](const QModelIndex &index) {
        if (const ReviewModel::Group *group = m_model->groupAt(index))
            m_closed.remove(group->number);
    });
    connect(model, &ReviewModel::modelReset, this, [this] { m_closed.clear(); });
    connect(model, &ReviewModel::layoutChanged, this, &ReviewView::restoreAfterLayout);
}

void ReviewView::setSelectionAside()
{
    if (QList<int> ids = selectedIds(); ids.size() > mostRanges) {
        m_setAside = std::move(ids);
        const QSignalBlocker quiet(selectionModel());
        clearSelection();
    }
}

void ReviewView::restoreAfterLayout()
{
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const QModelIndex group = m_model->index(row, 0);
        // What a program or a site brings along stays folded, so that it does not bury the books.
        const ReviewModel::Group &members = *m_model->groupAt(group);
        if (!isExpanded(group) && !m_closed.contains(members.number) && members.project.isEmpty())
            expand(group);
    }
    if (!m_setAside.isEmpty()) {
        const QSignalBlocker quiet(selectionModel());
        const QItemSelection selection = selectionOf(std::exchange(m_setAside, {}));
        if (selection.size() <= mostRanges)
            selectionModel()->select(selection, QItemSelectionModel::Select);
    }
}

QList<int> ReviewView::selectedIds() const
{
    QList<int> ids;
    std::vector<bool> isListed(size_t(m_model->store().size()));
    QItemSelection ranges = selectionModel()->selection();
    std::ranges::sort(ranges, {}, [](const QItemSelectionRange &range) {
        return std::pair(range.parent().row(), range.top());
    });
    for (const QItemSelectionRange &range : std::as_const(ranges)) {
        const QModelIndex parent = range.parent();
        for (int row = range.top(); range.isValid() && row <= range.bottom(); ++row) {
            const int id = m_model->idAt(m_model->index(row, 0, parent));
            if (id >= 0 && !isListed[size_t(id)]) {
                isListed[size_t(id)] = true;
                ids.append(id);
            }
        }
    }
    return ids;
}

QItemSelection ReviewView::selectionOf(const QList<int> &ids) const
{
    QModelIndexList rows;
    for (const int id : ids) {
        if (const QModelIndex index = m_model->indexOf(id); index.isValid())
            rows.append(index);
    }
    std::ranges::sort(rows, {}, [](const QModelIndex &row) {
        return std::pair(row.internalId(), row.row());
    });
    QItemSelection selection;
    for (qsizetype first = 0, next = 1; next <= rows.size() && selection.size() <= mostRanges;
         ++next) {
        const QModelIndex &last = rows.at(next - 1);
        if (next == rows.size() || rows.at(next).internalId() != last.internalId()
            || rows.at(next).row() != last.row() + 1)
            selection.append({ rows.at(std::exchange(first, next)), last });
    }
    return selection;
}

void ReviewView::selectIds(const QList<int> &ids)
{
    const QItemSelection selection = selectionOf(ids);
    if (selection.isEmpty())
        return;
    const QModelIndex first = selection.first().topLeft();
    selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    scrollTo(first);
}

void ReviewView::selectFirst()
{
    if (std::ranges::any_of(selectionModel()->selection(), &QItemSelectionRange::isValid))
        return;
    const QModelIndex top = indexAt({ viewport()->width() / 2, 1 });
    const QModelIndex first = top.isValid() ? top : m_model->index(0, 0);
    const bool isOpenGroup = m_model->groupAt(first) && isExpanded(first);
    selectionModel()->setCurrentIndex(isOpenGroup ? m_model->index(0, 0, first) : first,
                                      QItemSelectionModel::ClearAndSelect);
}

void ReviewView::stepToBook(int step)
{
    const QList<int> ids = selectedIds();
    QModelIndex row = m_model->indexOf(ids.value(step > 0 ? ids.size() - 1 : 0, -1));
    while (row.isValid()) {
        row = step > 0 ? indexBelow(row) : indexAbove(row);
        const int id = m_model->partAt(row) ? -1 : m_model->idAt(row);
        if (id >= 0 && m_model->store().at(id).isCorrectable() && !m_model->store().at(id).isCopy) {
            selectIds({ id });
            return;
        }
    }
}

QList<int> ReviewView::selectedParts() const
{
    const QItemSelection ranges = selectionModel()->selection();
    QList<int> rows;
    for (const QItemSelectionRange &range : ranges) {
        if (!m_model->partAt(range.topLeft()) || range.parent() != ranges.first().parent())
            return {};
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.append(row);
    }
    std::ranges::sort(rows);
    return rows;
}

void ReviewView::moveParts(int step)
{
    QList<int> rows = selectedParts();
    if (rows.isEmpty())
        return;
    const int id = selectedIds().first();
    QList<BookPart> parts = m_model->store().at(id).candidate->parts;
    if (rows.first() + step < 0 || rows.last() + step >= parts.size())
        return;
    if (step > 0)
        std::ranges::reverse(rows);
    QItemSelection moved;
    for (const int row : std::as_const(rows)) {
        parts.swapItemsAt(row, row + step);
        moved.append(QItemSelectionRange(m_model->index(row + step, 0, m_model->indexOf(id))));
    }
    m_model->store().reorder(id, parts);
    selectionModel()->setCurrentIndex(moved.first().topLeft(), QItemSelectionModel::NoUpdate);
    selectionModel()->select(moved, QItemSelectionModel::ClearAndSelect);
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
    // Finding where one row lies takes as long. A screen reader must hear of the current one.
    if (topLeft == bottomRight && topLeft == currentIndex()) {
        // NOLINTNEXTLINE(bugprone-parent-virtual-call)
        QAbstractItemView::dataChanged(topLeft, bottomRight, roles);
    } else {
        viewport()->update();
    }
}

void ReviewView::keyPressEvent(QKeyEvent *event)
{
    // Qt's own Space ticks the current row alone.
    if (event->key() == Qt::Key_Space && event->modifiers() == Qt::NoModifier) {
        if (const QList<int> ids = selectedIds(); ids.size() > 1) {
            EntryStore &store = m_model->store();
            store.setTicked(ids, std::ranges::any_of(ids, [&store](int id) {
                                return store.at(id).isBook() && !store.at(id).isTicked;
                            }));
            return;
        }
    }
    QTreeView::keyPressEvent(event);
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

void ReviewView::paintEvent(QPaintEvent *event)
{
    QTreeView::paintEvent(event);
    if (m_model->rowCount() > 0 || m_model->isEmpty())
        return;
    QPainter painter(viewport());
    painter.setPen(quietText(palette()));
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                     tr("Nothing here matches the search."));
}

} // namespace Importer

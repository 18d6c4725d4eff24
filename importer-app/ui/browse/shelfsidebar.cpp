#include "shelfsidebar.h"

#include "ui/common/sidebardelegate.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QScopedValueRollback>
#include <QtGui/QContextMenuEvent>
#include <QtWidgets/QCompleter>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QMenu>
#include <QtWidgets/QScrollBar>

namespace Importer {
namespace {

/// Offers the other names of a list while one is renamed: to take one merges the two.
class RenamingDelegate : public SidebarDelegate
{
public:
    using SidebarDelegate::SidebarDelegate;

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &,
                          const QModelIndex &index) const override
    {
        QStringList names;
        for (int row = 0; row < index.model()->rowCount(index.parent()); ++row) {
            if (row != index.row())
                names.append(index.siblingAtRow(row).data().toString());
        }
        auto *editor = new QLineEdit(parent);
        editor->setAccessibleName(ShelfSidebar::tr("New name"));
        editor->setCompleter(makeCompleter(names, editor));
        editor->completer()->setCaseSensitivity(Qt::CaseInsensitive);
        editor->completer()->setFilterMode(Qt::MatchContains);
        // The open list hands Return straight to the editor, past the filter that ends the editing.
        connect(editor, &QLineEdit::returnPressed, editor, [editor] {
            if (editor->completer()->popup()->isVisible())
                QCoreApplication::postEvent(
                        editor, new QKeyEvent(QEvent::KeyPress, Qt::Key_Return, Qt::NoModifier));
        });
        return editor;
    }
};

} // namespace

ShelfSidebar::ShelfSidebar(QWidget *parent)
    : QTreeView(parent), m_model(new ShelfSidebarModel(this))
{
    setObjectName("shelfSidebar");
    setAccessibleName(tr("Parts of the shelf"));
    setModel(m_model);
    setItemDelegate(new RenamingDelegate(this));
    setEditTriggers(QAbstractItemView::EditKeyPressed);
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
    // Queued, since a question may follow, and the row's editor has to close first.
    connect(m_model, &ShelfSidebarModel::renameRequested, this, &ShelfSidebar::renameRequested,
            Qt::QueuedConnection);
}

bool ShelfSidebar::event(QEvent *event)
{
    // Here F2 is for the row, and not for the selected books.
    if (event->type() == QEvent::ShortcutOverride
        && static_cast<QKeyEvent *>(event)->key() == Qt::Key_F2
        && currentIndex().flags().testFlag(Qt::ItemIsEditable)) {
        event->accept();
        return true;
    }
    return QTreeView::event(event);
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
        m_filter = m_model->indexOf(m_successor).isValid() ? m_successor : ShelfFilter();
    const QModelIndex chosenRow = m_model->indexOf(m_filter);
    const bool isOther = !selectionModel()->isSelected(chosenRow);
    if (isOther)
        setCurrentIndex(chosenRow);
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const QModelIndex heading = m_model->index(row, 0);
        const ShelfFilter::Kind kind = m_model->filterAt(heading).kind;
        // One that is open does not snap shut at the next correction.
        const bool isShort =
                m_model->rowCount(heading) <= mostOpenRows * (isExpanded(heading) ? 3 : 1);
        if (const bool isOpen = m_isOpen.value(kind, isShort || kind == m_filter.kind);
            isOpen != isExpanded(heading))
            setExpanded(heading, isOpen);
    }
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    if (isOther)
        scrollTo(chosenRow);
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
    m_successor = {};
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
    const QModelIndex row = isByMouse ? indexAt(event->pos()) : currentIndex();
    const ShelfFilter part = m_model->filterAt(row);
    if (!row.flags().testFlag(Qt::ItemIsSelectable) || part.kind == ShelfFilter::Kind::Missing)
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (row.flags().testFlag(Qt::ItemIsEditable))
        menu->addAction(tr("&Rename or merge"), Qt::Key_F2, this,
                        [this, part] { edit(m_model->indexOf(part)); });
    menu->addAction(tr("&Export…"), this, [this, part] { Q_EMIT exportRequested(part); });
    if (part.kind == ShelfFilter::Kind::Tag)
        menu->addAction(tr("Re&move this tag…"), this,
                        [this, part] { Q_EMIT renameRequested(part, {}); });
    if (part.kind == ShelfFilter::Kind::Import)
        menu->addAction(tr("&Undo this import…"), this,
                        [this, part] { Q_EMIT undoRequested(part.key.toLongLong()); });
    menu->popup(isByMouse ? event->globalPos()
                          : viewport()->mapToGlobal(visualRect(row).bottomLeft()));
}

} // namespace Importer

#pragma once

#include "sidebarmodel.h"

#include <QtWidgets/QTreeView>

namespace Importer {

/// Chooses a part of the shelf: a format, an author, a series or an import.
class ShelfSidebar : public QTreeView
{
    Q_OBJECT

public:
    explicit ShelfSidebar(QWidget *parent = nullptr);

    /// Keeps the choice, if the shelf still has that part. It does not emit chosen().
    void showShelf(const SnapshotPtr &shelf, const QSet<qint64> &missing);
    [[nodiscard]] ShelfFilter filter() const { return m_filter; }
    void choose(const ShelfFilter &filter);

Q_SIGNALS:
    void chosen();
    void undoRequested(qint64 importId);

protected:
    void selectionChanged(const QItemSelection &selected, const QItemSelection &gone) override;
    [[nodiscard]] QItemSelectionModel::SelectionFlags
    selectionCommand(const QModelIndex &index, const QEvent *event) const override;
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    void toggleHeading(const QModelIndex &index);

    ShelfSidebarModel *m_model;
    ShelfFilter m_filter;
    QMap<ShelfFilter::Kind, bool> m_isOpen; ///< Of the headings that the person opened or closed.
    bool m_isFilling = false;
};

} // namespace Importer

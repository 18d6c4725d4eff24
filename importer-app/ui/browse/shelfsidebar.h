#pragma once

#include "sidebarmodel.h"

#include <QtWidgets/QTreeView>

namespace Importer {

/// Chooses a part of the shelf: a format, an author, a series, a tag, a rating or an import.
class ShelfSidebar : public QTreeView
{
    Q_OBJECT

public:
    explicit ShelfSidebar(QWidget *parent = nullptr);

    /// Keeps the choice, if the shelf still has that part. It does not emit chosen().
    void showShelf(const SnapshotPtr &shelf, const QSet<qint64> &missing);
    [[nodiscard]] ShelfFilter filter() const { return m_filter; }
    void choose(const ShelfFilter &filter);
    /// The part to turn to when the chosen one is gone, since it is being renamed.
    void setSuccessor(const ShelfFilter &filter) { m_successor = filter; }

Q_SIGNALS:
    void chosen();
    void undoRequested(qint64 importId);
    /// An empty \a name takes a tag off its books.
    void renameRequested(const Importer::ShelfFilter &part, const QString &name);
    void exportRequested(const Importer::ShelfFilter &part);

protected:
    bool event(QEvent *event) override;
    void selectionChanged(const QItemSelection &selected, const QItemSelection &gone) override;
    [[nodiscard]] QItemSelectionModel::SelectionFlags
    selectionCommand(const QModelIndex &index, const QEvent *event) const override;
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    void toggleHeading(const QModelIndex &index);

    ShelfSidebarModel *m_model;
    ShelfFilter m_filter;
    ShelfFilter m_successor;
    QMap<ShelfFilter::Kind, bool> m_isOpen; ///< Of the headings that the person opened or closed.
    bool m_isFilling = false;
};

} // namespace Importer

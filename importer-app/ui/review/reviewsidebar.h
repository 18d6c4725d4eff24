#pragma once

#include "reviewmodel.h"

#include <QtWidgets/QTreeWidget>

namespace Importer {

/// The whole drop at a glance: each format and section with its count and tick. Choosing one
/// filters the list.
class ReviewSidebar : public QTreeWidget
{
    Q_OBJECT

public:
    explicit ReviewSidebar(ReviewModel *model, QWidget *parent = nullptr);

    void scrollTo(const QModelIndex &index, ScrollHint hint = EnsureVisible) override;

Q_SIGNALS:
    /// Tells that the person has chosen a row.
    void filtered();

protected:
    void updateGeometries() override;
    void scrollContentsBy(int dx, int dy) override;

private:
    using Filter = ReviewModel::Filter;

    [[nodiscard]] QList<Filter> wantedRows() const;
    [[nodiscard]] Filter filterOf(QTreeWidgetItem *item) const;
    void makeRows(const QList<Filter> &filters);
    void refresh();
    void placePinned();

    ReviewModel *m_model;
    QTreeView *m_pinned; ///< Keeps the sections in view while many formats push them out.
    QList<Filter> m_filters;
    QList<QTreeWidgetItem *> m_items; ///< One for each filter.
    bool m_isRefreshing = false;
};

} // namespace Importer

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

Q_SIGNALS:
    /// Tells that the person has chosen a row.
    void filtered();

private:
    using Filter = ReviewModel::Filter;

    [[nodiscard]] QList<Filter> wantedRows() const;
    [[nodiscard]] Filter filterOf(QTreeWidgetItem *item) const;
    void makeRows(const QList<Filter> &filters);
    void refresh();

    ReviewModel *m_model;
    QList<Filter> m_filters;
    QList<QTreeWidgetItem *> m_items; ///< One for each filter.
    bool m_isRefreshing = false;
};

} // namespace Importer

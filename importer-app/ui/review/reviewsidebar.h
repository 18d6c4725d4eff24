#pragma once

#include "reviewmodel.h"

#include <QtWidgets/QTreeWidget>

namespace Importer {

/// The whole drop at a glance: books, comics, audio and the other sections, each with its formats,
/// and then the traits that some entries have. Choosing a row filters the list.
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

    [[nodiscard]] static QString titleOf(const Filter &filter);
    [[nodiscard]] QList<Filter> wantedRows() const;
    [[nodiscard]] Filter filterOf(QTreeWidgetItem *item) const;
    void makeRows(const QList<Filter> &filters);
    void refresh();

    ReviewModel *m_model;
    QList<Filter> m_filters;
    QList<QTreeWidgetItem *> m_items; ///< One for each filter.
    QHash<QString, bool> m_isOpened; ///< By title, for the rows that the person folded or unfolded.
    bool m_isRefreshing = false;
};

} // namespace Importer

#pragma once

#include "reviewmodel.h"
#include "ui/common/covercache.h"

#include <QtWidgets/QStyledItemDelegate>

namespace Importer {

/// Paints a group as a heading, and an entry as a cover, two lines and its badges.
class ReviewDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    ReviewDelegate(ReviewModel *model, CoverCache *covers, QObject *parent);

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option,
                                 const QModelIndex &index) const override;

private:
    class Row;
    void paintGroup(Row &row, const QModelIndex &index) const;
    void paintEntry(Row &row, const QModelIndex &index) const;

    ReviewModel *m_model;
    CoverCache *m_covers;
};

} // namespace Importer

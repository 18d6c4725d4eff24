#pragma once

#include "reviewmodel.h"
#include "ui/common/covercache.h"

#include <QtWidgets/QStyledItemDelegate>

namespace Importer {

/// Paints a group as a heading, an entry as a cover, two lines and its badges, and a part as a
/// line.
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
    static void paintPart(Row &row, const QModelIndex &index);

    ReviewModel *m_model;
    CoverCache *m_covers;
};

} // namespace Importer

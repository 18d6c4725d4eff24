#pragma once

#include "shelfmodel.h"
#include "ui/common/covercache.h"

#include <QtWidgets/QStyledItemDelegate>

namespace Importer {

/// Paints a book in the grid: its cover, with title and author below.
class CoverDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    CoverDelegate(const ShelfModel *model, CoverCache *covers, QObject *parent);

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option,
                                 const QModelIndex &index) const override;

private:
    const ShelfModel *m_model;
    CoverCache *m_covers;
};

} // namespace Importer

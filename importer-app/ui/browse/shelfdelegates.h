#pragma once

#include "shelfmodel.h"
#include "ui/common/covercache.h"

#include <QtWidgets/QStyledItemDelegate>

namespace Importer {

/// Paints a work in the grid: its cover, with title, author and a chip for each format below.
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
    void paintPicture(QPainter &painter, const QStyleOptionViewItem &option, const QRect &room,
                      int row) const;

    const ShelfModel *m_model;
    CoverCache *m_covers;
};

/// Paints a cell of the list, with chips for the formats.
class ShelfRowDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    ShelfRowDelegate(const ShelfModel *model, QObject *parent);

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option,
                                 const QModelIndex &index) const override;

private:
    const ShelfModel *m_model;
};

/// The cover of \a work, as CoverCache::cover() gives it.
[[nodiscard]] QPixmap coverOfWork(CoverCache &covers, const ShelfSnapshot &shelf, const Work &work,
                                  QSize size);

} // namespace Importer

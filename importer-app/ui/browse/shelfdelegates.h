#pragma once

#include "shelfmodel.h"
#include "ui/common/covercache.h"

#include <QtWidgets/QStyledItemDelegate>

namespace Importer {

/// Paints a work in the grid: its cover, a chip for each format, its title, author and series.
class CoverDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    static constexpr int sizeCount = 4;

    CoverDelegate(const ShelfModel *model, CoverCache *covers, QObject *parent);

    /// From 0, the smallest.
    [[nodiscard]] int coverStep() const { return m_step; }
    void setCoverStep(int step) { m_step = std::clamp(step, 0, sizeCount - 1); }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option,
                                 const QModelIndex &index) const override;

private:
    [[nodiscard]] QSize pictureSize(const QStyleOptionViewItem &option) const;
    void paintPicture(QPainter &painter, const QStyleOptionViewItem &option, const QRect &room,
                      int row) const;

    const ShelfModel *m_model;
    CoverCache *m_covers;
    int m_step = 1;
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

#include "coverdelegate.h"

#include "metadata/cover.h"
#include "metadata/package.h"
#include "ui/common/artwork.h"
#include "ui/common/theme.h"

#include <QtGui/QPainter>
#include <QtWidgets/QAbstractItemView>
#include <QtWidgets/QApplication>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr int cellMargin = 10;

QSize pictureSize(const QStyleOptionViewItem &option)
{
    return QSize(8, 12) * option.fontMetrics.height();
}

} // namespace

CoverDelegate::CoverDelegate(const ShelfModel *model, CoverCache *covers, QObject *parent)
    : QStyledItemDelegate(parent), m_model(model), m_covers(covers)
{
}

QSize CoverDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const
{
    QSize size = pictureSize(option)
            + QSize(2 * cellMargin, 2 * cellMargin + 2 * option.fontMetrics.height() + 8);
    // The columns share what is left of the width.
    if (const auto *view = qobject_cast<const QAbstractItemView *>(option.widget)) {
        const int width = std::max(view->viewport()->width() - 1, size.width());
        size.setWidth(width / (width / size.width()));
    }
    return size;
}

void CoverDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const
{
    QStyleOptionViewItem frame = option;
    frame.showDecorationSelected = true;
    const QStyle *style = option.widget ? option.widget->style() : QApplication::style();
    style->drawControl(QStyle::CE_ItemViewItem, &frame, painter, option.widget);

    const Book &book = m_model->bookAt(index.row());
    const QRect picture =
            QStyle::alignedRect(Qt::LeftToRight, Qt::AlignHCenter | Qt::AlignTop,
                                pictureSize(option), option.rect.translated(0, cellMargin));
    const QString path = m_model->shelf().layout.absolute(book.coverPath);
    const QPixmap cover = path.isEmpty()
            ? QPixmap()
            : m_covers->cover(path, picture.size() * painter->device()->devicePixelRatio(),
                              [path] { return decodeCover(readDocument(path)); });
    painter->save();
    painter->setFont(option.font);
    const QRect drawn =
            paintCover(*painter, picture, cover, book, Qt::AlignHCenter | Qt::AlignBottom);
    if (!book.protection.isEmpty()) {
        const Badge badge = { ShelfModel::tr("Protected") };
        paintBadge(*painter,
                   QStyle::alignedRect(option.direction, Qt::AlignRight | Qt::AlignTop,
                                       badgeSize(option.font, badge), drawn.adjusted(4, 4, -4, -4)),
                   badge, option.palette);
    }

    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    QRect line(option.rect.left() + 4, picture.bottom() + 7, option.rect.width() - 8,
               option.fontMetrics.height());
    const auto drawLine = [&](const QString &text, const QColor &colour) {
        painter->setPen(isSelected ? option.palette.color(QPalette::HighlightedText) : colour);
        painter->drawText(line, Qt::AlignCenter,
                          option.fontMetrics.elidedText(text, Qt::ElideRight, line.width()));
        line.translate(0, line.height() + 1);
    };
    drawLine(book.title, option.palette.color(QPalette::Text));
    drawLine(book.authors.isEmpty() ? index.siblingAtColumn(ShelfModel::Format).data().toString()
                                    : book.authors.join(", "_L1),
             quietText(option.palette));
    painter->restore();
}

} // namespace Importer

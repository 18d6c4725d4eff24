#include "shelfdelegates.h"

#include "metadata/thumbnail.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <QtGui/QPainter>
#include <QtWidgets/QAbstractItemView>
#include <QtWidgets/QApplication>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr int cellMargin = 8;
constexpr int chipGap = 4;

QSize pictureSize(const QStyleOptionViewItem &option)
{
    return QSize(8, 12) * unitOf(option.font);
}

const QStyle *styleOfCell(const QStyleOptionViewItem &option)
{
    return option.widget ? option.widget->style() : QApplication::style();
}

int widthOfChips(const QFont &font, const QList<Badge> &chips)
{
    int width = -chipGap;
    for (const Badge &chip : chips)
        width += badgeSize(font, chip).width() + chipGap;
    return width;
}

/// Those that do not fit into \a room are counted in a last chip.
void paintChips(QPainter &painter, const QStyleOptionViewItem &option, const QRect &room,
                const QList<Badge> &all, Qt::Alignment alignment)
{
    QList<Badge> chips = all;
    for (qsizetype shown = all.size() - 1;
         shown > 0 && widthOfChips(option.font, chips) > room.width(); --shown)
        chips = all.first(shown) << Badge{ u'+' + option.locale.toString(all.size() - shown) };
    const QSize size(widthOfChips(option.font, chips), badgeSize(option.font, {}).height());
    QRect rect = QStyle::alignedRect(Qt::LeftToRight, alignment | Qt::AlignVCenter, size, room);
    painter.save();
    painter.setClipRect(option.rect, Qt::IntersectClip);
    painter.setFont(option.font);
    painter.setLayoutDirection(Qt::LeftToRight);
    for (const Badge &chip : std::as_const(chips)) {
        rect.setWidth(badgeSize(option.font, chip).width());
        paintBadge(painter, QStyle::visualRect(option.direction, room, rect), chip, option.palette);
        rect.translate(rect.width() + chipGap, 0);
    }
    painter.restore();
}

} // namespace

QPixmap coverOfWork(CoverCache &covers, const ShelfSnapshot &shelf, const Work &work, QSize size)
{
    const QString path = shelf.layout.absolute(shelf.books[work.covered].coverPath);
    return path.isEmpty()
            ? QPixmap()
            : covers.cover(path, size, [path] { return Thumbnail::load(path).toImage(); });
}

CoverDelegate::CoverDelegate(const ShelfModel *model, CoverCache *covers, QObject *parent)
    : QStyledItemDelegate(parent), m_model(model), m_covers(covers)
{
}

QSize CoverDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const
{
    const int text =
            2 * (option.fontMetrics.height() + chipGap) + badgeSize(option.font, {}).height();
    QSize size = pictureSize(option) + QSize(2 * cellMargin, 2 * cellMargin + text + chipGap);
    // The columns share what is left of the width.
    if (const auto *view = qobject_cast<const QAbstractItemView *>(option.widget)) {
        const int width = std::max(view->viewport()->width() - 1, size.width());
        size.setWidth(width / (width / size.width()));
    }
    return size;
}

void CoverDelegate::paintPicture(QPainter &painter, const QStyleOptionViewItem &option,
                                 const QRect &room, int row) const
{
    const ShelfSnapshot &shelf = m_model->shelf();
    const Work &work = m_model->workAt(row);
    const QSize pixels = room.size() * painter.device()->devicePixelRatio();
    const QPixmap cover = coverOfWork(*m_covers, shelf, work, pixels);
    const QString path = shelf.layout.absolute(shelf.books[work.covered].coverPath);
    QRect drawn = room;
    // A drawn cover would flash by while the real one loads.
    if (!path.isEmpty() && m_covers->isLoading(path, pixels)) {
        painter.fillRect(room, option.palette.alternateBase());
    } else {
        drawn = paintCover(painter, room, cover, m_model->bookAt(row).outline(),
                           Qt::AlignHCenter | Qt::AlignBottom);
        QColor veil = option.palette.color(QPalette::Base);
        veil.setAlphaF(0.6F);
        if (m_model->isMissing(m_model->bestFileAt(row)))
            painter.fillRect(drawn, veil);
    }
    if (const Badge state = m_model->stateAt(row); !state.text.isEmpty()) {
        const QRect corner(room.left(), drawn.top(), room.width(), drawn.height());
        paintBadge(painter,
                   QStyle::alignedRect(option.direction, Qt::AlignRight | Qt::AlignTop,
                                       badgeSize(option.font, state),
                                       corner.adjusted(4, 4, -4, -4)),
                   state, option.palette);
    }
}

void CoverDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const
{
    QStyleOptionViewItem frame = option;
    frame.showDecorationSelected = true;
    styleOfCell(option)->drawControl(QStyle::CE_ItemViewItem, &frame, painter, option.widget);

    const QRect picture =
            QStyle::alignedRect(Qt::LeftToRight, Qt::AlignHCenter | Qt::AlignTop,
                                pictureSize(option), option.rect.translated(0, cellMargin));
    painter->save();
    painter->setFont(option.font);
    paintPicture(*painter, option, picture, index.row());

    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    QRect line(option.rect.left() + 6, picture.bottom() + 7, option.rect.width() - 12,
               option.fontMetrics.height());
    const auto drawLine = [&](const QString &text, const QColor &colour) {
        painter->setPen(isSelected ? option.palette.color(QPalette::HighlightedText) : colour);
        painter->setLayoutDirection(text.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
        painter->drawText(line, Qt::AlignCenter | Qt::TextSingleLine,
                          option.fontMetrics.elidedText(text, Qt::ElideRight, line.width()));
        line.translate(0, line.height() + 1);
    };
    drawLine(index.data().toString(), option.palette.color(QPalette::Text));
    const auto textOf = [&index](ShelfOrder column) {
        return index.siblingAtColumn(int(column)).data().toString();
    };
    const QString series =
            m_model->query().order == ShelfOrder::Series ? textOf(ShelfOrder::Series) : QString();
    drawLine(series.isEmpty() ? textOf(ShelfOrder::Author) : series, quietText(option.palette));
    line.setHeight(badgeSize(option.font, {}).height());
    paintChips(*painter, option, line.translated(0, chipGap), m_model->chipsAt(index.row()),
               Qt::AlignHCenter);
    painter->restore();
}

ShelfRowDelegate::ShelfRowDelegate(const ShelfModel *model, QObject *parent)
    : QStyledItemDelegate(parent), m_model(model)
{
}

QSize ShelfRowDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const
{
    const int line = option.fontMetrics.height();
    return { 6 * line, line + 12 };
}

void ShelfRowDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                             const QModelIndex &index) const
{
    QStyleOptionViewItem cell = option;
    initStyleOption(&cell, index);
    const bool hasChips = ShelfOrder(index.column()) == ShelfOrder::Format;
    const Badge state = index.column() == 0 ? m_model->stateAt(index.row()) : Badge();
    const QRect room = option.rect.adjusted(chipGap, 0, -chipGap, 0);
    const int taken = state.text.isEmpty() ? 0 : badgeSize(option.font, state).width() + chipGap;
    const QString text =
            cell.fontMetrics.elidedText(cell.text, Qt::ElideRight, room.width() - taken);
    cell.text = hasChips ? QString() : inOwnDirection(text);
    if (index.column() != 0)
        cell.palette.setColor(QPalette::Text, quietText(option.palette));
    styleOfCell(option)->drawControl(QStyle::CE_ItemViewItem, &cell, painter, option.widget);
    if (hasChips)
        paintChips(*painter, option, room, m_model->chipsAt(index.row()), Qt::AlignLeft);
    if (!state.text.isEmpty())
        paintChips(*painter, option, room, { state }, Qt::AlignRight);
}

} // namespace Importer

#include "shelfdelegates.h"

#include "metadata/thumbnail.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <QtGui/QPainter>
#include <QtGui/QTextLayout>
#include <QtWidgets/QAbstractItemView>
#include <QtWidgets/QApplication>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr int cellMargin = 8;
constexpr int chipGap = 4;

/// \a text as one line, or as two of which the second may be too long.
QStringList brokenOnce(const QString &text, const QFont &font, int width)
{
    QTextLayout layout(text, font);
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(wrapping);
    layout.beginLayout();
    QTextLine line = layout.createLine();
    line.setLineWidth(width);
    const int length = line.textLength();
    layout.endLayout();
    return { text.left(length).trimmed(), text.mid(length) };
}

/// A Japanese font has a third more room between its lines than a tile needs.
int tileLineHeight(const QStyleOptionViewItem &option)
{
    return std::min(option.fontMetrics.height(), unitOf(option.font) * 5 / 4);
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
    const QString path = shelf.layout.absolute(shelf.bookAt(work.covered).coverPath);
    return path.isEmpty()
            ? QPixmap()
            : covers.cover(path, size, [path] { return Thumbnail::load(path).toImage(); });
}

CoverDelegate::CoverDelegate(const ShelfModel *model, CoverCache *covers, QObject *parent)
    : QStyledItemDelegate(parent), m_model(model), m_covers(covers)
{
}

QSize CoverDelegate::pictureSize(const QStyleOptionViewItem &option) const
{
    constexpr std::array<int, sizeCount> widths = { 5, 7, 9, 13 };
    const int width = widths.at(m_step) * unitOf(option.font);
    return { width, width * 3 / 2 };
}

QSize CoverDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const
{
    const int lines = m_model->shelf().groups.value(ShelfFilter::Kind::Series).isEmpty() ? 3 : 4;
    const int text =
            lines * tileLineHeight(option) + badgeSize(option.font, {}).height() + 2 * chipGap;
    QSize size = pictureSize(option) + QSize(2 * unitOf(option.font), 2 * cellMargin + text);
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
    const QString path = shelf.layout.absolute(shelf.bookAt(work.covered).coverPath);
    QRect drawn = room;
    if (m_model->countAt(row) > 1) {
        const QSize shape = (cover.isNull() ? coverSize : cover.size())
                                    .scaled(room.size(), Qt::KeepAspectRatio);
        paintPile(painter,
                  QStyle::alignedRect(Qt::LeftToRight, Qt::AlignHCenter | Qt::AlignBottom, shape,
                                      room),
                  2, { 4, -3 }, option.palette);
    }
    // A drawn cover would flash by while the real one loads.
    if (!path.isEmpty() && m_covers->isLoading(path, pixels)) {
        painter.fillRect(room, option.palette.alternateBase());
    } else {
        drawn = paintCover(painter, room, cover, m_model->bookAt(row),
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
    QRect line(option.rect.left() + 4, picture.bottom() + 1 + chipGap, option.rect.width() - 8,
               badgeSize(option.font, {}).height());
    QList<Badge> chips = m_model->chipsAt(index.row());
    if (const double rating = m_model->workAt(index.row()).rating;
        rating > 0 && m_model->countAt(index.row()) == 1)
        chips.append({ u'★' + option.locale.toString(rating), Badge::Tone::Warning });
    paintChips(*painter, option, line, chips, Qt::AlignHCenter);

    line.translate(0, line.height() + chipGap);
    line.setHeight(tileLineHeight(option));
    const auto drawLine = [&](const QString &text, const QColor &colour, Qt::TextElideMode mode) {
        if (text.isEmpty())
            return;
        painter->setPen(isSelected ? option.palette.color(QPalette::HighlightedText) : colour);
        painter->setLayoutDirection(text.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
        painter->drawText(line, Qt::AlignCenter | Qt::TextSingleLine | Qt::TextDontClip,
                          painter->fontMetrics().elidedText(text, mode, line.width()));
        line.translate(0, line.height());
    };
    for (const QString &part : brokenOnce(index.data().toString(), option.font, line.width()))
        drawLine(part, option.palette.color(QPalette::Text), Qt::ElideRight);
    const auto textOf = [&index](ShelfOrder column) {
        return index.siblingAtColumn(int(column)).data().toString();
    };
    painter->setFont(scaledFont(option.font, 0.92, false));
    drawLine(textOf(ShelfOrder::Author), quietText(option.palette), Qt::ElideRight);
    // Its number is at the end.
    drawLine(textOf(ShelfOrder::Series), quietText(option.palette), Qt::ElideMiddle);
    painter->restore();
}

ShelfRowDelegate::ShelfRowDelegate(const ShelfModel *model, QObject *parent)
    : QStyledItemDelegate(parent), m_model(model)
{
}

QSize ShelfRowDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const int line = option.fontMetrics.height();
    const int width = ShelfOrder(index.column()) == ShelfOrder::Format
            ? widthOfChips(option.font, m_model->chipsAt(index.row()))
            : option.fontMetrics.horizontalAdvance(index.data().toString());
    return { width + 4 * chipGap, line + 12 };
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

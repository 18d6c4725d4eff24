#include "reviewdelegate.h"

#include "ui/common/theme.h"

#include <QtGui/QPainter>
#include <QtWidgets/QApplication>

using namespace Qt::StringLiterals;

namespace Importer {

/// Lays a row out from left to right, and mirrors it for right-to-left languages as it paints.
class ReviewDelegate::Row
{
public:
    static constexpr int gap = 8;

    Row(QPainter &rowPainter, const QStyleOptionViewItem &rowOption)
        : painter(rowPainter), option(rowOption), rest(rowOption.rect.adjusted(0, 0, -gap, 0))
    {
    }

    [[nodiscard]] QRect visual(const QRect &rect) const
    {
        return QStyle::visualRect(option.direction, option.rect, rect);
    }

    QRect takeStart(QSize size)
    {
        const QRect rect({ rest.left(), rest.center().y() - size.height() / 2 + 1 }, size);
        rest.setLeft(rect.right() + 1 + gap);
        return visual(rect);
    }

    /// Returns the width that the text took.
    int drawText(const QRect &rect, const QString &text, bool isStrong) const
    {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        painter.setFont(scaledFont(option.font, 1, isStrong));
        painter.setPen(isSelected         ? option.palette.color(QPalette::HighlightedText)
                               : isStrong ? option.palette.color(QPalette::Text)
                                          : quietText(option.palette));
        // A long name gives way in its middle, so that its extension and the size stay in view.
        const QString shown = painter.fontMetrics().elidedText(text, elideMode, rect.width());
        painter.drawText(
                visual(rect),
                int(QStyle::visualAlignment(option.direction, Qt::AlignLeft | Qt::AlignVCenter))
                        | Qt::TextSingleLine,
                shown);
        return painter.fontMetrics().horizontalAdvance(shown);
    }

    QPainter &painter;
    const QStyleOptionViewItem &option;
    QRect rest;
    Qt::TextElideMode elideMode = Qt::ElideRight;
};

ReviewDelegate::ReviewDelegate(ReviewModel *model, CoverCache *covers, QObject *parent)
    : QStyledItemDelegate(parent), m_model(model), m_covers(covers)
{
}

QSize ReviewDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const int line = option.fontMetrics.height();
    return { 10 * line, m_model->groupAt(index) ? line + 20 : 2 * line + 22 };
}

void ReviewDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                           const QModelIndex &index) const
{
    // The style draws the background, the focus and the tick box.
    QStyleOptionViewItem frame = option;
    initStyleOption(&frame, index);
    frame.text.clear();
    const QStyle *style = option.widget ? option.widget->style() : QApplication::style();
    style->drawControl(QStyle::CE_ItemViewItem, &frame, painter, option.widget);

    painter->save();
    painter->setFont(option.font);
    Row row(*painter, option);
    frame.features |= QStyleOptionViewItem::HasCheckIndicator;
    const QRect box =
            style->subElementRect(QStyle::SE_ItemViewItemCheckIndicator, &frame, option.widget);
    // Fusion outlines the box in a darker shade of the window, which is lost on a dark palette.
    if (frame.index.flags().testFlag(Qt::ItemIsUserCheckable)
        && option.palette.base().color().lightness() < 128) {
        painter->setPen(quietText(option.palette));
        painter->drawRect(box.adjusted(0, 0, -1, -1));
    }
    row.rest.setLeft(row.visual(box).right() + Row::gap);
    if (m_model->groupAt(index))
        paintGroup(row, index);
    else if (m_model->entryAt(index))
        paintEntry(row, index);
    painter->restore();
}

void ReviewDelegate::paintGroup(Row &row, const QModelIndex &index) const
{
    const ReviewModel::Group &group = *m_model->groupAt(index);
    const int line = row.option.fontMetrics.height();
    const QString mark = group.section == ReviewModel::Section::Attention ? u"!"_s
            : group.section == ReviewModel::Section::Other                ? u"…"_s
                                                                          : QString();
    paintFormatIcon(row.painter, row.takeStart({ line * 5 / 2, line + 6 }), group.type, mark);
    row.takeStart({ row.drawText(row.rest, index.data().toString(), true) + Row::gap, 0 });
    row.drawText(row.rest, index.data(ReviewModel::SubtitleRole).toString(), false);
}

void ReviewDelegate::paintEntry(Row &row, const QModelIndex &index) const
{
    const Entry &entry = *m_model->entryAt(index);
    const int height = row.rest.height() - 6;
    const QRect picture = row.takeStart({ height * 3 / 4, height });
    if (entry.admission.isBook()) {
        const QPixmap cover = m_covers->cover(
                entry.item.path, picture.size() * row.painter.device()->devicePixelRatio(),
                m_model->coverReader(index));
        paintCover(row.painter, picture, cover, entry.description);
    } else {
        paintFormatIcon(row.painter, picture.adjusted(0, 6, 0, -6), entry.inspection.mediaType());
    }

    const int line = row.option.fontMetrics.height() + 3;
    QRect first(row.rest.left(), row.rest.center().y() - line + 1, row.rest.width(), line);
    const QRect second = first.translated(0, line);
    for (const Badge &badge : entry.badges()) {
        const QRect rect = QStyle::alignedRect(Qt::LeftToRight, Qt::AlignRight | Qt::AlignVCenter,
                                               badgeSize(row.option.font, badge), first);
        if (rect.left() < first.left() + 3 * line)
            break;
        paintBadge(row.painter, row.visual(rect), badge, row.option.palette);
        first.setRight(rect.left() - Row::gap / 2 - 1);
    }
    row.drawText(first, entry.description.title, true);
    row.elideMode = entry.admission.isBook() ? Qt::ElideMiddle : Qt::ElideRight;
    row.drawText(second, entry.subtitle(), false);
}

} // namespace Importer

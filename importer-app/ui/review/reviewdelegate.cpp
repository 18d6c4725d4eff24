#include "reviewdelegate.h"

#include "entrywords.h"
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
    enum class Ink { Strong, Plain, Quiet };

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
    int drawText(const QRect &rect, const QString &text, Ink ink,
                 Qt::Alignment side = Qt::AlignLeft) const
    {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        painter.setFont(scaledFont(option.font, 1, ink == Ink::Strong));
        painter.setPen(isSelected                  ? option.palette.color(QPalette::HighlightedText)
                               : ink == Ink::Quiet ? quietText(option.palette)
                                                   : option.palette.color(QPalette::Text));
        // A file's name gives way in its middle, so that its extension stays in view.
        const qsizetype tail = text.size() - text.lastIndexOf(u'.');
        const bool isName = tail > 1 && tail < 7 && tail < text.size();
        const QString shown = painter.fontMetrics().elidedText(
                text, isName ? Qt::ElideMiddle : Qt::ElideRight, rect.width());
        // Text runs as its own script does, which keeps a name or a path in order.
        painter.setLayoutDirection(text.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
        painter.drawText(visual(rect),
                         int(QStyle::visualAlignment(option.direction, side | Qt::AlignVCenter))
                                 | Qt::TextSingleLine,
                         shown);
        return painter.fontMetrics().horizontalAdvance(shown);
    }

    /// Each phrase is drawn by itself, so that it keeps its own direction. The longest give way.
    void drawPhrases(QRect rect, const QStringList &phrases) const
    {
        const QString dot = u"  ·  "_s;
        QList<int> widths;
        for (const QString &phrase : phrases)
            widths.append(option.fontMetrics.horizontalAdvance(phrase) + 1);
        std::ranges::sort(widths);
        auto left = int(phrases.size());
        int room = rect.width() - (left - 1) * option.fontMetrics.horizontalAdvance(dot);
        int widest = rect.width();
        for (const int width : std::as_const(widths)) {
            if (width * left > room) {
                widest = room / left;
                break;
            }
            room -= width;
            --left;
        }

        for (bool isFirst = true; const QString &phrase : phrases) {
            if (!std::exchange(isFirst, false))
                rect.setLeft(rect.left() + drawText(rect, dot, Ink::Quiet));
            const QRect cell(rect.topLeft(), QSize(std::min(widest, rect.width()), rect.height()));
            rect.setLeft(rect.left() + drawText(cell, phrase, Ink::Quiet));
        }
    }

    QPainter &painter;
    const QStyleOptionViewItem &option;
    QRect rest;
};

ReviewDelegate::ReviewDelegate(ReviewModel *model, CoverCache *covers, QObject *parent)
    : QStyledItemDelegate(parent), m_model(model), m_covers(covers)
{
}

QSize ReviewDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const int line = option.fontMetrics.height();
    if (m_model->partAt(index))
        return { 10 * line, line + 10 };
    return { 10 * line, m_model->groupAt(index) ? line + 16 : 2 * line + 22 };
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
    row.rest.setLeft(row.visual(box).right() + Row::gap);
    if (m_model->groupAt(index))
        paintGroup(row, index);
    else if (m_model->partAt(index))
        paintPart(row, index);
    else if (m_model->idAt(index) >= 0)
        paintEntry(row, index);
    painter->restore();
}

void ReviewDelegate::paintGroup(Row &row, const QModelIndex &index) const
{
    const ReviewModel::Group &group = *m_model->groupAt(index);
    const int line = row.option.fontMetrics.height();
    paintFormatIcon(row.painter, row.takeStart({ line * 5 / 2, line + 4 }), group.type,
                    group.section == Section::Attention ? u"!"_s
                            : group.heading.isEmpty()   ? QString()
                                                        : u"?"_s);
    row.takeStart(
            { row.drawText(row.rest, index.data().toString(), Row::Ink::Strong) + Row::gap, 0 });
    row.drawPhrases(row.rest, index.data(ReviewModel::SubtitleRole).toStringList());
}

void ReviewDelegate::paintEntry(Row &row, const QModelIndex &index) const
{
    EntryStore &store = m_model->store();
    const int id = m_model->idAt(index);
    const Entry &entry = store.at(id);
    const int height = row.rest.height() - 6;
    const QRect picture = row.takeStart({ height * 3 / 4, height });
    if (entry.hasCover()) {
        const QPixmap cover = m_covers->cover(
                store.coverName(id), picture.size() * row.painter.device()->devicePixelRatio(),
                store.coverReader(id));
        paintCover(row.painter, picture, cover, entry.description);
    } else {
        paintFormatIcon(row.painter, picture.adjusted(0, 6, 0, -6), entry.candidate->mediaType);
    }

    const EntryWords words(store, id);
    const int line = row.option.fontMetrics.height() + 3;
    QRect first(row.rest.left(), row.rest.center().y() - line + 1, row.rest.width(), line);
    const QRect second = first.translated(0, line);
    for (const Badge &badge : words.badges()) {
        const QRect rect = QStyle::alignedRect(Qt::LeftToRight, Qt::AlignRight | Qt::AlignVCenter,
                                               badgeSize(row.option.font, badge), first);
        if (rect.left() < first.left() + 6 * line)
            break;
        paintBadge(row.painter, row.visual(rect), badge, row.option.palette);
        first.setRight(rect.left() - Row::gap / 2 - 1);
    }
    row.drawText(first, entry.description.title, Row::Ink::Strong);
    row.drawPhrases(second, words.subtitle());
}

void ReviewDelegate::paintPart(Row &row, const QModelIndex &index)
{
    const QString extent = index.data(ReviewModel::SubtitleRole).toStringList().value(0);
    row.rest.setRight(row.rest.right() - Row::gap
                      - row.drawText(row.rest, extent, Row::Ink::Quiet, Qt::AlignRight));
    const QRect number(
            row.rest.topLeft(),
            QSize(row.option.fontMetrics.horizontalAdvance(u"000"_s), row.rest.height()));
    row.drawText(number.adjusted(-number.width(), 0, 0, 0),
                 row.option.locale.toString(index.row() + 1), Row::Ink::Quiet, Qt::AlignRight);
    row.takeStart(number.size());
    row.drawText(row.rest, index.data().toString(), Row::Ink::Plain);
}

} // namespace Importer

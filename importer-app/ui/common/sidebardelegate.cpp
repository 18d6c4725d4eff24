#include "sidebardelegate.h"

#include "theme.h"
#include "words.h"

#include <QtGui/QPainter>
#include <QtWidgets/QAbstractItemView>
#include <QtWidgets/QApplication>
#include <QtWidgets/QCompleter>

namespace Importer {

QSize SidebarDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const
{
    const int line = option.fontMetrics.height();
    return { 6 * line, line + 12 };
}

void SidebarDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                            const QModelIndex &index) const
{
    constexpr int gap = 8;
    QStyleOptionViewItem item = option;
    initStyleOption(&item, index);
    const QStyle *style = item.widget ? item.widget->style() : QApplication::style();
    const QVariant number = index.data(CountRole);
    const QString count = number.isValid() ? item.locale.toString(number.toInt()) : QString();
    const int room = style->subElementRect(QStyle::SE_ItemViewItemText, &item, item.widget).width()
            - option.fontMetrics.horizontalAdvance(count) - 2 * gap;
    item.text = inOwnDirection(item.fontMetrics.elidedText(item.text, item.textElideMode, room));
    style->drawControl(QStyle::CE_ItemViewItem, &item, painter, item.widget);

    painter->save();
    painter->setFont(option.font);
    painter->setPen(item.state.testFlag(QStyle::State_Selected)
                            ? item.palette.color(QPalette::HighlightedText)
                            : quietText(item.palette));
    painter->drawText(
            item.rect.adjusted(gap, 0, -gap, 0),
            int(QStyle::visualAlignment(item.direction, Qt::AlignRight | Qt::AlignVCenter)), count);
    painter->restore();
}

QCompleter *makeCompleter(const QStringList &names, QObject *parent)
{
    auto *completer = new QCompleter(names, parent);
    completer->popup()->setItemDelegate(new SidebarDelegate(completer));
    completer->popup()->setFrameStyle(int(QFrame::Box) | QFrame::Plain);
    return completer;
}

} // namespace Importer

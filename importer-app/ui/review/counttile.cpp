#include "counttile.h"

#include "ui/common/theme.h"
#include "ui/common/words.h"

#include <QtGui/QPainter>

namespace Importer {

CountTile::CountTile(const QString &name, QWidget *parent) : QAbstractButton(parent)
{
    setText(name);
    setCheckable(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void CountTile::setCount(int count, const QString &remark)
{
    m_count = count;
    setAccessibleName(text() + QLatin1StringView(", ") + locale().toString(count));
    setAccessibleDescription(remark);
    setToolTip(remark.isEmpty() ? QString() : plainToolTip(remark));
    update();
}

QSize CountTile::sizeHint() const
{
    return { 10 * unitOf(font()), 4 * fontMetrics().height() + 20 };
}

void CountTile::paintEvent(QPaintEvent *)
{
    const QColor base = palette().color(QPalette::Base);
    const QColor ink = palette().color(QPalette::Text);
    const QColor accent = palette().color(QPalette::Highlight);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(
            QPen(isChecked() || hasFocus() ? accent : mixed(base, ink, 0.2F), hasFocus() ? 3 : 1));
    painter.setBrush(isChecked() ? mixed(base, accent, 0.16F) : base);
    painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6);

    const int line = fontMetrics().height();
    QRect row(14, 8, width() - 28, 0);
    const auto write = [&](const QString &words, int lines, const QFont &face,
                           const QColor &colour) {
        row = QRect(row.left(), row.top() + row.height(), row.width(), lines * line);
        painter.setFont(face);
        painter.setPen(colour);
        painter.drawText(row, Qt::AlignLeading | Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(words, Qt::ElideRight, row.width()));
    };
    write(locale().toString(m_count), 2, scaledFont(font(), 1.7, true), ink);
    write(text(), 1, scaledFont(font(), 1, true), ink);
    write(accessibleDescription(), 1, scaledFont(font(), 0.9, false), quietText(palette()));
}

} // namespace Importer

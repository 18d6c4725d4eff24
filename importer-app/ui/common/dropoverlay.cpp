#include "dropoverlay.h"

#include "theme.h"

#include <QtGui/QPainter>

namespace Importer {

DropOverlay::DropOverlay(QWidget *parent) : QWidget(parent)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void DropOverlay::cover()
{
    setGeometry(parentWidget()->rect());
    raise();
    show();
}

void DropOverlay::paintEvent(QPaintEvent *)
{
    const QColor accent = palette().color(QPalette::Highlight);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), palette().window());
    painter.setPen(QPen(accent, 4));
    painter.setBrush(mixed(palette().color(QPalette::Base), accent, 0.18F));
    painter.drawRoundedRect(rect().adjusted(16, 16, -16, -16), 16, 16);
    painter.setPen(palette().color(QPalette::Text));
    painter.setFont(scaledFont(font(), 1.8, true));
    painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, tr("Drop to see what they are"));
}

} // namespace Importer

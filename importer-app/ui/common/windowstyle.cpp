#include "windowstyle.h"

#include "icons.h"
#include "theme.h"

#include <QtGui/QFocusEvent>
#include <QtGui/QPainter>
#include <QtWidgets/QApplication>
#include <QtWidgets/QStyleOption>

namespace Importer {

WindowStyle::~WindowStyle()
{
    delete m_ring;
}

QIcon WindowStyle::standardIcon(StandardPixmap which, const QStyleOption *option,
                                const QWidget *widget) const
{
    switch (which) {
    case SP_MessageBoxQuestion:
        return iconOf(Icon::Question);
    case SP_MessageBoxInformation:
        return iconOf(Icon::Information);
    case SP_MessageBoxWarning:
    case SP_MessageBoxCritical:
        return iconOf(Icon::Warning);
    case SP_LineEditClearButton:
        return iconOf(Icon::Clear);
    default:
        return QProxyStyle::standardIcon(which, option, widget);
    }
}

int WindowStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                           QStyleHintReturn *answer) const
{
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons)
        return 0;
    if (hint == SH_FocusFrame_AboveWidget)
        return 1;
    if (auto *mask = qstyleoption_cast<QStyleHintReturnMask *>(answer);
        mask && hint == SH_FocusFrame_Mask) {
        mask->region = QRegion(option->rect) - option->rect.adjusted(5, 5, -5, -5);
        return 1;
    }
    return QProxyStyle::styleHint(hint, option, widget, answer);
}

int WindowStyle::pixelMetric(PixelMetric metric, const QStyleOption *option,
                             const QWidget *widget) const
{
    const int usual = QProxyStyle::pixelMetric(metric, option, widget);
    return metric == PM_MenuPanelWidth ? std::max(usual, 1) : usual;
}

/// Fusion edges a menu and a tick box with a darker shade, which is lost on a dark palette.
void WindowStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option,
                                QPainter *painter, const QWidget *widget) const
{
    if (element == PE_FrameMenu && isDark(option->palette))
        painter->fillRect(option->rect, option->palette.color(QPalette::Window).lighter(200));
    else
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element != PE_IndicatorCheckBox || !isDark(option->palette))
        return;
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(quietText(option->palette));
    painter->setBrush(Qt::NoBrush);
    painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
    painter->restore();
}

void WindowStyle::drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                              const QWidget *widget) const
{
    if (element != CE_FocusFrame) {
        QProxyStyle::drawControl(element, option, painter, widget);
        return;
    }
    // On the control's own edge, since a pane that scrolls would cut off what lies outside.
    const int inset = pixelMetric(PM_FocusFrameHMargin, option, widget) + 1;
    const QColor accent = option->palette.color(QPalette::Active, QPalette::Highlight);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(isDark(option->palette) ? accent.lighter(150) : accent, 2));
    painter->drawRoundedRect(option->rect.adjusted(inset, inset, -inset, -inset), 2, 2);
    painter->restore();
}

/// QApplication tells a widget's style of each change of the focus.
bool WindowStyle::event(QEvent *event)
{
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        QWidget *focused = QApplication::focusWidget();
        const bool wantsRing = focused && !focused->isWindow()
                && focused->focusPolicy() & Qt::TabFocus && !focused->inherits("QTabBar")
                && !focused->property(drawsOwnFocus).toBool()
                && static_cast<QFocusEvent *>(event)->reason() != Qt::MouseFocusReason;
        if (wantsRing && !m_ring)
            m_ring = new QFocusFrame(focused->window());
        if (m_ring)
            m_ring->setWidget(wantsRing ? focused : nullptr);
    }
    return QProxyStyle::event(event);
}

} // namespace Importer

#include "theme.h"

#include "windowstyle.h"

#include <QtGui/QFontInfo>
#include <QtWidgets/QApplication>
#include <QtWidgets/QStyle>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QPalette paletteOf(const QColor &window, const QColor &base, const QColor &text,
                   const QColor &accent)
{
    QPalette palette(mixed(window, text, isDark(QPalette(window)) ? 0.08F : 0), window);
    for (const auto role :
         { QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText }) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(window, text, 0.45F));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, mixed(base, text, 0.04F));
    palette.setColor(QPalette::PlaceholderText, mixed(base, text, 0.6F));
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::Link, mixed(accent, text, isDark(palette) ? 0.45F : 0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

} // namespace

void applyTheme(Theme theme)
{
    // Native styles draw with the system's colours whatever the palette says.
    static const QString systemStyle = QApplication::style()->name();
    const QString style = theme == Theme::System ? systemStyle : u"fusion"_s;
    if (const auto *own = qobject_cast<WindowStyle *>(QApplication::style());
        !own || own->baseStyle()->name() != style)
        QApplication::setStyle(new WindowStyle(style));

    if (theme == Theme::Light)
        QApplication::setPalette(paletteOf(0xf4f4f2, 0xffffff, 0x1d1f22, 0x1f6fb5));
    else if (theme == Theme::Dark)
        QApplication::setPalette(paletteOf(0x2b2d31, 0x1e1f22, 0xe8e8e6, 0x2b6cab));
    else
        QApplication::setPalette(QPalette());
}

bool isDark(const QPalette &palette)
{
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor mixed(const QColor &base, const QColor &top, float share)
{
    return QColor::fromRgbF(std::lerp(base.redF(), top.redF(), share),
                            std::lerp(base.greenF(), top.greenF(), share),
                            std::lerp(base.blueF(), top.blueF(), share));
}

QColor quietText(const QPalette &palette)
{
    return mixed(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.68F);
}

int unitOf(const QFont &font)
{
    return std::max(1, QFontInfo(font).pixelSize() * 7 / 6);
}

QFont scaledFont(QFont font, qreal scale, bool isBold)
{
    if (font.pointSizeF() > 0)
        font.setPointSizeF(font.pointSizeF() * scale);
    else
        font.setPixelSize(qRound(font.pixelSize() * scale));
    font.setBold(isBold);
    return font;
}

} // namespace Importer

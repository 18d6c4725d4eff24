#pragma once

#include <QtGui/QFont>
#include <QtGui/QPalette>

namespace Importer {

enum class Theme { System, Light, Dark };

void applyTheme(Theme theme);

[[nodiscard]] bool isDark(const QPalette &palette);
/// \a share of \a top over \a base.
[[nodiscard]] QColor mixed(const QColor &base, const QColor &top, float share);
/// The colour of text that matters less, which still has enough contrast.
[[nodiscard]] QColor quietText(const QPalette &palette);
/// The unit for widths and pictures: a line of Latin text in \a font. The height of a line will not
/// do, as a Japanese font has a third more for the same size.
[[nodiscard]] int unitOf(const QFont &font);
[[nodiscard]] QFont scaledFont(QFont font, qreal scale, bool isBold);

} // namespace Importer

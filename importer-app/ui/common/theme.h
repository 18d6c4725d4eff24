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
[[nodiscard]] QFont scaledFont(QFont font, qreal scale, bool isBold);

} // namespace Importer

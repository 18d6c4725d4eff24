#pragma once

#include <QtGui/QIcon>

namespace Importer {

enum class Icon {
    Ascending,
    Descending,
    More,
    Unfold,
    Fold,
    Clear,
    Star,
    FilledStar,
    Question,
    Information,
    Warning,
};

/// One of the window's line drawings. It is sharp at any size, and follows the palette.
[[nodiscard]] QIcon iconOf(Icon icon);

} // namespace Importer

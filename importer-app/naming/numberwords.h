#pragma once

#include <QtCore/QString>

namespace Importer {

/// \a name with digits where words or Roman numerals count a chapter, a part or a disc: "Chapter
/// Twenty-One", "Drittes Kapitel", "第三章". If \a mayBeBare, "IV" and "Four - Title" count too.
[[nodiscard]] QString withDigits(const QString &name, bool mayBeBare = false);

} // namespace Importer

#pragma once

#include <QtCore/QLocale>

namespace Importer {

/// Installs the translations of the importer, the library and Qt for the first language of
/// \a locale that the importer has. English is one of them, for its plurals.
void installTranslations(const QLocale &locale = QLocale());

} // namespace Importer

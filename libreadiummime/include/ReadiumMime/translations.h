#pragma once

#include <ReadiumMime/export.h>

#include <QtCore/QLocale>

namespace ReadiumMime {

/// Installs the library's built-in translation of format names, reasons and errors for \a locale.
/// Returns false if there is none, and English stays. Call it on the application's thread, after
/// the QCoreApplication is made.
READIUMMIME_EXPORT bool installTranslations(const QLocale &locale = QLocale());

} // namespace ReadiumMime

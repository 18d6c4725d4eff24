#pragma once

// What the Help menu shows. Both are part of the program, and need no network.

#include <QtCore/QString>

QT_FORWARD_DECLARE_CLASS(QMainWindow)

namespace Importer {

/// Opens the manual at \a page, such as `importer.md`.
void showManual(QMainWindow *window, const QString &page);
/// Lists the keys of the menus of \a window as they are now, and those that no menu has.
void showKeys(QMainWindow *window);

} // namespace Importer

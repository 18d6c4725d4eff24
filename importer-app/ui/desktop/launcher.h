#pragma once

// Hands files and links to the desktop. A failure is shown in a message over the given widget.

#include <QtCore/QUrl>

QT_FORWARD_DECLARE_CLASS(QWidget)

namespace Importer {

/// Opens \a url in its usual app.
void openInDesktop(QWidget *parent, const QUrl &url);
/// Opens the folder that holds the file or folder at \a path.
void showInFolder(QWidget *parent, const QString &path);

} // namespace Importer

#pragma once

// Hands files and links to the desktop. A failure is shown in a message over the given widget.

#include "trees/part.h"

#include <QtCore/QUrl>

QT_FORWARD_DECLARE_CLASS(QWidget)

namespace Importer {

enum class Opening {
    Usual, ///< In the desktop's app for it. If that is the importer, the person is asked.
    Ask,
};

/// Opens \a url in its usual app.
void openInDesktop(QWidget *parent, const QUrl &url);
/// Opens the book at \a url. A player gets the tracks of a packed audiobook.
void openBook(QWidget *parent, const QUrl &url, const ReadiumMime::MediaType &type,
              Opening opening = Opening::Usual);
/// The same for one file or entry of an archive, or for several tracks.
void openParts(QWidget *parent, const QList<BookPart> &parts, Opening opening = Opening::Usual);
/// Opens the folder that holds the file or folder at \a path.
void showInFolder(QWidget *parent, const QString &path);

} // namespace Importer

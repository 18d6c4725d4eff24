#pragma once

// An input is what a person hands to the window: a path or a link.

#include "import/links.h"

#include <QtCore/QStringList>
#include <QtCore/QUrl>

QT_FORWARD_DECLARE_CLASS(QMimeData)

namespace Importer {

/// The path of a `file:` URL. QUrl::toLocalFile() loses the bytes of a name that is not UTF-8.
[[nodiscard]] QString localPathOf(const QUrl &url);
/// The reverse of localPathOf().
[[nodiscard]] QUrl urlOfPath(const QString &path);

/// The inputs in what is dropped or pasted.
[[nodiscard]] QStringList inputsIn(const QMimeData &data);

} // namespace Importer

#pragma once

// The desktop's apps, as the freedesktop.org specifications list them. Other systems list none.

#include <QtCore/QMimeType>
#include <QtCore/QStringList>

#include <optional>

namespace Importer {

struct DesktopApp
{
    QString name;
    QStringList command; ///< With the field codes of a desktop entry's Exec key.

    /// Returns whether the program started.
    [[nodiscard]] bool open(const QString &path) const;
};

/// The apps that say that they open \a type, but for the importer. It blocks.
[[nodiscard]] QList<DesktopApp> appsFor(const QMimeType &type);
/// The one of them that the desktop prefers. It blocks.
[[nodiscard]] std::optional<DesktopApp> usualAppFor(const QMimeType &type);
/// Whether the desktop would hand a file of \a type back to the importer. It blocks.
[[nodiscard]] bool isOpenedByImporter(const QMimeType &type);

} // namespace Importer

#pragma once

#include "trees/part.h"

#include <QtCore/QMap>

#include <mutex>
#include <optional>

namespace Importer {

/// The books of a drop that lie in one folder, on the disk or in an archive. They share this.
struct BookFolder
{
    explicit BookFolder(const QString &path, bool isWhole = true) : path(path), isWhole(isWhole) { }

    QString path; ///< An archive counts as a folder of its name, less the extension.
    bool isWhole; ///< Whether all that it holds was dropped.
    QMap<QString, QList<BookPart>> books = {}; ///< By their names in lower case, less extensions.

    /// Who wrote those books. It is read when it is first needed.
    mutable std::optional<QStringList> authors = {};
    mutable std::mutex authorsMutex = {};
};

} // namespace Importer

#pragma once

#include "disk/files.h"

#include <QtCore/QStringList>

#include <functional>

namespace Importer {

struct Child
{
    QString name;
    bool isFolder = false;
};

/// What \a folder holds, by name, but for hidden files, bins and indexes; none if it cannot be
/// read. A link to a folder above counts as a file.
[[nodiscard]] std::optional<QList<Child>> childrenOf(const QString &folder);

/// Calls \a visit with \a path or, if that is a folder, with each file below it in order of name.
///
/// Unlike ReadiumMime::walkFiles(), it enters unpacked publications, since other books may lie in
/// them, and stays out of bins, indexes and the folders for which \a mayEnter is false. Hidden
/// files are left out. No folder is entered twice, and one that cannot be entered is visited.
void walkDrop(const QString &path, const CancelFlag *cancelled,
              const std::function<void(const QString &)> &visit,
              const std::function<bool(const QString &)> &mayEnter = {});

/// The names of the files in \a folder itself.
[[nodiscard]] QStringList fileNamesIn(const QString &folder);

} // namespace Importer

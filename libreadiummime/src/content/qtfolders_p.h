#pragma once

// Folders that are read through Qt's classes, not std::filesystem: resources, and all on Windows.
// Qt loses no name there, and MinGW's std::filesystem knows neither links nor long paths.

#include <QtCore/QFileInfo>

#include <optional>

namespace ReadiumMime {

bool isListedByQt(const QString &path);
/// The items of \a folder by name, hidden ones too; none if it cannot be read.
std::optional<QFileInfoList> listWithQt(const QString &folder);
/// Qt takes a Windows shortcut for what it points to. To us it is a file.
inline bool isFolderItem(const QFileInfo &item)
{
    return item.isDir() && !item.isShortcut();
}
inline bool isLinkItem(const QFileInfo &item)
{
    return item.isSymbolicLink() || item.isJunction();
}

} // namespace ReadiumMime

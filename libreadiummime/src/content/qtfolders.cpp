#include "content/content_p.h"
#include "content/qtfolders_p.h"

#include <QtCore/QDir>

namespace ReadiumMime {

bool isListedByQt([[maybe_unused]] const QString &path)
{
#ifdef Q_OS_WIN
    return true;
#else
    return isVirtualPath(path);
#endif
}

std::optional<QFileInfoList> listWithQt(const QString &folder)
{
    QFileInfoList items =
            QDir(folder).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::System, QDir::Name);
    // Qt reports no error, but a folder that can be read has at least its dots.
    if (items.isEmpty() && !isVirtualPath(folder) && !QDir(folder).isRoot())
        return std::nullopt;
    items.removeIf([](const QFileInfo &item) {
        return item.fileName() == u"." || item.fileName() == u"..";
    });
    return items;
}

} // namespace ReadiumMime

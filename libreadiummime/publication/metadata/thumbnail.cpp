#include "thumbnail.h"

#include "plainfile.h"

namespace ReadiumMime::Internal {

Thumbnail Thumbnail::load(const QString &path)
{
    constexpr qint64 largest = 1 << 20;
    QFile file;
    if (!openPlainFile(file, path).isEmpty() || file.size() > largest)
        return {};
    return { file.readAll() };
}

} // namespace ReadiumMime::Internal

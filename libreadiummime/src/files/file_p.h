#pragma once

#include <ReadiumMime/file.h>

#include <QtCore/QMutex>

namespace ReadiumMime {

struct FilePrivate
{
    /// A file whose type is known already.
    static File withType(const QString &path, const QUrl &sourceUrl, const MediaType &type);

    QString path;
    QUrl sourceUrl;
    Hints hints;
    SnifferList sniffers;
    QMutex mutex;
    std::optional<MediaType> type;
};

/// Moves without ever replacing. Returns the cause of a failure, or nothing.
QString moveWithoutReplacing(const QString &from, const QString &to);

} // namespace ReadiumMime

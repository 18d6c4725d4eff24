#include "files/file_p.h"

#include "engine/sniffercontext_p.h"

namespace ReadiumMime {

File::File(const QString &path, const QUrl &sourceUrl, const Hints &hints,
           const SnifferList &sniffers)
{
    if (path.isEmpty())
        return;
    d = std::make_shared<FilePrivate>();
    d->path = path;
    d->sourceUrl = sourceUrl.adjusted(QUrl::RemoveUserInfo);
    d->hints = hints;
    d->sniffers = sniffers;
}

File FilePrivate::withType(const QString &path, const QUrl &sourceUrl, const MediaType &type)
{
    File file(path, sourceUrl);
    file.d->type = type;
    return file;
}

QString File::path() const
{
    return d ? d->path : QString();
}

QUrl File::sourceUrl() const
{
    return d ? d->sourceUrl : QUrl();
}

MediaType File::mediaType() const
{
    if (!d)
        return {};
    const QMutexLocker lock(&d->mutex);
    if (!d->type)
        d->type = MediaType::ofFile(d->path, d->hints, d->sniffers);
    return *d->type;
}

File File::move(const QString &destination, QString *error) const
{
    const QString cause = moveWithoutReplacing(path(), destination);
    if (error)
        *error = cause;
    if (!cause.isEmpty())
        return {};

    // If the type is yet to be found, the old name still counts.
    File moved(destination, d->sourceUrl,
               { d->hints.mediaTypes, extensionsOf(d->path) + d->hints.fileExtensions },
               d->sniffers);
    const QMutexLocker lock(&d->mutex);
    moved.d->type = d->type;
    return moved;
}

} // namespace ReadiumMime

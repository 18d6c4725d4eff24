// Opens the public Archive, by what the first bytes announce.

#include "parsers/signature_p.h"

#include <QtCore/QCoreApplication>

namespace ReadiumMime {
namespace {

Archive archiveOf(const ContentPtr &content, const Progress &progress)
{
    content->watch(progress);
    const ArchiveReaderPtr reader = openArchive(content, signatureOf(content->head()));
    if (!reader) {
        return ArchivePrivate::failed(
                content->error().isEmpty() ? QCoreApplication::translate(
                        "Archive", "It is no archive that can be opened here.")
                                           : content->error());
    }
    reader->listWithoutBudget();
    return ArchivePrivate::wrap(reader);
}

} // namespace

Archive Archive::open(const QString &path)
{
    return open(path, {});
}

Archive Archive::open(const QString &path, const Progress &progress)
{
    return archiveOf(fileContent(path), progress);
}

Archive Archive::open(QIODevice *device, const Progress &progress)
{
    return archiveOf(deviceContent(device), progress);
}

Archive Archive::openToUnpack(const QString &path, qint64 maxSize, const Progress &progress)
{
    Archive archive = open(path, progress);
    if (!archive.isValid())
        return archive;
    archive.d->reader->limitUnpacking(maxSize);
    return ArchivePrivate::wrap(archive.d->reader, ArchivePrivate::Repeated::Last);
}

std::unique_ptr<QIODevice> Archive::openCompressed(const QString &path)
{
    const ContentPtr content = fileContent(path);
    EntryStreamPtr stream = openCompressedStream(content, signatureOf(content->head()));
    return stream ? deviceOf(std::move(stream)) : nullptr;
}

} // namespace ReadiumMime

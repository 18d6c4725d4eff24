// Stands in for streamedreader.cpp when the library is built without libarchive.

#include "archives/archivereader_p.h"

namespace ReadiumMime {

ArchiveReaderPtr openStreamedArchive(const ContentPtr & /*content*/, ArchiveReader::Kind /*kind*/)
{
    return nullptr;
}

EntryData readStreamedEntry(Content & /*content*/, ArchiveReader::Kind /*kind*/,
                            quint32 /*ordinal*/, qint64 /*maxSize*/)
{
    return {};
}

} // namespace ReadiumMime

// Stands in for streamedreader.cpp and unpacker.cpp when the library is built without libarchive.

#include "archives/archivereader_p.h"

namespace ReadiumMime {

ArchiveReaderPtr openStreamedArchive(const ContentPtr & /*content*/, ArchiveReader::Kind /*kind*/)
{
    return nullptr;
}

Unpacker makeUnpacker(const ContentPtr & /*content*/, ArchiveReader::Kind /*kind*/)
{
    return [](quint32) { return failedStream(EntryFault::Unsupported); };
}

EntryStreamPtr decompressedStream(const ContentPtr & /*content*/)
{
    return failedStream(EntryFault::Unsupported);
}

EntryStreamPtr streamRareZipMethod(const ContentPtr & /*content*/, qint64 /*offset*/,
                                   const ArchiveEntry & /*entry*/)
{
    return failedStream(EntryFault::Unsupported);
}

} // namespace ReadiumMime

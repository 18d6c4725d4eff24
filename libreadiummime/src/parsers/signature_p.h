#pragma once

#include "archives/archivereader_p.h"
#include "mediatype/magic_p.h"

namespace ReadiumMime {

struct TypeRow;

/// The row of the table whose magic \a head has; else null.
const TypeRow *rowByMagic(Bytes head);
Signature signatureOf(Bytes head);
/// Where a PDF's header line starts within the first 1,024 bytes, as far as readers look; else
/// npos.
size_t findPdfHeader(Bytes head);

/// The reader that \a signature calls for, or the folder's; null if the content is no archive.
ArchiveReaderPtr openArchive(const ContentPtr &content, Signature signature);
/// What a compressed stream with that \a signature holds, with its checksum checked; else null.
EntryStreamPtr openCompressedStream(const ContentPtr &content, Signature signature);

} // namespace ReadiumMime

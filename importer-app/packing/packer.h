#pragma once

#include "disk/files.h"

#include <ReadiumMime/MediaType>

namespace Importer {

/// Zips the unpacked or wrapped publication at \a from into the new file \a to, and waits for the
/// disk. The same files always give the same bytes.
Digest packDurably(const QString &from, const ReadiumMime::MediaType &type, const QString &to,
                   const CancelFlag *cancelled);

} // namespace Importer

#pragma once

#include "candidates/candidate.h"
#include "disk/files.h"

namespace Importer {

/// What produce() made, or why it made nothing.
struct Produced
{
    Digest stored = {}; ///< Of the new file.
    Digest source = {}; ///< What digestOfSource() gives.
    QString error = {};
    /// A track or page that is not whole, which the checksums of the new file cannot
    /// show. Unless the candidate is forced, no file is then made, and it is the error too.
    Damage damage = {};
    QStringList doubts = {}; ///< What doubtsIn() says of its tracks or pages, each by its name.
};

/// The warnings of \a verdict that its content may not be whole. The others are mere quirks.
[[nodiscard]] QStringList doubtsIn(const ReadiumMime::Inspection &verdict);

/// Copies, packs, assembles or extracts the parts of \a candidate into the new file \a stagedPath,
/// and waits for the disk. The same inputs always give the same bytes. It fails if an input changes
/// meanwhile, and leaves no file when it fails. Blocking and thread-safe.
[[nodiscard]] Produced produce(const Candidate &candidate, const QString &stagedPath,
                               const CancelFlag *cancelled);

/// What tells that a book was added before. For one file or folder it is digestOf(); for one entry,
/// the digest of its unpacked bytes; for several parts, that of their digests in order, with the
/// sum of their sizes. Only the path and the entries of each part count.
[[nodiscard]] Digest digestOfSource(const QList<BookPart> &parts, const CancelFlag *cancelled);
[[nodiscard]] Digest digestOfSource(const Candidate &candidate, const CancelFlag *cancelled);

} // namespace Importer

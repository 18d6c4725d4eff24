#pragma once

#include "produce.h"

namespace Importer {

/// Zips the tracks, the pages or the package's files of \a candidate into the new file \a path.
[[nodiscard]] Produced assemble(const Candidate &candidate, const QString &path,
                                const CancelFlag *cancelled);

/// Zips the publication in the folder, or in the one folder of the ZIP, at \a from.
[[nodiscard]] Digest repack(const QString &from, const ReadiumMime::MediaType &type,
                            const QString &path, const CancelFlag *cancelled);

/// The digest of several parts, from those of each.
[[nodiscard]] Digest combined(const QList<Digest> &parts);

} // namespace Importer

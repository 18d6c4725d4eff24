#pragma once

// Turns a job that only leads to books into the jobs of those books. Blocking and thread-safe.

#include "job.h"

namespace Importer {

/// Whether the person has asked for what \a job leads to on the web.
[[nodiscard]] bool leadsToTheWeb(const Job &job, const ImportOptions &options);

/// Downloads into \a folder what a link or a licence leads to, or lists a catalogue.
[[nodiscard]] Prepared follow(const Job &job, const ImportOptions &options, const QString &folder,
                              const CancelFlag &cancelled);

} // namespace Importer

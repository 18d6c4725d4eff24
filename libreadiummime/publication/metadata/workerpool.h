#pragma once

#include "workerprocess.h"

namespace ReadiumMime::Internal {

/// Has a worker process do \a job, within the limits. Blocks, is thread-safe, and returns soon
/// after \a cancelled is set.
[[nodiscard]] WorkerAnswer runInWorker(WorkerJob job, const CancelFlag *cancelled);

/// Starts up to \a count workers in the background, so that they are ready when the jobs come.
void wakeWorkers(int count);

} // namespace ReadiumMime::Internal

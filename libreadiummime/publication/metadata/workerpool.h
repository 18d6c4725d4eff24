#pragma once

#include "workerprocess.h"

namespace ReadiumMime::Internal {

/// Has a worker process do \a job, within the limits. Blocks, is thread-safe, and returns soon
/// after \a cancelled is set.
[[nodiscard]] WorkerAnswer runInWorker(WorkerJob job, const CancelFlag *cancelled);

/// Starts a worker in the background, so that it is ready when the first job comes.
void wakeWorker();

} // namespace ReadiumMime::Internal

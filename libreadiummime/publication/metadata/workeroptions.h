#pragma once

#include "thumbnail.h"

#include <functional>

namespace ReadiumMime::Internal {

enum class WorkerFailure { None, Cancelled, NoWorker, Crash, Time, Memory };

/// What an app may choose of the way that a job is done.
struct WorkerOptions
{
    QString program = {}; ///< Empty for the worker that findWorker() finds.
    QSize largestCover = coverSize;
    /// Asked while the job waits and runs, for a caller that has no CancelFlag.
    std::function<bool()> isCancelled = {};
};

/// The path of the worker beside this program, or where it is installed with it, or else in one of
/// \a moreFolders; empty if there is none. The first call needs the application object.
[[nodiscard]] QString findWorker(const QStringList &moreFolders = {});

} // namespace ReadiumMime::Internal

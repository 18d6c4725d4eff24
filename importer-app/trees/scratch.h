#pragma once

#include <QtCore/QString>

#include <memory>

namespace Importer {

/// A file of ours in the system's temporary folder, which goes with the last pointer to it. What a
/// killed process leaves there is removed by the next one. Thread-safe.
using ScratchPath = std::shared_ptr<const QString>;

/// Removes what killed processes have left, the first time that it is called.
void sweepAbandonedScratch();
/// A path that no file has yet; null if the temporary folder cannot be written to.
[[nodiscard]] ScratchPath newScratchPath();
/// The bytes that are free in the temporary folder; negative if that is not known.
[[nodiscard]] qint64 scratchRoom();

} // namespace Importer

#pragma once

// The one place that chooses among a sidecar, a book's own data, a catalogue and the file's name.

#include "findings.h"

namespace ReadiumMime::Internal {

struct Evidence
{
    Description sidecar = {};
    Findings embedded = {};
    Description catalogue = {};
    QString fileName = {};
};

/// Each field from the first source that has a sound value for it.
[[nodiscard]] Description chooseDescription(const Evidence &evidence);

} // namespace ReadiumMime::Internal

#pragma once

#include "commands.h"

namespace Importer {

/// Prints the sub-catalogues and books on all pages of a catalogue, or of a search in it. It does
/// not open the shelf.
int browseCommand(const Invocation &call);

} // namespace Importer

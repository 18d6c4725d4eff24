#pragma once

// Files with just enough of their format to hold a description.

#include "samples.h"

namespace Samples {

/// Each is "Marais salé", by Zoé Marélle where the format has an author.
const QList<Sample> &described();

/// An audiobook, read by Tam Reader, with the chapters Ebb and Flood.
QByteArray taggedMp4();

} // namespace Samples

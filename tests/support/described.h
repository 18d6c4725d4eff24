#pragma once

// Files with just enough of their format to hold a description.

#include "samples.h"

namespace Samples {

/// Each is "Marais salé", by Zoé Marélle where the format has an author.
const QList<Sample> &described();

/// One of each format that has a cover, without its type. Each is "Salt Marsh", by Example Author.
QList<Sample> illustrated();

/// An audiobook, read by Tam Reader, with the chapters Ebb and Flood.
QByteArray taggedMp4();

} // namespace Samples

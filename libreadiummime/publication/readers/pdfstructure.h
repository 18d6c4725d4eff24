#pragma once

#include "metadata/findings.h"

namespace ReadiumMime::Internal {

/// What qpdf finds in the document information and in XMP, the newer first, and the size of a page.
/// Nothing if it does not open the file.
void readWithQpdf(const QByteArray &bytes, Findings &findings);

} // namespace ReadiumMime::Internal

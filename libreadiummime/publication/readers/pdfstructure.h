#pragma once

#include "metadata/findings.h"

namespace ReadiumMime::Internal {

/// The key in the information of a copy whose title and authors are those that its owner's shelf
/// showed. Its pages have no say in them.
inline constexpr char describedByKey[] = "/DescribedBy";

/// What qpdf finds in the document information and in XMP, the newer first, and the size of a page.
/// Nothing if it does not open the file.
void readWithQpdf(const QByteArray &bytes, Findings &findings);

} // namespace ReadiumMime::Internal

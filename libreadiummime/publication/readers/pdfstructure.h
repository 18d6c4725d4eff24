#pragma once

#include "metadata/description.h"

namespace ReadiumMime::Internal {

/// What qpdf finds in the document information and in XMP, the newer first. None if it does not
/// open the file.
[[nodiscard]] QList<Description> descriptionsOfPdf(const QByteArray &bytes);

} // namespace ReadiumMime::Internal

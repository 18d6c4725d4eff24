#pragma once

// What needs Qt PDF, which wraps PDFium.

#include "metadata/findings.h"

#include <QtGui/QImage>

namespace ReadiumMime::Internal {

/// For a file that qpdf does not open. PDFium mends other kinds of damage.
void readWithPdfium(const QByteArray &bytes, Findings &findings);

[[nodiscard]] QImage drawFirstPage(const QByteArray &bytes);

} // namespace ReadiumMime::Internal
